package org.crossmul.reductions.exact;

/** Keller-Gehrig's algorithms for the characteristic polynomial. */
public enum CharpolyMethod {
  /** The default, for any matrix: the first of fast, Krylov and branching that takes it. */
  AUTO,
  /** Krylov doubling, in M(n)·log n. The iterates of one vector must span the whole space. */
  KRYLOV,
  /** For any matrix, in M(n)·log n. */
  BRANCHING,
  /** In M(n). Certain minors must not vanish, which rules out most sparse matrices. */
  FAST
}
