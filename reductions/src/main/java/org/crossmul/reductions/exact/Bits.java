package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.Locale;
import org.crossmul.reductions.TooLargeException;

/** Base-2 logarithms, in which all bounds are stated. Their rounding is far below one bit. */
final class Bits {
  /**
   * The longest number of exact work. One of this length takes some seconds to lift or to cancel.
   */
  static final int MAX_DIGITS = 1_000_000;

  private static final double LN_2 = Math.log(2);

  private Bits() {}

  /** Returns log₂ max(1, x). */
  static double of(double x) {
    return Math.log(Math.max(1, x)) / LN_2;
  }

  /** Returns log₂ max(1, |x|). */
  static double of(BigInteger x) {
    int shift = Math.max(0, x.bitLength() - Long.SIZE);
    return shift + of(x.abs().shiftRight(shift).doubleValue());
  }

  /** Returns log₂(2^x + 2^y). */
  static double ofSum(double x, double y) {
    return Math.max(x, y) + of(1 + Math.pow(2, -Math.abs(x - y)));
  }

  /** Refuses a bound beyond {@link #MAX_DIGITS}. {@code what} is such as "the exact inverse". */
  static void requireWithinLimit(String what, double bits) {
    double digits = Math.ceil(bits * Math.log10(2));
    if (digits > MAX_DIGITS) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s may need numbers of %,.0f digits or more, but the limit is %,d; use a smaller problem, or another number system",
              what,
              digits,
              MAX_DIGITS));
    }
  }
}
