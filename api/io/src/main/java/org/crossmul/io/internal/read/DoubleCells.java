package org.crossmul.io.internal.read;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;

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
  static double round(Numeral numeral, Source source) {
    double value = numeral.toDouble();
    if (Double.isInfinite(value) && !(numeral instanceof Numeral.Binary)) {
      throw new BadValueException(
          Printable.excerpt(numeral.text())
              + " is too large for a double; scale the matrix, or use "
              + source.nameOf(ReadSetting.EXACT));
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
