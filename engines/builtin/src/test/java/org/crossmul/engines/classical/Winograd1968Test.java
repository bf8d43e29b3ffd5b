package org.crossmul.engines.classical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Winograd1968Test {
  private final Winograd1968Engine engine = new Winograd1968Engine();

  @ParameterizedTest
  @CsvSource({"100, -100", "-600, 600", "1000, -1000", "-1070, 1000", "500, 500"})
  void operandsOfVeryDifferentSizesLoseNothing(int exponentOfA, int exponentOfB) {
    Matrix a = Matrix.of(new double[][] {{1, 2, 3}, {4, 5, 6}});
    Matrix b = Matrix.of(new double[][] {{7}, {-8}, {9}});
    a.scale(Math.scalb(1.0, exponentOfA));
    b.scale(Math.scalb(1.0, exponentOfB));
    Matrix c = Matrix.zeros(2, 1);

    engine.multiply(1, a, b, 0, c);

    double unit = Math.scalb(1.0, exponentOfA + exponentOfB);
    assertThat(c.data()).containsExactly(18 * unit, 42 * unit);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "2, 1", "63, 0", "64, 1", "1000, 0", "1000, 1"})
  void integersAtTheDeclaredLimitAreExact(int k, int halvings) {
    long h = engine.exactIntegerLimit(1, k, 1);
    long left = ((h >> halvings) - 1) | 1;
    long right = (h - 1) | 1;
    Matrix c = filled(1, 1, h);

    engine.multiply(1, filled(1, k, left), filled(k, 1, right), 1, c);

    assertThat((long) c.get(0, 0)).isEqualTo(k * left * right + h);
  }

  private static Matrix filled(int rows, int cols, long value) {
    Matrix matrix = Matrix.zeros(rows, cols);
    Arrays.fill(matrix.data(), (double) value);
    return matrix;
  }
}
