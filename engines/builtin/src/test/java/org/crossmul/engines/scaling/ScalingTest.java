package org.crossmul.engines.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalingTest {
  private static final int N = 32;

  @ParameterizedTest
  @ValueSource(strings = {"strassen", "winograd"})
  void recoversTheSmallCellsOfBadlyScaledOperands(String id) {
    Matrix a = rowsScaledApart(1);
    Matrix b = rowsScaledApart(2).transpose();

    assertThat(worstRelativeError(id + ":scaling=false", a, b)).isGreaterThan(0.5);
    assertThat(worstRelativeError(id + ":scaling=true", a, b)).isLessThan(1e-14);
  }

  @Test
  void aZeroRowGivesZerosAndANanStillArrives() {
    Matrix a = rowsScaledApart(1);
    Matrix b = rowsScaledApart(2);
    a.block(N - 1, 0, 1, N).scale(0);
    assertThat(product("strassen:scaling=true", a, b).toArray()[N - 1]).containsOnly(0);

    b.set(3, 5, Double.NaN);
    assertThat(product("strassen:scaling=true", a, b).get(N - 1, 5)).isNaN();
  }

  @Test
  void rowsGrowToWithinHalfOfTheLargestEntryEvenFromSubnormals() {
    Matrix rows = Matrix.of(new double[][] {{5, 1}, {3, 0}, {0, -Double.MIN_VALUE}, {0, 0}});

    assertThat(new BalancedRows(rows).matrix().toArray())
        .isDeepEqualTo(new double[][] {{5, 1}, {3, 0}, {0, -4}, {0, 0}});
  }

  /** Positive entries, so that no cell of a product is small by cancellation. */
  private static Matrix rowsScaledApart(long seed) {
    Random random = new Random(seed);
    Matrix matrix = Matrix.zeros(N, N);
    for (int i = 0; i < N; i++) {
      double scale = Math.scalb(1.0, random.nextInt(-100, 100));
      for (int j = 0; j < N; j++) {
        matrix.set(i, j, scale * random.nextDouble(1, 2));
      }
    }
    return matrix;
  }

  private static double worstRelativeError(String spec, Matrix a, Matrix b) {
    double[] expected = product("naive", a, b).data();
    double[] actual = product(spec, a, b).data();
    double worst = 0;
    for (int i = 0; i < expected.length; i++) {
      worst = Math.max(worst, Math.abs(actual[i] / expected[i] - 1));
    }
    return worst;
  }

  private static Matrix product(String spec, Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(N, N);
    try (MultiplicationEngine engine = Engines.load(spec)) {
      engine.multiply(1, a, b, 0, c);
    }
    return c;
  }
}
