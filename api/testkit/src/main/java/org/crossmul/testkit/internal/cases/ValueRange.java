package org.crossmul.testkit.internal.cases;

import org.crossmul.api.NumberType;

/**
 * The magnitudes and widths of the values that one engine is given.
 *
 * @param wide the largest magnitude among wide integers
 * @param inputBits the most significant bits that the engine keeps of an entry of A or B
 */
public record ValueRange(NumberType type, int wide, int inputBits) {

  private static final int SMALL_LIMIT = 8;
  private static final Exponents OF_DOUBLES = new Exponents(100, 100, 470, 900, -1040, 940);
  private static final Exponents OF_FLOATS = new Exponents(12, 40, 44, 96, -135, 96);

  /**
   * How far values are scaled, as binary exponents. Only a subnormal case comes so near the ends of
   * the range that a sum of a million terms, times an ordinary scalar, overflows or underflows.
   *
   * @param line for a row or a column; a term of overlapping operands has eight such factors
   * @param cell for a single cell
   * @param both for A and B in the same direction
   * @param opposite for A and B in opposite directions
   * @param subnormal for a subnormal operand or product
   * @param ofC the limit for C
   */
  record Exponents(int line, int cell, int both, int opposite, int subnormal, int ofC) {}

  Exponents exponents() {
    return switch (type) {
      case FLOAT64 -> OF_DOUBLES;
      case FLOAT32 -> OF_FLOATS;
    };
  }

  /** Returns the largest small integer: 8, or less if k terms would pass a quarter of 2ᵖ. */
  public static int small(NumberType type, int k) {
    return (int) Math.max(1, Math.min(SMALL_LIMIT, Math.sqrt(type.exactIntegers() / 4.0 / k)));
  }
}
