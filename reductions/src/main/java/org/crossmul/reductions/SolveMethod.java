package org.crossmul.reductions;

/** A way to solve A·X = B. */
public enum SolveMethod {
  /** Two triangular solves. The default. */
  LUP,
  /** A⁻¹·B, refined against A: three times the work for the same answer. */
  INVERSE
}
