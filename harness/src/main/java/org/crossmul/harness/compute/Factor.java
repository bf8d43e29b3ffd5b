package org.crossmul.harness.compute;

/** A factor of A = L·U·P. */
enum Factor {
  L,
  U,
  P;

  static Factor named(String name) {
    return EnumNames.parse("factor", name, Factor.class);
  }

  /** Picks this factor's value of the three. */
  <T> T of(T lower, T upper, T permutation) {
    return switch (this) {
      case L -> lower;
      case U -> upper;
      case P -> permutation;
    };
  }
}
