package org.crossmul.reductions;

import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.NumberSystem;
import org.crossmul.reductions.recursion.Triangle;
import org.crossmul.reductions.recursion.Triangular;

/**
 * The orthogonal factor of a QR factorization, as k reflections at once: Q = I − V·T·Vᵀ. V is the
 * unit lower trapezoid of the m×k view {@code v}, and T is upper triangular.
 */
record Householder(Triangular triangular, Matrix v, Matrix t) {
  /** In a matrix whose entries are near 1, a smaller sum of squares is only underflow. */
  private static final double NEGLIGIBLE = 0x1p-900;

  /**
   * Factors {@code a}, whose largest entry is near 1, in place by the recursion of Elmroth and
   * Gustavson. R is left on and above the diagonal. Column-major storage is the fastest.
   */
  static Householder overwriting(Matrix a, Triangular triangular) {
    int k = Math.min(a.rows(), a.cols());
    Householder q = new Householder(triangular, a.block(0, 0, a.rows(), k), Matrix.zeros(k, k));
    q.factor();
    q.applyTransposed(a.block(0, k, a.rows(), a.cols() - k));
    return q;
  }

  /** The first {@code count} reflections, which decide the first {@code count} columns of Q. */
  Householder leading(int count) {
    return part(0, count);
  }

  /** B ← Q·B. */
  void apply(Matrix b) {
    reflect(Triangle.upper(t), b);
  }

  /** B ← Qᵀ·B. */
  void applyTransposed(Matrix b) {
    reflect(Triangle.upper(t).transpose(), b);
  }

  /** Returns the first k columns of Q. */
  Matrix basis() {
    Matrix basis = Matrix.zeros(v.rows(), v.cols());
    for (int j = 0; j < v.cols(); j++) {
      basis.set(j, j, 1);
    }
    apply(basis);
    return basis;
  }

  private void factor() {
    int k = v.cols();
    if (k <= 1) {
      if (k == 1) {
        reflectColumn();
      }
      return;
    }
    int half = k / 2;
    Householder left = part(0, half);
    Householder right = part(half, k - half);
    left.factor();
    left.applyTransposed(v.block(0, half, v.rows(), k - half));
    right.factor();

    // T12 = −T11·(V1ᵀ·V2)·T22
    Matrix t12 = t.block(0, half, half, k - half);
    right.project(v.block(half, 0, v.rows() - half, half), t12.transpose());
    triangular.multiplyLeft(-1, Triangle.upper(left.t), t12);
    triangular.multiplyRight(1, t12, Triangle.upper(right.t));
  }

  /** The reflection that maps a single column to a multiple of the first unit vector. */
  private void reflectColumn() {
    double tail = 0;
    for (int i = 1; i < v.rows(); i++) {
      tail += v.get(i, 0) * v.get(i, 0);
    }
    Matrix below = v.block(1, 0, v.rows() - 1, 1);
    if (tail < NEGLIGIBLE) {
      below.scale(0);
      return;
    }
    double head = v.get(0, 0);
    double image = -Math.copySign(Math.sqrt(head * head + tail), head);
    below.scale(1 / (head - image));
    v.set(0, 0, image);
    t.set(0, 0, (image - head) / image);
  }

  /** B ← B − V·middle·Vᵀ·B. */
  private void reflect(Triangle middle, Matrix b) {
    NumberSystem numbers = triangular.numbers();
    Matrix w = Matrix.zeros(v.cols(), b.cols());
    project(b, w);
    triangular.multiplyLeft(1, middle, w);
    numbers.accumulate(-1, below(v), w, below(b));
    triangular.multiplyLeft(1, head(), w);
    for (int i = 0; i < w.rows(); i++) {
      for (int j = 0; j < w.cols(); j++) {
        b.set(i, j, b.get(i, j) - w.get(i, j));
      }
    }
  }

  /** W ← Vᵀ·B. */
  private void project(Matrix b, Matrix w) {
    w.copyFrom(b.block(0, 0, v.cols(), b.cols()));
    triangular.multiplyLeft(1, head().transpose(), w);
    triangular.numbers().accumulate(1, below(v).transpose(), below(b), w);
  }

  private Triangle head() {
    return Triangle.lower(v.block(0, 0, v.cols(), v.cols())).unit();
  }

  /** The rows of {@code b} beside the rectangular part of V. */
  private Matrix below(Matrix b) {
    return b.block(v.cols(), 0, b.rows() - v.cols(), b.cols());
  }

  private Householder part(int first, int count) {
    return new Householder(
        triangular,
        v.block(first, first, v.rows() - first, count),
        t.block(first, first, count, count));
  }
}
