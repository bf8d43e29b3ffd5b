package org.crossmul.reductions.exact;

import java.math.BigInteger;

/**
 * Greatest common divisors in the time of a few long products for each halving, where {@link
 * BigInteger#gcd} is quadratic. Euclid's first steps depend only on the leading bits, so they are
 * found from those, and applied as one matrix. Its determinant is ±1, so it keeps the divisor even
 * where the last of those steps are wrong for the whole numbers.
 */
final class Gcd {
  /** Up to this length the JDK's binary method is faster. */
  private static final int SHORT_BITS = 1 << 14;

  /** Fewer leading bits are not worth a matrix. */
  private static final int LEAST_LEADING_BITS = 128;

  private Gcd() {}

  /** The number u·a + v·b, for the pair (a, b) that the steps began with. */
  private record Row(BigInteger value, BigInteger u, BigInteger v) {
    Row minus(BigInteger times, Row other) {
      return new Row(
          value.subtract(times.multiply(other.value)),
          u.subtract(times.multiply(other.u)),
          v.subtract(times.multiply(other.v)));
    }

    /** Returns ±(u·first + v·second), whichever is not negative. */
    Row appliedTo(Row first, Row second) {
      BigInteger sum = combine(first.value, second.value);
      Row row = new Row(sum, combine(first.u, second.u), combine(first.v, second.v));
      return sum.signum() < 0 ? new Row(sum.negate(), row.u.negate(), row.v.negate()) : row;
    }

    private BigInteger combine(BigInteger x, BigInteger y) {
      return u.multiply(x).add(v.multiply(y));
    }
  }

  private record Pair(Row larger, Row smaller) {
    static Pair sorted(Row x, Row y) {
      return x.value.compareTo(y.value) >= 0 ? new Pair(x, y) : new Pair(y, x);
    }
  }

  static BigInteger of(BigInteger x, BigInteger y) {
    if (Math.min(x.bitLength(), y.bitLength()) <= SHORT_BITS) {
      return x.gcd(y);
    }
    Pair halved = halve(x.abs().max(y.abs()), x.abs().min(y.abs()));
    BigInteger smaller = halved.smaller.value;
    return smaller.signum() == 0
        ? halved.larger.value
        : of(smaller, halved.larger.value.mod(smaller));
  }

  /** Takes steps from a ≥ b ≥ 0, until the smaller number is half as long as a. */
  private static Pair halve(BigInteger a, BigInteger b) {
    int goal = a.bitLength() / 2;
    Pair pair =
        new Pair(
            new Row(a, BigInteger.ONE, BigInteger.ZERO),
            new Row(b, BigInteger.ZERO, BigInteger.ONE));
    while (pair.smaller.value.bitLength() > goal) {
      pair = byLeadingBits(pair, goal);
      if (pair.smaller.value.bitLength() > goal) {
        BigInteger quotient = pair.larger.value.divide(pair.smaller.value);
        pair = new Pair(pair.smaller, pair.larger.minus(quotient, pair.smaller));
      }
    }
    return pair;
  }

  /** Halving 2k leading bits shortens the whole numbers by about k. */
  private static Pair byLeadingBits(Pair pair, int goal) {
    int length = pair.larger.value.bitLength();
    int leading = Math.min(goal, 2 * (length - goal));
    if (leading < LEAST_LEADING_BITS) {
      return pair;
    }
    int shift = length - leading;
    Pair steps = halve(pair.larger.value.shiftRight(shift), pair.smaller.value.shiftRight(shift));
    Pair next =
        Pair.sorted(
            steps.larger.appliedTo(pair.larger, pair.smaller),
            steps.smaller.appliedTo(pair.larger, pair.smaller));
    // The numbers never grow, so the divisions between these calls are sure to end.
    return next.larger.value.compareTo(pair.larger.value) < 0 ? next : pair;
  }
}
