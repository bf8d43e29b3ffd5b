package org.crossmul.reductions;

/** A way to invert a matrix. */
public enum InverseMethod {
  /** Pᵀ·U⁻¹·L⁻¹, for any non-singular matrix. The default. */
  LUP,
  /** By Schur complements, for a symmetric positive definite matrix, at half of the cost. */
  SCHUR,
  /** (AᵀA)⁻¹·Aᵀ, which needs no pivots but squares the condition number. */
  NORMAL
}
