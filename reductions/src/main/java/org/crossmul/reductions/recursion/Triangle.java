package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/**
 * One triangle of a square view. The cells on the other side of the diagonal are never touched, nor
 * is the diagonal of a unit triangle, which counts as ones.
 */
public record Triangle(Matrix cells, boolean isUpper, boolean isUnit) {
  /** Returns the upper triangle of {@code cells}, with its diagonal. */
  public static Triangle upper(Matrix cells) {
    return new Triangle(cells, true, false);
  }

  /** Returns the lower triangle of {@code cells}, with its diagonal. */
  public static Triangle lower(Matrix cells) {
    return new Triangle(cells, false, false);
  }

  /** Returns this triangle with ones on the diagonal. */
  public Triangle unit() {
    return new Triangle(cells, isUpper, true);
  }

  /** Returns the transpose as a view. */
  public Triangle transpose() {
    return new Triangle(cells.transpose(), !isUpper, isUnit);
  }

  /** Returns the number of rows. */
  public int size() {
    return cells.rows();
  }

  /** Returns the matrix that this triangle stands for, zeros and ones included, in a new array. */
  public Matrix toMatrix() {
    Matrix full = isUnit ? Matrix.identity(size()) : Matrix.zeros(size(), size());
    copyTo(full);
    return full;
  }

  /** Copies the cells that belong to this triangle to the same places in {@code target}. */
  void copyTo(Matrix target) {
    int diagonal = isUnit ? 0 : 1;
    for (int i = 0; i < size(); i++) {
      int from = isUpper ? i + 1 - diagonal : 0;
      int length = (isUpper ? size() : i + diagonal) - from;
      target.block(i, from, 1, length).copyFrom(cells.block(i, from, 1, length));
    }
  }

  Triangle diagonalBlock(int start, int size) {
    return new Triangle(cells.block(start, start, size, size), isUpper, isUnit);
  }
}
