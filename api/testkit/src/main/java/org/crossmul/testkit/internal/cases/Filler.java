package org.crossmul.testkit.internal.cases;

/** The value that is put where an engine must not read. */
public enum Filler {
  /** Reveals a stray update, and a stray read by code that skips NaN. */
  FINITE(1234.5),
  /**
   * A signalling NaN. It makes any result that reads it NaN, even times zero, and any arithmetic
   * changes its bits, so a stray {@code += 0} or {@code *= 1} shows too.
   */
  NAN(Double.longBitsToDouble(0x7FF4_0000_0BAD_F00DL)),
  /** Survives a multiplication by zero in code that clears only NaN. */
  INFINITY(Double.POSITIVE_INFINITY);

  private final double value;

  Filler(double value) {
    this.value = value;
  }

  public double value() {
    return value;
  }
}
