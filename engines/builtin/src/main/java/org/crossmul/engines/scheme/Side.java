package org.crossmul.engines.scheme;

/** One of the three matrices in C = A·B. */
public enum Side {
  A,
  B,
  C
}
