package org.crossmul.testkit.internal.cases;

import java.util.Arrays;
import java.util.List;

/** What the operands hold; {@link OperandValues} makes each kind. */
public enum Values {
  SMALL(Family.INTEGERS, "small integers"),

  SPARSE(Family.PATTERN, "mostly zeros, whole rows and columns too"),
  UNITS(Family.PATTERN, "only -1, 1 and zeros of either sign"),
  ZERO_A(Family.PATTERN, "A is zero"),
  ZERO_B(Family.PATTERN, "B is zero"),
  IDENTITY_A(Family.PATTERN, "A is the identity"),
  IDENTITY_B(Family.PATTERN, "B is the identity"),
  TRIANGULAR(Family.PATTERN, "triangular operands"),
  SYMMETRIC(Family.PATTERN, "symmetric operands"),
  REPEATED(Family.PATTERN, "equal rows in A and equal columns in B"),

  SIGNS(Family.INTEGERS, "only -1 and 1"),
  WIDE(Family.WIDE_INTEGERS, "integers up to the engine's exact limit"),
  AT_LIMIT(Family.WIDE_INTEGERS, "positive integers at the engine's exact limit"),

  SPIKED(Family.SPIKED, "small integers and a few long ones, whose sums need no rounding"),
  SCALED_SPIKED(
      Family.SPIKED,
      "small integers and a few long ones, with rows of A and columns of B scaled by up to 2^20"),
  REAL(Family.REALS, "full-mantissa values"),
  POSITIVE(Family.REALS, "positive full-mantissa values"),
  SCALED(Family.REALS, "rows of A and columns of B scaled by up to 2^20 either way"),
  WILD(Family.REALS, "rows and columns scaled far up and down"),
  RAGGED(Family.REALS, "each cell scaled far up or down"),
  TINY(Family.REALS, "A and B tiny"),
  HUGE(Family.REALS, "A and B huge"),
  TINY_A(Family.REALS, "A tiny and B huge"),
  TINY_B(Family.REALS, "A huge and B tiny"),
  SUBNORMAL_A(Family.REALS, "A subnormal and B huge"),
  SUBNORMAL_B(Family.REALS, "A huge and B subnormal"),
  SUBNORMAL_TERMS(Family.REALS, "A and B so tiny that each term is subnormal"),

  NAN_A(Family.NON_FINITE, "a NaN in A against zeros in B"),
  NAN_B(Family.NON_FINITE, "a NaN in B against zeros in A"),
  ALL_NAN(Family.NON_FINITE, "A and B full of NaN"),
  NAN_C(Family.NON_FINITE, "a NaN in C"),
  INFINITE_A(Family.NON_FINITE, "an infinity in A against zeros in B"),
  INFINITE_B(Family.NON_FINITE, "an infinity in B against zeros in A");

  /** Kinds that are made and checked alike. */
  public enum Family {
    INTEGERS,
    /** Small integers with a structure that an engine may take a shortcut for. */
    PATTERN,
    WIDE_INTEGERS,
    /** No term is zero, every cell has terms with a long factor, and every partial sum is exact. */
    SPIKED,
    REALS,
    /** Small integers, and values that are not finite. */
    NON_FINITE;

    public List<Values> members() {
      return Arrays.stream(Values.values()).filter(values -> values.family == this).toList();
    }
  }

  private final Family family;
  private final String description;

  Values(Family family, String description) {
    this.family = family;
    this.description = description;
  }

  public Family family() {
    return family;
  }

  String description() {
    return description;
  }

  /** Whether A and B differ so much in scale or pattern that they cannot share cells. */
  public boolean needsSeparateCells() {
    return family == Family.SPIKED
        || this == TINY_A
        || this == TINY_B
        || this == SUBNORMAL_A
        || this == SUBNORMAL_B;
  }
}
