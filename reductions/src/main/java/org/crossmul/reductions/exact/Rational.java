package org.crossmul.reductions.exact;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An immutable fraction of integers of any length, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  private static final int FRACTION_BITS = 52;

  /** The exponent of the smallest positive double, 2⁻¹⁰⁷⁴. */
  private static final int LEAST_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;

  private final BigInteger numerator;
  private final BigInteger denominator;

  /** The caller guarantees lowest terms and a positive denominator. */
  Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns an integer. */
  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** Returns an integer. */
  public static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  /**
   * Returns a quotient.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * Returns a quotient.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger gcd = Gcd.of(numerator, denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /**
   * Returns the exact value of a double: 0.1 gives 3602879701896397/2⁵⁵. For one tenth, {@linkplain
   * #parse parse} the text.
   *
   * @throws ArithmeticException if the value is infinite or NaN
   */
  public static Rational fromDouble(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(value + " is not a rational number");
    }
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.max(Math.getExponent(value) - FRACTION_BITS, LEAST_EXPONENT);
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    BigInteger odd = BigInteger.valueOf(significand >> zeros);
    int shift = exponent + zeros;
    return shift >= 0
        ? of(odd.shiftLeft(shift))
        : new Rational(odd, BigInteger.ONE.shiftLeft(-shift));
  }

  /**
   * Reads an integer, a decimal such as {@code 0.1} or {@code -1.5e-3}, or a quotient of two of
   * these such as {@code 2/3}. Digits are ASCII, and the exponent's mark is {@code e} or Fortran's
   * {@code d}, in either case.
   *
   * @throws NumberFormatException if the text is none of these, divides by zero, or has over
   *     1,000,000 digits in one number or an exponent beyond ±100,000. The message gives the cause
   *     and leaves quoting the text to the caller.
   */
  public static Rational parse(String text) {
    return RationalSyntax.parse(text);
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns whether the denominator is 1. */
  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Returns −1, 0 or 1 as this number is negative, zero or positive. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns −this. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns this + other. */
  public Rational add(Rational other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns this − other. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns this · other. */
  public Rational multiply(Rational other) {
    // Cancelling across the two fractions first keeps each gcd as short as the shorter factor.
    Rational left = of(numerator, other.denominator);
    Rational right = of(other.numerator, denominator);
    return new Rational(
        left.numerator.multiply(right.numerator), left.denominator.multiply(right.denominator));
  }

  /**
   * Returns this / other.
   *
   * @throws ArithmeticException if {@code other} is zero
   */
  public Rational divide(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns the nearest double, with ties to even; an infinity if this number is too large. */
  public double doubleValue() {
    BigInteger magnitude = numerator.abs();
    // 2^top ≤ |this| < 2^(top+1), and the double's last place is 2^unit.
    int top = magnitude.bitLength() - denominator.bitLength();
    if (shifted(magnitude, -top).compareTo(shifted(denominator, top)) < 0) {
      top--;
    }
    int unit = Math.max(top - FRACTION_BITS, LEAST_EXPONENT);
    BigInteger divisor = shifted(denominator, unit);
    BigInteger[] division = shifted(magnitude, -unit).divideAndRemainder(divisor);
    long units = division[0].longValueExact();
    int pastHalf = division[1].shiftLeft(1).compareTo(divisor);
    boolean roundUp = pastHalf > 0 || (pastHalf == 0 && units % 2 == 1);
    return signum() * Math.scalb((double) (roundUp ? units + 1 : units), unit);
  }

  private static BigInteger shifted(BigInteger value, int bitsIfPositive) {
    return value.shiftLeft(Math.max(0, bitsIfPositive));
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns {@code -2/3}, or {@code 5} for an integer. */
  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
