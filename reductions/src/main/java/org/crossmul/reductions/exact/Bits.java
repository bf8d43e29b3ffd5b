package org.crossmul.reductions.exact;

import java.math.BigInteger;

/** Base-2 logarithms, in which all bounds are stated. Their rounding is far below one bit. */
final class Bits {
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
}
