package org.crossmul.harness.oracle;

import java.math.BigInteger;
import org.crossmul.reductions.exact.Rational;

/** Arithmetic modulo a prime below 2³¹, on residues from 0. */
public record PlainField(long prime) {
  /** The largest prime of 20 bits, modulo which work is timed. */
  public static final PlainField TIMED = new PlainField(1_048_573);

  /** Judges rational answers. The reductions' own primes are below 2²⁷. */
  public static final PlainField FOR_RATIONALS = new PlainField(2_000_000_011);

  /** Returns the residue of a fraction, or 0 if it has none. */
  public long residue(Rational x) {
    BigInteger modulus = BigInteger.valueOf(prime);
    long numerator = x.numerator().mod(modulus).longValue();
    return x.isInteger()
        ? numerator
        : numerator * inverse(x.denominator().mod(modulus).longValue()) % prime;
  }

  /** Returns a polynomial's value by Horner's rule. The highest power is first. */
  public long evaluate(long[] coefficients, long x) {
    long value = 0;
    for (long coefficient : coefficients) {
      value = (value * x + coefficient) % prime;
    }
    return value;
  }

  /** Fermat: x⁻¹ = x^(p − 2). */
  long inverse(long x) {
    long power = 1;
    long square = x;
    for (long exponent = prime - 2; exponent > 0; exponent >>= 1) {
      power = (exponent & 1) == 0 ? power : power * square % prime;
      square = square * square % prime;
    }
    return power;
  }

  /**
   * Returns how many random columns miss a difference between two matrices only once in 2⁴⁰ times.
   */
  int probes() {
    return (int) Math.ceil(40 * Math.log(2) / Math.log((double) prime));
  }
}
