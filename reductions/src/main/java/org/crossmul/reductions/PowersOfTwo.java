package org.crossmul.reductions;

import java.util.Arrays;
import java.util.function.Consumer;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.RowBuffers;

/** Scaling by powers of two, which is exact unless it underflows. */
final class PowersOfTwo {
  private PowersOfTwo() {}

  /** The e with 2^e ≤ |x| &lt; 2^(e+1), subnormal x included; 0 if x is 0 or not finite. */
  static int exponent(double x) {
    if (x == 0 || !Double.isFinite(x)) {
      return 0;
    }
    return Math.abs(x) < Double.MIN_NORMAL
        ? Math.getExponent(x * 0x1p54) - 54
        : Math.getExponent(x);
  }

  /**
   * The greatest {@link Math#getExponent} of some cells. Unlike a search for the largest, it takes
   * no branch that depends on them.
   */
  static int largestStoredExponent(double[] cells, int from, int to) {
    int largest = Double.MIN_EXPONENT - 1;
    int j = from;
    for (; j < to - 3; j += 4) {
      int first = Math.max(Math.getExponent(cells[j]), Math.getExponent(cells[j + 1]));
      int second = Math.max(Math.getExponent(cells[j + 2]), Math.getExponent(cells[j + 3]));
      largest = Math.max(largest, Math.max(first, second));
    }
    for (; j < to; j++) {
      largest = Math.max(largest, Math.getExponent(cells[j]));
    }
    return largest;
  }

  static int[] negated(int[] exponents) {
    return Arrays.stream(exponents).map(e -> -e).toArray();
  }

  /** line ← 2^exponent·line. */
  static void scale(int exponent, double[] line) {
    scale(exponent, line, 0, line.length);
  }

  /** The same for the cells from {@code from} up to {@code to}. */
  static void scale(int exponent, double[] cells, int from, int to) {
    if (!isNormal(exponent)) {
      for (int j = from; j < to; j++) {
        cells[j] = Math.scalb(cells[j], exponent);
      }
    } else if (exponent != 0) {
      double factor = power(exponent);
      for (int j = from; j < to; j++) {
        cells[j] *= factor;
      }
    }
  }

  /** Returns 2^exponent·A in a new row-major array. */
  static Matrix scaled(int exponent, Matrix a) {
    Matrix copy = a.copy();
    scale(exponent, copy.data());
    return copy;
  }

  /** A ← diag(2^rows)·A. */
  static void scaleRows(int[] rows, Matrix a) {
    scale(rows, a, new int[a.cols()]);
  }

  /** A ← diag(2^rows)·A·diag(2^cols), with no overflow between the two. */
  static void scale(int[] rows, Matrix a, int[] cols) {
    scale(rows, a, cols, line -> {});
  }

  /**
   * The same, for a result that was computed from finite input.
   *
   * @throws OutOfRangeException if it has overflowed, now or before
   */
  static void scaleInRange(String name, int[] rows, Matrix a, int[] cols) {
    double[] zeros = new double[a.cols()];
    scale(rows, a, cols, line -> addZeroTimes(line, zeros));
    OutOfRangeException.requireInRange(name, Matrix.wrap(zeros, 0, 1, zeros.length, 1, 1));
  }

  private static void scale(int[] rows, Matrix a, int[] cols, Consumer<double[]> onScaledRow) {
    boolean rowsOnly = true;
    boolean normal = true;
    double[] factors = new double[cols.length];
    for (int j = 0; j < cols.length; j++) {
      rowsOnly &= cols[j] == 0;
      normal &= isNormal(cols[j]);
      factors[j] = power(cols[j]);
    }
    double[] line = new double[a.cols()];
    for (int i = 0; i < a.rows(); i++) {
      int row = rows[i];
      RowBuffers.read(a, i, line);
      if (rowsOnly) {
        scale(row, line);
      } else if (row == 0 && normal) {
        multiplyEach(line, factors);
      } else {
        Arrays.setAll(line, j -> Math.scalb(line[j], row + cols[j]));
      }
      onScaledRow.accept(line);
      RowBuffers.write(line, a, i);
    }
  }

  /** Turns a zero into NaN where the line is not finite. Unlike a scan, this is vectorised. */
  private static void addZeroTimes(double[] line, double[] zeros) {
    for (int j = 0; j < line.length; j++) {
      zeros[j] += 0 * line[j];
    }
  }

  private static void multiplyEach(double[] line, double[] factors) {
    for (int j = 0; j < line.length; j++) {
      line[j] *= factors[j];
    }
  }

  /** 2^exponent, where that is a normal number. */
  private static double power(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  private static boolean isNormal(int exponent) {
    return Math.abs(exponent) <= -Double.MIN_EXPONENT;
  }
}
