package org.crossmul.harness.compute;

import org.crossmul.api.Matrix;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.TriangularMatrix;

/** A triangle of a matrix, with the diagonal. */
enum Half {
  UPPER,
  LOWER;

  static Half named(String name) {
    return EnumNames.parse("triangle", name, Half.class);
  }

  TriangularMatrix of(LinearAlgebra algebra, Matrix a) {
    return this == UPPER ? algebra.upperTriangle(a) : algebra.lowerTriangle(a);
  }

  /** Zeroes the entries outside this triangle, and returns whether any was not zero. */
  boolean clearOutside(Matrix a) {
    Matrix upper = this == UPPER ? a : a.transpose();
    boolean changed = false;
    for (int i = 0; i < upper.rows(); i++) {
      for (int j = 0; j < Math.min(i, upper.cols()); j++) {
        changed |= upper.get(i, j) != 0;
        upper.set(i, j, 0);
      }
    }
    return changed;
  }
}
