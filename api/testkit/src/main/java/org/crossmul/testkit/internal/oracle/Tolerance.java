package org.crossmul.testkit.internal.oracle;

import static org.crossmul.api.ErrorModel.UNIT_ROUNDOFF;

import org.crossmul.testkit.internal.cases.MatrixScans;
import org.crossmul.testkit.internal.cases.ProductEquation;

/**
 * How far a cell may be from its true value: {@code relative}·(|α||A||B| + |β||C|) + {@code
 * absolute}.
 *
 * @param nanMaySpread whether any cell may be NaN or infinite, as when an algorithm adds entries of
 *     an operand that holds such a value
 */
public record Tolerance(double relative, double absolute, boolean nanMaySpread) {
  public static final Tolerance EXACT = new Tolerance(0, 0, false);

  /** Bounds are stated to first order in u; this covers the higher orders and the reference. */
  private static final double HIGHER_ORDERS = 1 + 0x1p-20;

  /** Returns what {@code bounds} allow for inexact values. */
  public static Tolerance of(EnforcedBounds bounds, ProductEquation equation) {
    if (!equation.hasProduct()) {
      return new Tolerance(2 * UNIT_ROUNDOFF * HIGHER_ORDERS, Double.MIN_VALUE, false);
    }
    double alpha = Math.abs(equation.alpha());
    double bound = bounds.bound(equation.shape()) * HIGHER_ORDERS;
    // Each rounding that underflows may lose the smallest double.
    double underflow = Math.max(1, alpha) * Math.ceil(bound / UNIT_ROUNDOFF) * Double.MIN_VALUE;
    if (bounds.isComponentwise()) {
      return new Tolerance(bound, underflow, false);
    }
    double beta = Math.abs(equation.beta());
    double scale =
        MatrixScans.norm(equation.a()) * MatrixScans.norm(equation.b()) * alpha
            + (beta == 0 ? 0 : beta * MatrixScans.norm(equation.c()));
    if (Double.isFinite(scale)) {
      return new Tolerance(0, bound * scale + underflow, false);
    }
    double finiteScale =
        MatrixScans.finiteNorm(equation.a()) * MatrixScans.finiteNorm(equation.b()) * alpha
            + beta * MatrixScans.finiteNorm(equation.c());
    return new Tolerance(0, bound * finiteScale + underflow, true);
  }

  boolean isExact() {
    return relative == 0 && absolute == 0;
  }

  /** Returns the allowance for a cell whose terms add up to {@code magnitude}. */
  double at(double magnitude) {
    return relative == 0 ? absolute : relative * magnitude + absolute;
  }
}
