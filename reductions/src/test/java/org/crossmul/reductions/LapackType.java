package org.crossmul.reductions;

import java.util.Random;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;

/** The matrix types of LAPACK's tests, with singular values that fall geometrically from 1. */
enum LapackType {
  DIAGONAL,
  UPPER,
  LOWER,
  CONDITION_2,
  CONDITION_ROOT,
  CONDITION_LIMIT,
  NEAR_UNDERFLOW,
  NEAR_OVERFLOW,
  ZERO_FIRST_COLUMN,
  ZERO_MIDDLE_COLUMN,
  ZERO_LAST_COLUMN;

  private static final double LIMIT = 0.1 / ErrorModel.UNIT_ROUNDOFF;
  private static final double SMALL = 0.25 * Double.MIN_NORMAL / 0x1p-52;

  boolean isSingular() {
    return name().startsWith("ZERO");
  }

  Matrix general(int rows, int cols, Random random) {
    Matrix a = diagonal(rows, cols);
    if (this == DIAGONAL) {
      return a;
    }
    for (int k = 0; k < Math.max(rows, cols); k++) {
      reflect(Samples.gaussian(rows, 1, random), a);
      reflect(Samples.gaussian(cols, 1, random), a.transpose());
    }
    if (this == UPPER || this == LOWER) {
      // The R of a QR factorization keeps the singular values.
      Matrix r = this == UPPER ? a : a.transpose();
      for (int k = 0; k < Math.min(rows, cols); k++) {
        triangulateColumn(r.block(k, k, r.rows() - k, r.cols() - k));
      }
    }
    return finish(a);
  }

  /** Symmetric, and positive definite unless it is singular. */
  Matrix symmetric(int n, Random random) {
    Matrix a = diagonal(n, n);
    for (int k = 0; k < n && this != DIAGONAL; k++) {
      Matrix v = Samples.gaussian(n, 1, random);
      reflect(v, a);
      reflect(v, a.transpose());
    }
    for (int i = 0; i < n; i++) {
      a.block(0, i, i, 1).copyFrom(a.block(i, 0, 1, i).transpose());
    }
    return finish(a);
  }

  private Matrix diagonal(int rows, int cols) {
    double condition =
        switch (this) {
          case CONDITION_ROOT -> Math.sqrt(LIMIT);
          case CONDITION_LIMIT -> LIMIT;
          default -> 2;
        };
    int n = Math.min(rows, cols);
    Matrix a = Matrix.zeros(rows, cols);
    for (int k = 0; k < n; k++) {
      a.set(k, k, Math.pow(condition, -k / Math.max(1.0, n - 1)));
    }
    return a;
  }

  private Matrix finish(Matrix a) {
    switch (this) {
      case NEAR_UNDERFLOW -> a.scale(SMALL);
      case NEAR_OVERFLOW -> a.scale(1 / SMALL);
      case ZERO_FIRST_COLUMN -> a.block(0, 0, a.rows(), 1).scale(0);
      case ZERO_MIDDLE_COLUMN -> a.block(0, a.cols() / 2, a.rows(), 1).scale(0);
      case ZERO_LAST_COLUMN -> a.block(0, a.cols() - 1, a.rows(), 1).scale(0);
      default -> {}
    }
    return a;
  }

  private static void triangulateColumn(Matrix a) {
    Matrix v = a.block(0, 0, a.rows(), 1).copy();
    v.set(0, 0, v.get(0, 0) + Math.copySign(Norms.frobenius(v), v.get(0, 0)));
    reflect(v, a);
    a.block(1, 0, a.rows() - 1, 1).scale(0);
  }

  /** A ← (I − 2·v·vᵀ / vᵀv)·A. */
  private static void reflect(Matrix v, Matrix a) {
    double length = Norms.frobenius(v);
    new PlainEngine().multiply(-2 / (length * length), v, Samples.product(v.transpose(), a), 1, a);
  }
}
