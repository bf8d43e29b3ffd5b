package org.crossmul.testkit.internal.cases;

/** One of the three matrices of a call. */
public enum Operand {
  A,
  B,
  C;

  int rows(ProductShape shape) {
    return this == B ? shape.k() : shape.m();
  }

  int cols(ProductShape shape) {
    return this == A ? shape.k() : shape.n();
  }

  /** Returns the one of three things that belongs to this operand. */
  <T> T pick(T a, T b, T c) {
    return this == A ? a : this == B ? b : c;
  }
}
