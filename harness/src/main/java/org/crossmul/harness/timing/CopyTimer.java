package org.crossmul.harness.timing;

import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.reports.results.Shape;

/** Times plain copies of as many cells as a problem has, on a sample of limited size. */
final class CopyTimer {
  /** Two matrices of this side are beyond most L2 caches, and small beside any heap. */
  private static final int LARGEST_SIDE = 1024;

  private CopyTimer() {}

  /** Returns the seconds to copy A, B and C in the order of memory. */
  static double alongRows(Shape shape, NumberType type) {
    double cells =
        (double) shape.m() * shape.k() + (double) shape.n() * (shape.k() + (double) shape.m());
    double[] from = new double[(int) Math.min(cells, LARGEST_SIDE * LARGEST_SIDE)];
    double[] to = new double[from.length];
    long start = System.nanoTime();
    System.arraycopy(from, 0, to, 0, from.length);
    return (System.nanoTime() - start) / 1e9 * cells / from.length * type.bytes() / Double.BYTES;
  }

  /** Returns the seconds to transpose A into new memory, cell by cell. */
  static double acrossRows(Shape shape) {
    Matrix from =
        Matrix.zeros(Math.min(LARGEST_SIDE, shape.m()), Math.min(LARGEST_SIDE, shape.k()));
    long start = System.nanoTime();
    Matrix to = Matrix.zeros(/* rows= */ from.cols(), /* cols= */ from.rows());
    for (int i = 0; i < from.rows(); i++) {
      transposeRow(from, i, to);
    }
    return (System.nanoTime() - start) / 1e9 * shape.m() / from.rows() * shape.k() / from.cols();
  }

  private static void transposeRow(Matrix from, int i, Matrix to) {
    for (int j = 0; j < from.cols(); j++) {
      to.set(j, i, from.get(i, j));
    }
  }
}
