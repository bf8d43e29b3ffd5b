package org.crossmul.reductions.graph;

import org.crossmul.api.Matrix;

/** The Boolean semiring on 0 and 1: a product is an integer product compared with zero. */
record Reachability(IntegerProducts products) implements PathAlgebra {
  @Override
  public void accumulate(Matrix a, Matrix b, Matrix c) {
    IntegerProducts.Counts paths = products.count(a, b, 1, a.cols());
    double[] cells = c.data();
    long[] row = new long[c.cols()];
    for (int i = 0; i < c.rows(); i++) {
      paths.read(i, row);
      int start = c.offset() + i * c.rowStride();
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          cells[start + j * c.colStride()] = 1;
        }
      }
    }
  }

  /** Warshall's algorithm. */
  @Override
  public void closeDirectly(Matrix a) {
    for (int via = 0; via < a.rows(); via++) {
      for (int i = 0; i < a.rows(); i++) {
        if (a.get(i, via) == 0) {
          continue;
        }
        for (int j = 0; j < a.cols(); j++) {
          a.set(i, j, Math.max(a.get(i, j), a.get(via, j)));
        }
      }
    }
  }
}
