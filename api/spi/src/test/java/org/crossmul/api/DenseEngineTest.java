package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DenseEngineTest {
  private static final Matrix A = Matrix.of(new double[][] {{1, 4}, {2, 5}, {3, 6}}).transpose();
  private static final Matrix B = Matrix.of(new double[][] {{1}, {0}, {-1}});

  private final MultiplicationEngine engine =
      new DenseEngine() {
        @Override
        public String id() {
          return "dense";
        }

        @Override
        protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
          for (int cell = 0; cell < m * n; cell++) {
            for (int p = 0; p < k; p++) {
              c[cell] += a[cell / n * k + p] * b[p * n + cell % n];
            }
          }
        }
      };

  @Test
  void suppliesViewsAlphaAndBeta() {
    Matrix c = Matrix.of(new double[][] {{10, 7}, {20, 7}});
    engine.multiply(3, A, B, -1, c.block(0, 0, 2, 1));
    assertThat(c.data()).containsExactly(-16, 7, -26, 7);
  }

  @Test
  void doesNotReadCWhenBetaIsZero() {
    Matrix c = Matrix.of(new double[][] {{Double.NaN}, {Double.NaN}});
    engine.multiply(1, A, B, 0, c);
    assertThat(c.data()).containsExactly(-2, -2);
  }

  @Test
  void onlyScalesCWithoutAProduct() {
    Matrix c = Matrix.of(new double[][] {{2}});
    engine.multiply(1, Matrix.zeros(1, 0), Matrix.zeros(0, 1), 4, c);
    assertThat(c.data()).containsExactly(8);
  }

  @Test
  void aPreparedCallStartsAfreshEachTime() {
    PreparedCall<Matrix> call = engine.prepare(A, B);
    call.run();
    call.run();
    assertThat(call.result().data()).containsExactly(-2, -2);
  }
}
