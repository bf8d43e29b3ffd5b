package org.crossmul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;

import org.crossmul.reductions.exact.RationalMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixMarketTest {
  /** A file from the words of its banner and its other lines, with a slash between lines. */
  private static Reading file(String banner, String lines) {
    return Reading.of("%%MatrixMarket matrix " + banner + "\n" + lines.replace(" / ", "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1500\n2 1 -0.5\n",
        "%%matrixmarket MATRIX Coordinate REAL General\r\n2 2 2\r\n1 2 1.5D+03\r\n2 1 -.5",
        "%MatrixMarket matrix coordinate double\n% a\n\n2 2 2\n\n1 2 1500\n% b\n2 1 -0.5\n% c\n",
        "\ufeff\n%%MatrixMarket\tmatrix\tcoordinate\treal\tgeneral\n2\t2\t2\n1\t2\t1500\n2\t1\t-.5",
        "%%MatrixMarket matrix coordinate real general\n2 2 2\n1.0 2.0 1500 % big\n2 1 -1/2\n",
        "%%MatrixMarket matrix array real general\n2 2\n0\n-0.5\n0.15+004\n0\n"
      })
  void readsEverySpellingAsTheCleanFile(String text) {
    assertThat(Reading.of(text).doubles()).isDeepEqualTo(cells("0 1500; -0.5 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coordinate integer symmetric      | 2 2 2 / 1 1 5 / 2 1 7           | 5 7; 7 0
          coordinate real symmetric         | 2 2 1 / 1 2 7                   | 0 7; 7 0
          coordinate real hermitian         | 2 2 1 / 2 1 7                   | 0 7; 7 0
          coordinate real skew-symmetric    | 2 2 1 / 2 1 7                   | 0 -7; 7 0
          coordinate pattern symmetric      | 2 2 2 / 2 1 / 2 2               | 0 1; 1 1
          coordinate real general           | 1 2 3 / 1 1 2 / 1 2 0 / 1 1 0.5 | 2.5 0
          coordinate real general           | 2 1 0                           | 0; 0
          array integer general             | 2 3 / 1 / 2 / 3 / 4 / 5 / 6     | 1 3 5; 2 4 6
          array real symmetric              | 3 3 / 1 / 2 / 3 / 4 / 5 / 6     | 1 2 3; 2 4 5; 3 5 6
          array real skew-symmetric         | 3 3 / 1 / 0 / 3                 | 0 -1 0; 1 0 -3; 0 3 0
          """)
  void expandsEveryLayoutAlikeInDoublesAndExactly(String banner, String lines, String expected) {
    assertThat(file(banner, lines).doubles()).isDeepEqualTo(cells(expected));
    assertThat(file(banner, lines).rationals()).isEqualTo(RationalMatrix.parse(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coordinate real general        | 2 2 2 / 1 1 1         | :3: the file ends after 1 of the 2
          coordinate real general        | 2 2 1 / 1 1 1 / 2 2 1 | :4: more entries than the 1
          array real general             | 2 1 / 1               | :3: the file ends after 1 of the 2
          array real symmetric           | 1 1 / 1 / 2           | :4: more entries than the 1
          coordinate real general        | 2 2 1 / 0 1 1         | :3: the row index is 0
          coordinate real general        | 2 2 1 / 1 3 1         | :3: the column index 3 is out of range
          coordinate real general        | 2 2 1 / 1.5 1 1       | :3: the row index is '1.5'
          coordinate real general        | 2 2 1 / 1 1           | :3: the banner calls for
          coordinate real general        | 2 2 1 / 1 1 1 2       | :3: the banner calls for
          coordinate real general        | 2 2 1 / 1 1 1,5       | :3: '1,5' is not a number
          array real general             | 2 2 / 1 2 / 3 4       | :3: the banner calls for one value
          coordinate complex general     | 1 1 1 / 1 1 1 2       | :1: the matrix is complex
          coordinate real symetric       | 1 1 0                 | did you mean 'symmetric'?
          array pattern general          | 1 1                   | :1: a pattern has no values
          coordinate real symmetric      | 2 3 0                 | :2: a 2x3 matrix cannot have
          coordinate real skew-symmetric | 2 2 1 / 1 1 4         | :3: a skew-symmetric matrix has zeros
          coordinate real general        | 2 2                   | :2: expected the size line
          coordinate real general        | -2 2 0                | :2: the number of rows is '-2'
          coordinate real general        | 1000000 1000000 0     | (1000000x1000000) needs 14.6 TiB
          array real general             | 0 9999999999          | at most
          """)
  void refusesWithTheLineAndTheCause(String banner, String lines, String message) {
    assertThatThrownBy(file(banner, lines)::doubles)
        .isInstanceOf(MatrixFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void neverTakesAFileWithoutItsBannerForATable() {
    assertThatThrownBy(Reading.of("2 2 1\n1 1 5\n").as(InputFormat.MATRIX_MARKET)::doubles)
        .hasMessageContaining("the banner is missing");
  }

  @Test
  void skipsTheValuesOfAPatternAndSaysSo() {
    Reading reading = file("coordinate pattern general", "1 2 1 / 1 2 7");

    assertThat(reading.doubles()).isDeepEqualTo(cells("0 1"));
    assertThat(reading.notes()).contains("values in the third column were skipped");
  }

  @Test
  void warnsOfASymmetricFileThatListsBothTriangles() {
    Reading reading = file("coordinate real symmetric", "2 2 2 / 1 2 3 / 2 1 3");

    assertThat(reading.doubles()).isDeepEqualTo(cells("0 6; 6 0"));
    assertThat(reading.notes()).contains("both sides of the diagonal");
  }

  @Test
  void takesAListedZeroAsAnEdgeAndKeepsTheLightestOfParallelOnes() {
    double none = Double.POSITIVE_INFINITY;

    assertThat(file("coordinate real general", "2 2 4 / 1 2 0 / 2 1 5 / 2 1 3 / 2 1 4").weights())
        .isDeepEqualTo(new double[][] {{none, 0}, {3, none}});
    assertThat(file("array real general", "1 2 / 0 / 3").weights())
        .isDeepEqualTo(new double[][] {{none, 3}});
  }
}
