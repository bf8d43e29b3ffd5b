package org.crossmul.reductions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A determinant, with an exponent of its own so that it neither overflows nor underflows. */
public final class Determinant {
  static final Determinant ZERO = new Determinant(0, 0);

  /** Zero, or between 1 and 2 in magnitude. */
  private final double significand;

  private final long exponent;

  private Determinant(double significand, long exponent) {
    this.significand = significand;
    this.exponent = exponent;
  }

  /** The product of 2^exponent and factors that are finite and not zero. */
  static Determinant product(double[] factors, long exponent) {
    double significand = 1;
    long total = exponent;
    for (double factor : factors) {
      int own = PowersOfTwo.exponent(factor);
      significand *= Math.scalb(factor, -own);
      int carry = Math.getExponent(significand);
      significand = Math.scalb(significand, -carry);
      total += own + carry;
    }
    return new Determinant(significand, total);
  }

  /** Returns −1, 0 or 1. */
  public int sign() {
    return (int) Math.signum(significand);
  }

  /** Returns the natural logarithm of the magnitude: negative infinity for 0. */
  public double logAbs() {
    return Math.log(Math.abs(significand)) + (double) exponent * Math.log(2);
  }

  /** Returns the decimal logarithm of the magnitude: negative infinity for 0. */
  public double log10Abs() {
    return logAbs() / Math.log(10);
  }

  /** Returns whether {@link #doubleValue} loses nothing. */
  public boolean fitsDouble() {
    return exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT;
  }

  /** Returns the nearest double, which may be infinite or 0. */
  public double doubleValue() {
    return Math.scalb(significand, (int) Math.max(-4096, Math.min(4096, exponent)));
  }

  /** Returns the value as a double prints it if it fits one, else as {@code 1.6134453484e+707}. */
  @Override
  public String toString() {
    if (fitsDouble()) {
      return Double.toString(doubleValue());
    }
    BigDecimal power = BigDecimal.valueOf(2).pow(Math.toIntExact(exponent), MathContext.DECIMAL128);
    return String.format(Locale.ROOT, "%.10e", new BigDecimal(significand).multiply(power));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Determinant that
        && significand == that.significand
        && exponent == that.exponent;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(significand) + Long.hashCode(exponent);
  }
}
