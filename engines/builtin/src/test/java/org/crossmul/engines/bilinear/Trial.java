package org.crossmul.engines.bilinear;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/** One product on random views, compared with exact decimal arithmetic. */
record Trial(MultiplicationEngine engine, int m, int k, int n, Random random) {
  /** Every entry is ±h or one less, at the limit that the engine declares. */
  void assertExactAtItsLimit() {
    long h = engine.exactIntegerLimit(m, k, n);
    assertThat(h).isPositive();
    DoubleSupplier entries = () -> (random.nextBoolean() ? 1 : -1) * (h - random.nextInt(2));
    assertThat(error(random.nextBoolean() ? 1 : -1, random.nextInt(3) - 1, entries)).isZero();
  }

  void assertWithinItsBound() {
    double alpha = random.nextDouble(-2, 2);
    double beta = random.nextBoolean() ? 0 : random.nextDouble(-1e4, 1e4);
    double unit = ErrorModel.UNIT_ROUNDOFF * (Math.abs(alpha) + Math.abs(beta));
    assertThat(error(alpha, beta, () -> random.nextDouble(-1, 1)))
        .isLessThanOrEqualTo(engine.errorModel().factor(m, k, n) * unit);
  }

  /** The largest error in a cell. With beta = 0, C arrives full of NaN. */
  double error(double alpha, double beta, DoubleSupplier entries) {
    Matrix a = view(m, k, entries);
    Matrix b = view(k, n, entries);
    Matrix c = view(m, n, beta == 0 ? () -> Double.NaN : entries);
    Matrix old = c.copy();
    engine.multiply(alpha, a, b, beta, c);
    double worst = 0;
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        BigDecimal dot = BigDecimal.ZERO;
        for (int p = 0; p < k; p++) {
          dot = dot.add(product(a.get(i, p), b.get(p, j)));
        }
        BigDecimal exact =
            dot.multiply(new BigDecimal(alpha)).add(product(beta, beta == 0 ? 0 : old.get(i, j)));
        worst = Math.max(worst, exact.subtract(new BigDecimal(c.get(i, j))).abs().doubleValue());
      }
    }
    return worst;
  }

  private static BigDecimal product(double x, double y) {
    return new BigDecimal(x).multiply(new BigDecimal(y));
  }

  /** A view by rows or by columns, with gaps, in an array of NaN. */
  private Matrix view(int rows, int cols, DoubleSupplier entries) {
    boolean byRows = random.nextBoolean();
    int step = random.nextInt(4) == 0 ? 2 : 1;
    int pitch = step * (byRows ? cols : rows) + 1 + random.nextInt(3);
    double[] data = new double[3 + pitch * (byRows ? rows : cols)];
    Arrays.fill(data, Double.NaN);
    Matrix view = Matrix.wrap(data, 3, rows, cols, byRows ? pitch : step, byRows ? step : pitch);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        view.set(i, j, entries.getAsDouble());
      }
    }
    return view;
  }
}
