package org.crossmul.harness.compute;

/** A way to multiply: by the engine, or through an operation that is just as hard. */
enum ProductMethod {
  DIRECT,
  /** From the square of [0 A; B 0]. */
  SQUARING,
  /** From the inverse of [I A 0; 0 I B; 0 0 I]. */
  INVERSION;

  /** The same for a Boolean product. */
  enum OfBooleans {
    DIRECT,
    /** From the closure of a graph of three layers. */
    CLOSURE
  }
}
