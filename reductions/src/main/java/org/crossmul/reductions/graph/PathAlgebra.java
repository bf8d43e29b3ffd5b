package org.crossmul.reductions.graph;

import org.crossmul.api.Matrix;

/** A semiring of paths: ⊗ joins two paths, ⊕ keeps the better of two, and no cycle helps. */
interface PathAlgebra {
  /** Below this size a product costs more in encoding and decoding than it saves. */
  int BASE_SIZE = 16;

  /** C ← C ⊕ A⊗B. C may be A or B. */
  void accumulate(Matrix a, Matrix b, Matrix c);

  /** {@link #close} without the engine. */
  void closeDirectly(Matrix a);

  /** A ← A ⊕ A² ⊕ A³ ⊕ …, the best paths of one or more edges, by Kleene's recursion. */
  default void close(Matrix a) {
    if (a.rows() <= BASE_SIZE) {
      closeDirectly(a);
      return;
    }
    int top = a.rows() / 2;
    int bottom = a.rows() - top;
    Matrix a11 = a.block(0, 0, top, top);
    Matrix a12 = a.block(0, top, top, bottom);
    Matrix a21 = a.block(top, 0, bottom, top);
    Matrix a22 = a.block(top, top, bottom, bottom);
    passThrough(a11, a12, a21, a22);
    passThrough(a22, a21, a12, a11);
  }

  /** Lets every path pass through one half of the vertices, whose own block is {@code inner}. */
  private void passThrough(Matrix inner, Matrix leaving, Matrix entering, Matrix outer) {
    close(inner);
    accumulate(inner, leaving, leaving);
    accumulate(entering, inner, entering);
    accumulate(entering, leaving, outer);
  }
}
