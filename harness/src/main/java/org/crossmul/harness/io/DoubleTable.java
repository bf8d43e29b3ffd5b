package org.crossmul.harness.io;

import org.crossmul.api.Matrix;

/** A matrix of doubles, to be written. */
record DoubleTable(Matrix matrix, Field field) implements Table {
  @Override
  public int rows() {
    return matrix.rows();
  }

  @Override
  public int cols() {
    return matrix.cols();
  }

  @Override
  public String text(int i, int j) {
    return NumberText.of(value(i, j));
  }

  @Override
  public double value(int i, int j) {
    return matrix.get(i, j);
  }
}
