package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crossmul.reductions.Samples.matrix;
import static org.crossmul.reductions.Samples.times;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The measures that the other tests rely on, against values worked out from their definitions. */
class ResidualsTest {
  private final Residuals residuals = Residuals.on(new PlainEngine());

  private static void assertResidual(Residual residual, double relative, int n) {
    assertThat(residual.relative()).isCloseTo(relative, withinPercentage(1e-10));
    assertThat(residual.ratio()).isCloseTo(relative * 0x1p53 / n, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-307, 1e307})
  void aWrongAnswerMeasuresTheSameAtAnyScale(double scale) {
    Matrix a = times(scale, matrix("1 2; 3 4"));
    Matrix x = matrix("1; 1");
    Matrix b = times(scale, matrix("3; 8"));
    Lup ofAnother = LinearAlgebra.on(new PlainEngine()).lup(times(scale, matrix("1 2; 3 5")));

    assertResidual(residuals.solve(a, x, b), 1.0 / (6 * 2), 1);
    assertResidual(residuals.inverse(a, times(1 / scale, Matrix.identity(2))), 5.0 / 6, 2);
    assertResidual(residuals.lup(a, ofAnother), 1.0 / 6, 2);
    assertResidual(residuals.leastSquares(a, x, b), 7.0 / (6 * (6 * 2 + 11)), 2);
    assertThat(residuals.distance(a, x, b)).isCloseTo(scale, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0; 0 0", "1 0; 0 1", "1 1; 0 0", "1 0; 1 0"})
  void eachPenroseConditionCanFailAlone(String rows) {
    Matrix a = matrix("1 0; 0 0");

    assertThat(residuals.pseudoInverse(a, matrix(rows)).isAcceptable()).isFalse();
    assertThat(residuals.pseudoInverse(a, a).relative()).isZero();
  }

  @Test
  void aVeryTallPseudoInverseIsMeasuredWithoutItsProjector() {
    Matrix ones = Matrix.zeros(50_000, 1);
    Arrays.fill(ones.data(), 1);
    Matrix firstOnly = Matrix.zeros(1, ones.rows());
    firstOnly.set(0, 0, 1);

    // A left inverse, which fails only the symmetry of A·X.
    Residual residual = Residuals.on(BuiltinEngines.fast()).pseudoInverse(ones, firstOnly);

    assertThat(residual.relative()).isCloseTo(1, withinPercentage(1));
  }

  @Test
  void anAnswerWithNanIsNotAcceptable() {
    Matrix a = Matrix.identity(2);
    Matrix x = matrix("NaN 0; 0 1");

    assertThat(residuals.solve(a, x, a).isAcceptable()).isFalse();
    assertThat(residuals.inverse(a, x).isAcceptable()).isFalse();
    assertThat(residuals.leastSquares(a, x, a).isAcceptable()).isFalse();
    assertThat(residuals.pseudoInverse(a, x).isAcceptable()).isFalse();
  }
}
