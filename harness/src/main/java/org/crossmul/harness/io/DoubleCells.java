package org.crossmul.harness.io;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/** The cells of a matrix of doubles while it is read. */
final class DoubleCells {
  private final PagedArray<double[]> pages;

  /** Makes cells that hold {@code absent} until they are set. */
  DoubleCells(double absent) {
    double[] blank = new double[PagedArray.SIZE];
    Arrays.fill(blank, absent);
    pages = new PagedArray<>(blank::clone);
  }

  /** Rounds to a double, and refuses a finite number that would become infinite. */
  static double round(Numeral numeral) {
    double value = numeral.toDouble();
    if (Double.isInfinite(value) && !(numeral instanceof Numeral.Binary)) {
      throw new BadValueException(
          Printable.excerpt(numeral.text())
              + " is too large for a double; scale the matrix, or use compute --exact");
    }
    return value;
  }

  double get(int cell) {
    return pages.of(cell)[cell % PagedArray.SIZE];
  }

  void set(int cell, double value) {
    pages.of(cell)[cell % PagedArray.SIZE] = value;
  }

  Matrix toMatrix(int rows, int cols) {
    Matrix matrix = Matrix.zeros(rows, cols);
    pages.copyTo(matrix.data(), rows * cols);
    return matrix;
  }
}
