package org.crossmul.reductions;

/** A way to find a determinant. */
public enum DeterminantMethod {
  /** U's diagonal and P's parity. The default. */
  LUP,
  /**
   * det B · det S, for a symmetric positive definite matrix. Any other matrix goes through AᵀA,
   * which gives only the absolute value.
   */
  SCHUR
}
