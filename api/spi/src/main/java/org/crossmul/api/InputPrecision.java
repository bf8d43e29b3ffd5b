package org.crossmul.api;

/**
 * A short format to which an engine rounds or truncates the entries of A and B before it multiplies
 * them, as matrix units do. See {@link ErrorModel#withInputsRoundedTo}.
 */
public enum InputPrecision {
  /** 8 bits of precision. */
  BFLOAT16("bfloat16", 8),
  /** TensorFloat-32: 11 bits of precision. */
  TF32("TF32", 11);

  private final String label;
  private final int bits;

  InputPrecision(String label, int bits) {
    this.label = label;
    this.bits = bits;
  }

  /** Returns the bits of the significand, with the leading one. */
  public int bits() {
    return bits;
  }

  /** Returns the most that a product a·b changes, relative to itself, when both are truncated. */
  public double productError() {
    double each = Math.scalb(1.0, 1 - bits);
    return 2 * each + each * each;
  }

  /** Returns {@code bfloat16} or {@code TF32}. */
  @Override
  public String toString() {
    return label;
  }
}
