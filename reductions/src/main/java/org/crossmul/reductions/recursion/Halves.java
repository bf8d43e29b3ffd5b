package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/**
 * A triangle as [T1 0; C T2], its halves numbered in the order of substitution. T1 is the top half
 * of a lower triangle and the bottom half of an upper one, so one recursion serves both.
 */
record Halves(Triangle t1, Matrix corner, Triangle t2) {
  static Halves of(Triangle t, int baseSize) {
    int top = split(t.size(), baseSize);
    int bottom = t.size() - top;
    Triangle a11 = t.diagonalBlock(0, top);
    Triangle a22 = t.diagonalBlock(top, bottom);
    return t.isUpper()
        ? new Halves(a22, t.cells().block(0, top, top, bottom), a11)
        : new Halves(a11, t.cells().block(top, 0, bottom, top), a22);
  }

  /** About half of n > baseSize, in whole base cases, so that only the last one is partial. */
  static int split(int n, int baseSize) {
    return Math.max(1, (n + baseSize) / (2 * baseSize)) * baseSize;
  }

  /** The rows of {@code b} that T1 acts on. */
  Matrix rows1(Matrix b) {
    return b.block(t1.isUpper() ? t2.size() : 0, 0, t1.size(), b.cols());
  }

  /** The rows of {@code b} that T2 acts on. */
  Matrix rows2(Matrix b) {
    return b.block(t1.isUpper() ? 0 : t1.size(), 0, t2.size(), b.cols());
  }
}
