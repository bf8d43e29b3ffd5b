package org.crossmul.reductions.modular;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.crossmul.api.Matrix;

/** Arithmetic modulo a prime p on centred residues: doubles x with |x| ≤ h = ⌊p/2⌋. */
public final class Modulus {
  /** The largest |x| that {@link #reduce} takes: its nearest multiple of p stays below 2⁵³. */
  static final long REDUCIBLE = (1L << 53) - (1L << 32);

  private final int prime;
  private final double p;
  private final double reciprocal;
  private final int lazyTerms;
  private final UnaryOperator<BigInteger> shorten;

  /** Takes any prime that is an {@code int}. */
  public Modulus(int prime) {
    this(prime, x -> x);
  }

  /** {@code shorten} gives an integer with the same residue, with less work than a division. */
  Modulus(int prime, UnaryOperator<BigInteger> shorten) {
    this.shorten = shorten;
    this.prime = prime;
    this.p = prime;
    this.reciprocal = 1 / p;
    this.lazyTerms = termsWithin(half());
  }

  /** Returns the greatest k for which k·h² + h can be reduced. */
  static int termsWithin(long h) {
    return (int) Math.min(Integer.MAX_VALUE, (REDUCIBLE - h) / (h * h));
  }

  /** Returns p. */
  public int prime() {
    return prime;
  }

  /** Returns h. */
  int half() {
    return prime / 2;
  }

  /** Returns how many products may be added to a residue before the sum must be reduced. */
  int lazyTerms() {
    return lazyTerms;
  }

  /** Returns the centred residue of an integer of magnitude up to 2⁵³ − 2³². */
  public double reduce(double x) {
    // Rounding can put the first quotient off by one; the second is too small for that.
    double near = x - p * Math.rint(x * reciprocal);
    return near - p * Math.rint(near * reciprocal);
  }

  /** Reduces {@code cells[from]} up to, but not including, {@code cells[to]}. */
  public void reduce(double[] cells, int from, int to) {
    for (int j = from; j < to; j++) {
      cells[j] = reduce(cells[j]);
    }
  }

  /** Reduces every cell. */
  void reduce(Matrix a) {
    Matrix lines = a.colStride() == 1 ? a : a.transpose();
    double[] data = a.data();
    for (int i = 0; i < lines.rows(); i++) {
      int start = lines.offset() + i * lines.rowStride();
      if (lines.colStride() == 1) {
        reduce(data, start, start + lines.cols());
      } else {
        for (int j = 0; j < lines.cols(); j++) {
          lines.set(i, j, reduce(lines.get(i, j)));
        }
      }
    }
  }

  /** Returns the centred residue of any long. */
  public double residue(long x) {
    return reduce((double) (x % prime));
  }

  /** Returns the centred residue of any integer. */
  public double residue(BigInteger x) {
    boolean small = x.bitLength() < Long.SIZE;
    return residue((small ? x : shorten.apply(x).remainder(BigInteger.valueOf(prime))).longValue());
  }

  /** Returns the residue from 0 to p − 1 that equals a centred one. */
  public long unsigned(double x) {
    return (long) (x < 0 ? x + p : x);
  }

  /** Returns x·y + addend. */
  public double multiplyAdd(double x, double y, double addend) {
    return lazyTerms > 0
        ? reduce(x * y + addend)
        : residue(((long) x) * ((long) y) + ((long) addend));
  }

  /** Returns x·y. */
  public double multiply(double x, double y) {
    return multiplyAdd(x, y, 0);
  }

  /** Returns a power of x; 1 unless the exponent is positive. */
  public double power(double x, int exponent) {
    if (exponent <= 0) {
      return 1;
    }
    double even = power(multiply(x, x), exponent / 2);
    return exponent % 2 == 0 ? even : multiply(even, x);
  }

  /** Returns 1/x by Euclid's algorithm, for x other than 0. */
  public double inverse(double x) {
    int remainder = (int) unsigned(x);
    int previousRemainder = prime;
    long factor = 1;
    long previousFactor = 0;
    // remainder ≡ factor·x, and likewise for the previous pair
    while (remainder > 1) {
      int quotient = previousRemainder / remainder;
      int nextRemainder = previousRemainder - quotient * remainder;
      long nextFactor = previousFactor - quotient * factor;
      previousRemainder = remainder;
      previousFactor = factor;
      remainder = nextRemainder;
      factor = nextFactor;
    }
    return residue(factor);
  }
}
