package org.crossmul.testkit.internal.oracle;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.testkit.internal.cases.CellHash;
import org.crossmul.testkit.internal.cases.MatrixScans;
import org.crossmul.testkit.internal.cases.ProductEquation;

/**
 * Freivalds' test: compares Ĉ·x with α·A·(B·x) + β·C·x for a random x, in O(n²).
 *
 * <p>It only finds suspect rows, and the {@link Reference} decides. So it can be as sensitive as
 * the tolerance of one cell, far below a rigorous bound on the whole row, and still raise no false
 * alarm.
 */
final class FreivaldsCheck {
  /** A row is a suspect once its residual passes this share of an average cell's tolerance. */
  private static final double THRESHOLD = 0.5;

  private static final int MAX_WEIGHT_EXPONENT = 1000;

  private FreivaldsCheck() {}

  /** Returns for each row 0 if it looks right, and otherwise more the more wrong it looks. */
  static double[] suspicion(ProductEquation equation, Tolerance tolerance, long seed) {
    return tolerance.isExact() ? modular(equation, seed) : rounded(equation, tolerance, seed);
  }

  /** Works modulo 2⁶⁴ with odd weights, which are invertible: no single wrong cell can cancel. */
  private static double[] modular(ProductEquation equation, long seed) {
    long[] x = new long[equation.result().cols()];
    Arrays.setAll(x, j -> CellHash.of(seed, j, 0) | 1);
    long[] product = times(equation.a(), times(equation.b(), x));
    long[] old = equation.beta() == 0 ? new long[product.length] : times(equation.c(), x);
    long[] actual = times(equation.result(), x);
    long alpha = (long) equation.alpha();
    long beta = (long) equation.beta();
    double[] suspicion = new double[actual.length];
    Arrays.setAll(suspicion, i -> actual[i] == alpha * product[i] + beta * old[i] ? 0 : 1);
    return suspicion;
  }

  private static long[] times(Matrix matrix, long[] x) {
    long[] y = new long[matrix.rows()];
    double[] data = matrix.data();
    boolean byRows = MatrixScans.areRows(matrix);
    Matrix lines = MatrixScans.alongMemory(matrix);
    int step = lines.colStride();
    for (int i = 0; i < lines.rows(); i++) {
      int at = lines.offset() + i * lines.rowStride();
      if (byRows) {
        long sum = 0;
        for (int j = 0; j < x.length; j++, at += step) {
          sum += residue(data[at]) * x[j];
        }
        y[i] = sum;
      } else {
        for (int j = 0; j < y.length; j++, at += step) {
          y[j] += residue(data[at]) * x[i];
        }
      }
    }
    return y;
  }

  /** Returns an integer as itself, and anything else as its bits, which equal no true result. */
  private static long residue(double value) {
    long whole = (long) value;
    return (double) whole == value ? whole : Double.doubleToRawLongBits(value) | 1;
  }

  private static double[] rounded(ProductEquation equation, Tolerance tolerance, long seed) {
    Sums x = weights(equation, tolerance, seed);
    Sums product = x.multipliedBy(equation.b()).multipliedBy(equation.a());
    Sums old = equation.beta() == 0 ? new Sums(equation.a().rows()) : x.multipliedBy(equation.c());
    Sums actual = x.multipliedBy(equation.result());
    double alpha = equation.alpha();
    double beta = equation.beta();
    double floor = tolerance.absolute() * Arrays.stream(x.magnitudes).sum();
    double[] suspicion = new double[actual.values.length];
    for (int i = 0; i < suspicion.length; i++) {
      double expected = alpha * product.values[i] + beta * old.values[i];
      double magnitude =
          Math.abs(alpha) * product.magnitudes[i] + Math.abs(beta) * old.magnitudes[i];
      double perCell = (tolerance.relative() * magnitude + floor) / x.values.length;
      suspicion[i] = suspicion(expected, actual.values[i], perCell);
    }
    return suspicion;
  }

  private static double suspicion(double expected, double actual, double perCell) {
    if (Double.isFinite(expected) != Double.isFinite(actual)) {
      return Double.POSITIVE_INFINITY;
    }
    if (!Double.isFinite(expected)) {
      return THRESHOLD; // The test cannot decide this row.
    }
    double residual = Math.abs(actual - expected);
    return residual > THRESHOLD * perCell ? residual / perCell : 0;
  }

  /** Under a componentwise bound, small columns weigh more, so that large ones do not hide them. */
  private static Sums weights(ProductEquation equation, Tolerance tolerance, long seed) {
    var x = new Sums(equation.result().cols());
    double[] sizes =
        tolerance.relative() > 0
            ? MatrixScans.columnMaxima(equation.b())
            : new double[x.values.length];
    for (int j = 0; j < sizes.length; j++) {
      boolean scaled = sizes[j] > 0 && Double.isFinite(sizes[j]);
      int exponent = scaled ? Math.min(MAX_WEIGHT_EXPONENT, -Math.getExponent(sizes[j])) : 0;
      double weight = CellHash.real(CellHash.of(seed, j, 0));
      x.magnitudes[j] = Math.scalb(0.5 + Math.abs(weight) / 2, exponent);
      x.values[j] = Math.copySign(x.magnitudes[j], weight);
    }
    return x;
  }

  /** A vector, and for each element the sum of the magnitudes of its terms. */
  private static final class Sums {
    final double[] values;
    final double[] magnitudes;

    Sums(int length) {
      values = new double[length];
      magnitudes = new double[length];
    }

    /** Returns {@code matrix} times this vector. */
    Sums multipliedBy(Matrix matrix) {
      var y = new Sums(matrix.rows());
      boolean byRows = MatrixScans.areRows(matrix);
      Matrix lines = MatrixScans.alongMemory(matrix);
      for (int i = 0; i < lines.rows(); i++) {
        int at = lines.offset() + i * lines.rowStride();
        if (byRows) {
          y.setToDot(i, this, matrix.data(), at, lines.colStride());
        } else {
          y.addMultiple(values[i], magnitudes[i], matrix.data(), at, lines.colStride());
        }
      }
      return y;
    }

    private void setToDot(int i, Sums x, double[] data, int start, int step) {
      double value = 0;
      double magnitude = 0;
      for (int j = 0, at = start; j < x.values.length; j++, at += step) {
        value += data[at] * x.values[j];
        magnitude += Math.abs(data[at]) * x.magnitudes[j];
      }
      values[i] = value;
      magnitudes[i] = magnitude;
    }

    private void addMultiple(double value, double magnitude, double[] data, int start, int step) {
      for (int j = 0, at = start; j < values.length; j++, at += step) {
        values[j] += data[at] * value;
        magnitudes[j] += Math.abs(data[at]) * magnitude;
      }
    }
  }
}
