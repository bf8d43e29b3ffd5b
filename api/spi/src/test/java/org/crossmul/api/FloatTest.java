package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** The float32 half of the SPI. */
class FloatTest {
  private static final class Dense extends DenseFloatEngine {
    @Override
    public String id() {
      return "dense";
    }

    @Override
    protected void multiplyDense(int m, int k, int n, float[] a, float[] b, float[] c) {
      for (int cell = 0; cell < m * n; cell++) {
        for (int p = 0; p < k; p++) {
          c[cell] += a[cell / n * k + p] * b[p * n + cell % n];
        }
      }
    }
  }

  private final FloatMatrix matrix = FloatMatrix.of(new float[][] {{1, 2, 3}, {4, 5, 6}});

  @Test
  void viewsShareTheirCells() {
    matrix.block(0, 1, 2, 2).transpose().scale(-2);

    assertThat(matrix.transpose().copy().data()).containsExactly(1, 4, -4, -10, -6, -12);
    assertThat(matrix).hasToString("2x3 [[1.0, -4.0, -6.0], [4.0, -10.0, -12.0]]");
    assertThatThrownBy(() -> FloatMatrix.wrap(new float[5], 0, 2, 3, 3, 1))
        .hasMessageContaining("does not fit");
    assertThatThrownBy(() -> Operands.check(matrix.block(0, 0, 2, 2), matrix.copy(), matrix))
        .hasMessage("C shares a cell with A");
  }

  @Test
  void conversionRoundsToTheNearestFloat() {
    Matrix doubles = Matrix.of(new double[][] {{1 + 0x1.8p-24, 1e39}}).transpose();

    assertThat(FloatMatrix.rounded(doubles).toMatrix().data())
        .containsExactly(1 + 0x1p-23, Double.POSITIVE_INFINITY);
  }

  @Test
  void aDenseEngineGetsTheWholeContract() {
    FloatMatrix c = FloatMatrix.identity(2);
    new Dense().multiply(2, matrix, matrix.transpose(), -1, c);
    var call = new Dense().prepare(matrix, matrix.transpose());
    call.run();
    call.run();

    assertThat(c.data()).containsExactly(27, 64, 64, 153);
    assertThat(call.result().data()).containsExactly(14, 32, 32, 77);
  }

  @Test
  void aCatalogKeepsTheTypesApart() {
    EngineCatalog catalog = EngineCatalog.empty().with(NumberType.FLOAT32, "dense", Dense::new);

    assertThat(catalog.loadFloat(EngineSpec.parse("dense"))).isInstanceOf(Dense.class);
    assertThat(catalog.ids()).isEmpty();
    assertThatThrownBy(() -> catalog.load(EngineSpec.parse("dense")))
        .hasMessage("dense is a float32 engine, and this needs float64");
  }

  @Test
  void boundsFollowTheTypeAndTheRoundingOfInputs() {
    ErrorModel rounding = ErrorModel.componentwise().withInputsRoundedTo(InputPrecision.BFLOAT16);

    // 16·1023² + 1023 ≤ 2²⁴ < 16·1024² + 1024.
    assertThat(new Dense().exactIntegerLimit(1, 16, 1)).isEqualTo(1023);
    assertThat(rounding.exactIntegerLimit(NumberType.FLOAT32, 1, 16, 1)).isEqualTo(256);
    assertThat(rounding.factor(NumberType.FLOAT32, 1, 16, 1)).isEqualTo(18 + 0x1p18 + 0x1p10);
    assertThat(rounding.withExactInputs().factor(NumberType.FLOAT32, 1, 16, 1)).isEqualTo(18);
    assertThat(rounding).hasToString("componentwise, f = k+2, with inputs rounded to bfloat16");
  }
}
