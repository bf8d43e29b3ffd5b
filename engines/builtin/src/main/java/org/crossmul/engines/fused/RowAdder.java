package org.crossmul.engines.fused;

import org.crossmul.api.Matrix;
import org.crossmul.engines.generation.AlsoFloat32;

/** Adds the rows of equally shaped blocks. Any number of threads may use one at once. */
@FunctionalInterface
@AlsoFloat32
public interface RowAdder {
  /** Takes any layout, one cell at a time. */
  RowAdder PLAIN =
      (target, p, x, q, y, row) -> {
        double[] ts = target.data();
        double[] xs = x.data();
        double[] ys = y.data();
        int t0 = target.offset() + row * target.rowStride();
        int x0 = x.offset() + row * x.rowStride();
        int y0 = y.offset() + row * y.rowStride();
        for (int j = 0; j < target.cols(); j++) {
          double term = p * xs[x0 + j * x.colStride()];
          ts[t0 + j * target.colStride()] = q == 0 ? term : term + q * ys[y0 + j * y.colStride()];
        }
      };

  /**
   * Sets one row of target ← p·x + q·y, with each product rounded before the sum. The target may be
   * x or y. With q = 0, y is not read.
   */
  void add(Matrix target, double p, Matrix x, double q, Matrix y, int row);
}
