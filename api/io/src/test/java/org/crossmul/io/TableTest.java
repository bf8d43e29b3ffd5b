package org.crossmul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.crossmul.reductions.exact.RationalMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final double[][] CLEAN = cells("1.5 -2 3; 4 5 -0.25");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2,3\n4,5,-0.25\n",
        "1.5, -2, 3\r\n4, 5, -0.25",
        "1.5,\t-2,\t3\r4,\t5,\t-0.25\r",
        "1.5\t-2\t3\n4\t5\t-0.25\n\n\n",
        "1.5\t\t-2\t3\n4\t5\t-0.25\n",
        "1.5 -2\t3\n4 5\t-0.25\n",
        "  1.5   -2    3\n    4    5 -.25  \n",
        "1.5\u00a0-2\u00a03\n4\u00a05\u00a0-0.25\n",
        "1.5;-2;3\n4;5;-0.25\n",
        "\"1.5\",\"-2\",\"3\"\n\"4\", \"5\" ,\"-0.25\"\n",
        "1.5,\u22122,3\n4,5,\u20130.25\n",
        "\uff11.5,-2,+3\n4.,5e0,-25D-2\n",
        "3/2 -2 3 # first\n4 5 -1/4\n",
        "sep=;\n1.5;-2;3\n4;5;-0.25\n",
        ",1.5,-2,3\n,4,5,-0.25\n",
        "\ufeff1.5,-2,3\n4,5,-0.25\n\u001a"
      })
  void readsPlainNumbersWithoutANote(String text) {
    Reading reading = Reading.of(text);

    assertThat(reading.doubles()).isDeepEqualTo(CLEAN);
    assertThat(reading.notes()).isEmpty();
  }

  static Stream<Arguments> decoratedTables() {
    return Stream.of(
        arguments("a,b,c\n1.5,-2,3\n4,5,-0.25\n", "line 1 ('a,b,c') as a header"),
        arguments("\"a\nx\",b,c\n1.5,-2,3\n4,5,-0.25\n", "as a header"),
        arguments("a,b,c\nkg,-,m\n1.5,-2,3\n4,5,-0.25\n", "line 2 ('kg,-,m')"),
        arguments("p,1.5,-2,3\nq,4,5,-0.25\n", "column 1 ('p', ...) as row labels"),
        arguments("2024-01-01,1.5,-2,3\n2024-01-02,4,5,-0.25\n", "row labels"),
        arguments(",0,1,2\n0,1.5,-2,3\n1,4,5,-0.25\n", "row labels"),
        arguments("\t0\t1\t2\n0\t1.5\t-2\t3\n1\t4\t5\t-0.25\n", "row labels"),
        arguments("     0  1  2\n0  1.5 -2  3\n1  4  5 -0.25\n", "row labels"),
        arguments(",10,20,30\np,1.5,-2,3\nq,4,5,-0.25\n", "as a header"),
        arguments("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1.5,-2,3\n\"2\",4,5,-0.25\n", "row labels"),
        arguments("\"V1\" \"V2\" \"V3\"\n\"1\" 1.5 -2 3\n\"2\" 4 5 -0.25\n", "row labels"),
        arguments("id,a,b,c\n17,1.5,-2,3\n4,4,5,-0.25\n", "row labels"),
        arguments("#,a,b,c\n1,1.5,-2,3\n2,4,5,-0.25\n", "row labels"),
        arguments("Run 7, by hand\n\na,b,c\n1.5,-2,3\n4,5,-0.25\n", "as a title"),
        arguments("2024 results,,\n,,\n1.5,-2,3\n4,5,-0.25\n", "as a title"),
        arguments("Year,2024\n1.5,-2,3\n4,5,-0.25\n", "as a title"),
        arguments("Results of run 7\n1.5 -2 3\n4 5 -0.25\n", "as a title"),
        arguments("Results; final\n1.5,-2,3\n4,5,-0.25\n", "as a title"),
        arguments("Costs,,,\n,a,b,c\np,1.5,-2,3\nq,4,5,-0.25\n", "as a title"),
        arguments("1.5,-2,3\n,,\n  \n4,5,-0.25\n", "2 empty rows"),
        arguments("# a b c\n1.5 -2 3\n% more\n4 5 -0.25\n", "2 comment lines"),
        arguments("a,b,c,kind\n1.5,-2,3,p\n4,5,-0.25,q\n", "1 column of text"),
        arguments("Report for 2024\n1.5 -2 3\n4 5 -0.25\n", "as a header"),
        arguments("Run 7 2024\n\n1.5 -2 3\n4 5 -0.25\n", "as a header"),
        arguments("1st,2nd,3rd\n1.5,-2,3\n4,5,-0.25\n", "as a header"),
        arguments("land,2019,2020,2021\np,1.5,-2,3\nq,4,5,-0.25\n", "as a header"),
        arguments("1.5,-2,3,\n4,5,-0.25,\n", "separator at the end"),
        arguments("1,5;-2;3\n4;5;-0,25\n", "commas as decimal marks"),
        arguments("1,5\t-2\t3\n4\t5\t-0,25\n", "commas as decimal marks"),
        arguments("1,5 -2 3\n4 5 -0,25\n", "commas as decimal marks"),
        arguments("\"1,5\",-2,3\n4,5,\"-0,25\"\n", "commas as decimal marks"));
  }

  @ParameterizedTest
  @MethodSource("decoratedTables")
  void saysWhatItSkipsOrAssumes(String text, String note) {
    Reading reading = Reading.of(text);

    assertThat(reading.doubles()).isDeepEqualTo(CLEAN);
    assertThat(reading.notes()).contains(note);
  }

  static Stream<Arguments> damagedTables() {
    return Stream.of(
        arguments("1,2,3\n4,5\n7,8,9\n", ":2: row 2, column 3: the row has 2 values"),
        arguments("1 2\n4 5 6\n7 8\n", ":2: row 2, column 3: the row has 3 values"),
        arguments("1 2\n4 5 6\n7 8 9\n", ":1: row 1, column 3: the row has 2 values"),
        arguments("p,1\nq,2,3\nr,4,5\n", ":1: row 1, column 2: the row has 1 value"),
        arguments("1,2,3\n4,,6\n", ":2: row 2, column 2: the cell is empty"),
        arguments("1,2,\n4,5,6\n", ":1: row 1, column 3: the cell is empty"),
        arguments(",2,3\n4,5,6\n", ":1: row 1, column 1: the cell is empty"),
        arguments(",1,2\n3,4,5\n6,7,8\n", ":1: row 1, column 1: the cell is empty"),
        arguments("\t1\t2\n1\t\t3\n2\t3\t\n", "the cell is empty"),
        arguments("a,b,c\n1,2,\n4,5,\n", ":2: row 1, column 3: the cell is empty"),
        arguments("a,b,c\n,1,2\n,4,5\n", ":2: row 1, column 1: the cell is empty"),
        arguments("a,b\n1,2\n3,four\n", ":3: row 2, column 2: 'four' is not a number"),
        arguments("1,x,3\n4,5,6\n", ":1: row 1, column 2: 'x' is not a number"),
        arguments("x,2,3\n4,5,6\n", ":1: row 1, column 1: 'x' is not a number"),
        arguments("p,x,3\nq,5,6\n", ":1: row 1, column 1: 'x' is not a number"),
        arguments("1j,2j\n3,4\n", "'1j' is complex"),
        arguments("x,a\n1a,2\n1b,4\n", "Pass ReadOptions.withLabels(true)"),
        arguments("#DIV/0!,2\n3,4\n", ":1: row 1, column 1: '#DIV/0!' is not a number"),
        arguments("NA\n1\n2\n", ":1: row 1, column 1: 'NA' is not a number"),
        arguments("1kg,2\n3kg,4\n", "'1kg' is not a number"),
        arguments("1,2\nc,d\n3,4\n", ":2: row 2, column 1: 'c' is not a number"),
        arguments("1,x\n2,y\n", ":1: row 1, column 2: 'x' is not a number"),
        arguments("x\n1\n\"\"\n3\n", ":3: the cell is empty"),
        arguments("1,0x10\n", "'0x10' is not a number"),
        arguments("1,2f\n", "'2f' is not a number"),
        arguments("1,10²\n", "is not a number"),
        arguments("1,1/0\n", "'1/0' is not a number"),
        arguments("1+2j,3\n4,5\n", "'1+2j' is complex"),
        arguments("1,1e999\n", "too large for a double"),
        arguments("1,5;2\n3.25;4\n", ":2: row 2, column 1: '3.25' does not go with the decimal"),
        arguments("\"1,234\",2\n", "pass ReadOptions.withDecimalMark"),
        arguments("p,1,2\nq,3,4\nTotal,4,6\n", ":3: the row 'Total' looks like a sum"),
        arguments("1,\"2\n3,4\n", ":1: a quote opens here"),
        arguments("1,\u001b[2J\n", "'<U+001B>[2J'"),
        arguments("a,b,c\n", "no row of numbers"),
        arguments("# nothing\n", "no numbers"),
        arguments("", "empty"));
  }

  @ParameterizedTest
  @MethodSource("damagedTables")
  void refusesWithThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(Reading.of(text)::doubles)
        .isInstanceOf(MatrixFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsGroupedThousandsWhereAnotherCellShowsTheMark() {
    assertThat(Reading.of("1.234;2\n-1.000,5;1\u202f000\n").doubles())
        .isDeepEqualTo(cells("1234 2; -1000.5 1000"));
    assertThat(Reading.of("\"1,234\",2.5\n").doubles()).isDeepEqualTo(cells("1234 2.5"));
  }

  @Test
  void refusesADecimalCommaThatContradictsAnEarlierAssumption() {
    Reading reading = Reading.of("1.234;2\n".repeat(100) + "1,5;2\n");

    assertThatThrownBy(reading::doubles).hasMessageContaining(":101: row 101, column 1");
    assertThat(reading.notes()).contains("withDecimalMark(COMMA)");
  }

  @Test
  void keepsAFirstRowThatCountsUpAndPointsToTheOption() {
    String pandas = "0,1\n5,6\n7,8\n";
    Reading reading = Reading.of(pandas);

    assertThat(reading.doubles()).isDeepEqualTo(cells("0 1; 5 6; 7 8"));
    assertThat(reading.notes()).contains("pass ReadOptions.withHeader(true)");
    assertThat(Reading.of(pandas).header(true).doubles()).isDeepEqualTo(cells("5 6; 7 8"));
  }

  @Test
  void obeysWhatTheUserSaysOfLabelsAndMarks() {
    assertThat(Reading.of("9,1\n8,2\n").labels(true).doubles()).isDeepEqualTo(cells("1; 2"));
    assertThat(Reading.of("id,x\n9,1\n").labels(false).doubles()).isDeepEqualTo(cells("9 1"));
    assertThat(Reading.of("1,5\n2\n").mark(DecimalMark.COMMA).doubles())
        .isDeepEqualTo(cells("1.5; 2"));
    assertThatThrownBy(Reading.of("a,b\n1,2\n").header(false)::doubles)
        .hasMessageContaining("'a' is not a number");
  }

  @Test
  void readsExactlyWhatADoubleWouldRound() {
    String text = "0.1,2/3\n123456789012345678901234567890,1D-400\n";
    Reading rounded = Reading.of(text);

    assertThat(Reading.of(text).rationals())
        .isEqualTo(RationalMatrix.parse("1/10 2/3; 123456789012345678901234567890 1e-400"));
    assertThat(rounded.doubles()[1]).containsExactly(1.2345678901234568e29, 0);
    assertThat(rounded.notes()).contains("does not fit a double");
  }

  @Test
  void refusesWhatHasNoExactValue() {
    assertThatThrownBy(Reading.of("1 nan\n")::rationals).hasMessageContaining("column 2: nan");
    assertThatThrownBy(Reading.of("1e999999999\n")::rationals).hasMessageContaining("exponent");
  }

  @Test
  void takesZeroAsNoEdge() {
    double none = Double.POSITIVE_INFINITY;

    assertThat(Reading.of("0 2\ninf 0\n").weights())
        .isDeepEqualTo(new double[][] {{none, 2}, {none, none}});
  }
}
