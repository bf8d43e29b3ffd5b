package org.crossmul.testkit.internal.oracle;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.internal.cases.ProductEquation;

/**
 * The true value of one row of an equation at a time, as an unevaluated sum of two doubles. Every
 * product and sum is split into its rounded value and its exact error, so a cell is good to about
 * (k·u)²·|A||B|, and exact on integers.
 */
final class Reference {
  private final ProductEquation equation;
  private final double[] high;
  private final double[] low;
  private final double[] magnitude;
  private int row;

  Reference(ProductEquation equation) {
    this.equation = equation;
    int n = equation.result().cols();
    high = new double[n];
    low = new double[n];
    magnitude = new double[n];
  }

  /** Computes row {@code i}, which the other methods then refer to. */
  void moveTo(int i) {
    row = i;
    Arrays.fill(high, 0);
    Arrays.fill(low, 0);
    Arrays.fill(magnitude, 0);
    if (equation.hasProduct()) {
      Matrix a = equation.a();
      for (int p = 0; p < a.cols(); p++) {
        addRow(a.data()[a.offset() + i * a.rowStride() + p * a.colStride()], equation.b(), p);
      }
      if (equation.alpha() != 1) {
        scale(equation.alpha());
      }
    }
    if (equation.beta() != 0) {
      addRow(equation.beta(), equation.c(), i);
    }
  }

  private void addRow(double factor, Matrix x, int i) {
    double[] data = x.data();
    int step = x.colStride();
    int at = x.offset() + i * x.rowStride();
    for (int j = 0; j < high.length; j++, at += step) {
      double product = factor * data[at];
      double sum = high[j] + product;
      double added = sum - high[j];
      double sumError = (high[j] - (sum - added)) + (product - added);
      low[j] += sumError + Math.fma(factor, data[at], -product);
      high[j] = sum;
      magnitude[j] += Math.abs(product);
    }
  }

  private void scale(double alpha) {
    for (int j = 0; j < high.length; j++) {
      double product = alpha * high[j];
      low[j] = Math.fma(alpha, high[j], -product) + alpha * low[j];
      high[j] = product;
      magnitude[j] *= Math.abs(alpha);
    }
  }

  /** Whether cell j depends on no NaN or infinity, and does not overflow. */
  boolean isFinite(int j) {
    return Double.isFinite(equation.type().round(magnitude[j]));
  }

  double expected(int j) {
    return isFinite(j) ? high[j] + low[j] : high[j];
  }

  double actual(int j) {
    return equation.result().get(row, j);
  }

  /** Returns |α||A||B| + |β||C| in cell j. */
  double magnitude(int j) {
    return magnitude[j];
  }

  /** Returns how far a finite cell is from its true value; NaN if the result is NaN. */
  double error(int j) {
    return Math.abs((actual(j) - high[j]) - low[j]);
  }

  /** Whether cell j misses its true value by more than flushed subnormal numbers explain. */
  boolean isWrong(int j, Tolerance tolerance) {
    return misses(j, tolerance) && !(error(j) <= tolerance.at(magnitude[j]) + flushable(j));
  }

  /** Returns the most that cell j changes if subnormal inputs and results are taken for zero. */
  private double flushable(int j) {
    double normal = Math.scalb(1.0, equation.type().minExponent());
    int k = equation.hasProduct() ? equation.a().cols() : 0;
    double alpha = Math.abs(equation.alpha());
    double sum = (2.0 * k + 2) * Math.max(1, alpha) * normal + Math.abs(equation.beta()) * normal;
    for (int p = 0; p < k; p++) {
      double left = Math.abs(equation.a().get(row, p));
      double right = Math.abs(equation.b().get(p, j));
      sum += Math.min(left, right) < normal ? left * right * alpha : 0;
    }
    return sum;
  }

  /** Whether cell j has a finite true value and misses it. */
  boolean misses(int j, Tolerance tolerance) {
    boolean right = error(j) <= tolerance.at(magnitude[j]);
    return !right && isFinite(j) && (Double.isFinite(actual(j)) || !tolerance.nanMaySpread());
  }

  /** Whether cell j is finite although it depends on a value that is not. */
  boolean hidesNan(int j) {
    return !Double.isFinite(high[j]) && Double.isFinite(actual(j));
  }

  Failure.Cell cell(int j, Tolerance tolerance) {
    double allowed = isFinite(j) ? tolerance.at(magnitude[j]) : 0;
    return new Failure.Cell("C", row, j, expected(j), actual(j), allowed, equation.type());
  }
}
