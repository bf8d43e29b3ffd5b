package org.crossmul.testkit.internal.cases;

/** Which operands lie in one array, and how. */
public enum Sharing {
  NONE("separate arrays"),
  /** With suitable shapes and layouts this gives A·A and A·Aᵀ. */
  ALIASED("A and B start at the same element"),
  SHIFTED("B overlaps A from A's second line on"),
  ALIASED_THEN_C("A and B start at the same element, and C follows in their array"),
  A_BY_B("A and B side by side in one array"),
  C_BY_A("C and A side by side in one array"),
  C_BY_B("B and C side by side in one array"),
  BESIDE("A, C and B side by side in one array"),
  STACKED("C, A and B one after another in one array"),
  WOVEN("A, B and C alternate element by element in one array");

  private final String description;

  Sharing(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Whether A and B may have cells in common. */
  public boolean overlaps() {
    return this == ALIASED || this == SHIFTED || this == ALIASED_THEN_C;
  }
}
