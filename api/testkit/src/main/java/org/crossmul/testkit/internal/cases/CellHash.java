package org.crossmul.testkit.internal.cases;

/**
 * Random values as a function of a seed and a position, so that a cell keeps its value when its
 * matrix is shrunk or laid out differently.
 */
public final class CellHash {
  public static final long ROW_STEP = 0x9E3779B97F4A7C15L;
  static final long COLUMN_STEP = 0xD1B54A32D192ED03L;

  private CellHash() {}

  public static long of(long seed, int i, int j) {
    return mix(seed + i * ROW_STEP + j * COLUMN_STEP);
  }

  /** Hashes seed + i·{@link #ROW_STEP} + j·{@link #COLUMN_STEP}, which a loop can update. */
  public static long mix(long position) {
    long z = (position + 0x632BE59BD9B4E019L) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 29)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 32);
  }

  /** Returns a value from 0 to {@code bound} − 1. */
  public static int below(long hash, int bound) {
    return (int) (((hash >>> 32) * bound) >>> 32);
  }

  /** Returns a value of either sign with a full mantissa and a magnitude in [1/16, 1). */
  public static double real(long hash) {
    return Double.longBitsToDouble((hash & 0x803F_FFFF_FFFF_FFFFL) + (1019L << 52));
  }

  /** Returns an integer of either sign with a magnitude from 1 to {@code limit}. */
  static double integer(long hash, int limit) {
    return (below(hash, limit) + 1) * (1 - ((int) hash & 2));
  }
}
