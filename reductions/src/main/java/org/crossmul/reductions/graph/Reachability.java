package org.crossmul.reductions.graph;

import org.crossmul.api.Matrix;

/** The Boolean semiring on 0 and 1: a product is an integer product compared with zero. */
record Reachability(IntegerProducts products) {
  /** C ← C ∨ A·B, where the rows of C are contiguous. C may be A or B. */
  void accumulate(Matrix a, Matrix b, Matrix c) {
    IntegerProducts.Counts paths = products.count(a, b, 1, a.cols());
    double[] cells = c.data();
    long[] row = new long[c.cols()];
    for (int i = 0; i < c.rows(); i++) {
      paths.read(i, row);
      int start = c.offset() + i * c.rowStride();
      for (int j = 0; j < row.length; j++) {
        // No branch: the counts of a graph cannot be predicted.
        long truth = -row[j] >> 63 & Double.doubleToRawLongBits(1);
        cells[start + j] =
            Double.longBitsToDouble(Double.doubleToRawLongBits(cells[start + j]) | truth);
      }
    }
  }
}
