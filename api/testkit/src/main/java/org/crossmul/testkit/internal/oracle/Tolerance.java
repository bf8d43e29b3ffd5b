package org.crossmul.testkit.internal.oracle;

import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.MatrixScans;
import org.crossmul.testkit.internal.cases.ProductEquation;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.cases.Values.Family;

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

  /** The factor f where the terms add up exactly, and only beta·C and its addition are rounded. */
  private static final double EXACT_SUM_FACTOR = 4;

  /**
   * Returns what {@code bounds} allow for a call of a test case. Where its values leave nothing to
   * round, that is less than the error model allows, which in float32 is more than a whole term.
   */
  public static Tolerance of(EnforcedBounds bounds, CallSpec call, ProductEquation equation) {
    if (bounds.isExact(call)) {
      return EXACT;
    }
    Family family = call.values().family();
    boolean integers =
        family == Family.INTEGERS || family == Family.PATTERN || family == Family.SPIKED;
    if (!integers || !call.hasExactAlpha()) {
      return of(bounds, equation);
    }
    Tolerance general = of(bounds.withExactInputs(), equation);
    if (bounds.sumsExactly(call.shape())) {
      double relative = EXACT_SUM_FACTOR * bounds.type().unitRoundoff();
      return new Tolerance(Math.min(general.relative, relative), general.absolute, false);
    }
    double term = Math.abs(call.alpha());
    boolean hidesTerm =
        call.values() == Values.SIGNS && general.at(call.shape().k() * term) > term / 4;
    return hidesTerm && !bounds.isApproximate() ? new Tolerance(0, term / 4, false) : general;
  }

  /** Returns what {@code bounds} allow for inexact values. */
  public static Tolerance of(EnforcedBounds bounds, ProductEquation equation) {
    NumberType type = bounds.type();
    double u = type.unitRoundoff();
    double smallest = Math.scalb(2 * u, type.minExponent());
    if (!equation.hasProduct()) {
      return new Tolerance(2 * u * HIGHER_ORDERS, smallest, false);
    }
    double alpha = Math.abs(equation.alpha());
    double bound = bounds.bound(equation.shape()) * HIGHER_ORDERS;
    // Each rounding that underflows may lose the smallest number of the type.
    double underflow = Math.max(1, alpha) * Math.ceil(bound / u) * smallest;
    if (bounds.isComponentwise()) {
      return new Tolerance(bound, underflow, false);
    }
    double beta = Math.abs(equation.beta());
    double scale =
        MatrixScans.norm(equation.a()) * MatrixScans.norm(equation.b()) * alpha
            + (beta == 0 ? 0 : beta * MatrixScans.norm(equation.c()));
    if (Double.isFinite(type.round(scale))) {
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
