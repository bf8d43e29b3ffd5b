package org.crossmul.harness.operation.check;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Shape;

/** The operands that an operation takes, and so the sizes and files that suit it. */
public enum OperandShapes {
  /** One square matrix. */
  SQUARE,
  /** A square matrix and right-hand sides. */
  SQUARE_SYSTEM,
  /** One m×k matrix, whose size is written m×k×k. */
  RECTANGLE,
  /** An m×k matrix and right-hand sides. */
  RECTANGULAR_SYSTEM,
  /** An m×k and a k×n matrix. */
  PRODUCT,
  /** No matrix, but a length n. */
  LENGTH;

  void check(String operation, Shape shape) {
    if (isRectangular() && shape.k() != shape.n()) {
      throw new UsageException(
          "%s takes one matrix, so the size %s does not suit it; write %sx%sx%s for a %sx%s matrix"
              .formatted(operation, shape, shape.m(), shape.k(), shape.k(), shape.m(), shape.k()));
    }
    if (!isRectangular() && this != PRODUCT && !shape.isSquare()) {
      throw new UsageException(
          "%s has one size, so %s does not suit it; write a number such as %s"
              .formatted(operation, shape, shape.m()));
    }
  }

  public Shape sizeOf(String operation, List<Matrix> given) {
    Matrix a = given.get(0);
    if (this == PRODUCT) {
      Matrix b = second(given);
      if (a.cols() != b.rows()) {
        throw new UsageException(
            "shapes do not match: A is %sx%s and B is %sx%s, but A needs as many columns as B has rows"
                .formatted(a.rows(), a.cols(), b.rows(), b.cols()));
      }
      return new Shape(a.rows(), a.cols(), b.cols());
    }
    if (this == LENGTH) {
      throw new UsageException(
          operation + " takes no matrices; leave out --matrices, or use 'crossmul compute'");
    }
    if (!isRectangular() && a.rows() != a.cols()) {
      throw new UsageException(
          "%s needs a square matrix, but A is %sx%s".formatted(operation, a.rows(), a.cols()));
    }
    Matrix b = second(given);
    if (b.rows() != a.rows()) {
      throw new UsageException(
          "%s needs as many rows in B as in A, but A has %s and B has %s"
              .formatted(operation, a.rows(), b.rows()));
    }
    return new Shape(a.rows(), a.cols(), a.cols());
  }

  /** Returns B: the second matrix, or else A or Aᵀ in a product and ones in a system. */
  public Matrix second(List<Matrix> given) {
    Matrix a = given.get(0);
    if (this == SQUARE || this == RECTANGLE) {
      return a;
    }
    if (given.size() > 1) {
      return given.get(1);
    }
    if (this == PRODUCT) {
      return a.rows() == a.cols() ? a : a.transpose().copy();
    }
    Matrix ones = Matrix.zeros(a.rows(), 1);
    Arrays.fill(ones.data(), 1);
    return ones;
  }

  private boolean isRectangular() {
    return this == RECTANGLE || this == RECTANGULAR_SYSTEM;
  }
}
