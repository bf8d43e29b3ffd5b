package org.crossmul.api;

import java.util.Locale;

/** The type of an engine's numbers: an IEEE 754 binary format. */
public enum NumberType {
  /** {@code double}, the type of {@link Matrix} and {@link MultiplicationEngine}. */
  FLOAT64(Double.BYTES, 53, Double.MIN_EXPONENT, Double.MAX_EXPONENT),
  /** {@code float}, the type of {@link FloatMatrix} and {@link FloatEngine}. */
  FLOAT32(Float.BYTES, 24, Float.MIN_EXPONENT, Float.MAX_EXPONENT);

  private final int bytes;
  private final int precision;
  private final int minExponent;
  private final int maxExponent;

  NumberType(int bytes, int precision, int minExponent, int maxExponent) {
    this.bytes = bytes;
    this.precision = precision;
    this.minExponent = minExponent;
    this.maxExponent = maxExponent;
  }

  /** Returns the size of one number. */
  public int bytes() {
    return bytes;
  }

  /** Returns p, the bits of the significand with the leading one: 53 or 24. */
  public int precision() {
    return precision;
  }

  /** Returns the unit roundoff, u = 2⁻ᵖ. */
  public double unitRoundoff() {
    return Math.scalb(1.0, -precision);
  }

  /** Returns 2ᵖ. Every integer up to this magnitude is a number of this type. */
  public long exactIntegers() {
    return 1L << precision;
  }

  /** Returns the binary exponent of the smallest normal number. */
  public int minExponent() {
    return minExponent;
  }

  /** Returns the binary exponent of the largest finite number. */
  public int maxExponent() {
    return maxExponent;
  }

  /** Returns the nearest number of this type, which is infinite if {@code value} overflows. */
  public double round(double value) {
    return this == FLOAT32 ? (float) value : value;
  }

  /** Returns {@code float64} or {@code float32}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
