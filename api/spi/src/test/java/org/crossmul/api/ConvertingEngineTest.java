package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConvertingEngineTest {
  private final List<String> steps = new ArrayList<>();

  /** Multiplies 1×1 matrices, and records its steps. */
  private final ConvertingEngine engine =
      new ConvertingEngine() {
        @Override
        public String id() {
          return "scalar";
        }

        @Override
        public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
          steps.add("copy in");
          Matrix product = cell(a.get(0, 0) * b.get(0, 0));
          return PreparedCall.of(
              () -> steps.add("multiply"),
              () -> {
                steps.add("copy out");
                return product;
              },
              () -> steps.add("release"));
        }
      };

  private static Matrix cell(double value) {
    return Matrix.of(new double[][] {{value}});
  }

  @Test
  void alphaAndBetaAreSuppliedAndTheStorageIsReleased() {
    Matrix c = cell(10);
    engine.multiply(2, cell(3), cell(5), -1, c);

    assertThat(c.get(0, 0)).isEqualTo(20);
    assertThat(steps).containsExactly("copy in", "multiply", "copy out", "release");
  }

  @Test
  void onlyTheProductIsInTheTimedCall() {
    PreparedCall<Matrix> call = engine.prepare(cell(3), cell(5));
    steps.clear();
    call.run();

    assertThat(steps).containsExactly("multiply");
  }

  @Test
  void anEmptyProductNeverReachesTheCode() {
    Matrix c = cell(Double.NaN);
    engine.multiply(1, Matrix.zeros(1, 0), Matrix.zeros(0, 1), 0, c);
    engine.prepare(Matrix.zeros(1, 0), Matrix.zeros(0, 1)).run();

    assertThat(c.get(0, 0)).isZero();
    assertThat(steps).isEmpty();
  }

  @Test
  void aProductOfTheWrongShapeIsNamed() {
    assertThatThrownBy(() -> engine.multiply(1, Matrix.zeros(2, 1), cell(5), 0, Matrix.zeros(2, 1)))
        .hasMessage("the product is 1x1, but must be 2x1");
  }
}
