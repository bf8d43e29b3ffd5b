package org.crossmul.reductions.packing;

import java.util.function.IntToLongFunction;

/**
 * How the rows of a left operand of zeros and ones share doubles: {@code fields} rows to one, each
 * in a field of {@code bits} bits that no sum of the product carries out of.
 */
public record Packing(int fields, int bits) {
  private static final int EXACT_BITS = 53;

  /** One row to each row of doubles. */
  public static final Packing NONE = new Packing(1, EXACT_BITS);

  /**
   * Returns the packing with the most fields that fits an engine's exact limit.
   *
   * @param largestSum a bound on the entries of the product
   * @param limit the largest entry that the engine takes, given the height of the packed operand
   */
  public static Packing densest(int rows, long largestSum, IntToLongFunction limit) {
    int bits = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(largestSum));
    for (int fields = Math.min(rows, EXACT_BITS / bits); fields > 1; fields--) {
      Packing packing = new Packing(fields, bits);
      if (packing.largestEntry() <= limit.applyAsLong(packing.height(rows))) {
        return packing;
      }
    }
    return NONE;
  }

  /** Returns the entry that has a one in every field. */
  public long largestEntry() {
    return ((1L << (fields * bits)) - 1) / ((1L << bits) - 1);
  }

  /** Returns how many packed rows hold {@code rows} rows. */
  public int height(int rows) {
    return (rows + fields - 1) / fields;
  }

  /** Returns the packed row that holds a row. */
  public int packedRow(int row) {
    return row / fields;
  }

  /** Returns the lowest bit of a row's field. */
  public int shift(int row) {
    return row % fields * bits;
  }

  /** Returns what a one in this row adds to a packed entry. */
  public double unit(int row) {
    return Math.scalb(1.0, shift(row));
  }

  /** Returns the bits of a row's field. */
  public long mask(int row) {
    return ((1L << bits) - 1) << shift(row);
  }
}
