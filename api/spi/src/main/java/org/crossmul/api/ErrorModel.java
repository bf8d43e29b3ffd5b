package org.crossmul.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rounding error that an engine guarantees to stay within, to first order in the unit roundoff
 * u (2⁻⁵³ for doubles, 2⁻²⁴ for floats) and in the absence of overflow and underflow. With f =
 * {@link #factor}, and ‖·‖ the largest magnitude of an entry:
 *
 * <ul>
 *   <li>componentwise: |Ĉ − C| ≤ f·u·(|α||A||B| + |β||C|) in every cell, with f = k + 2;
 *   <li>normwise and approximate: ‖Ĉ − C‖ ≤ f·u·(|α|‖A‖‖B‖ + |β|‖C‖).
 * </ul>
 *
 * <p>Any order of summing the k products of the definition is componentwise. An algorithm that adds
 * entries of A or B before it multiplies, as Strassen's does, is only normwise: a small cell of C
 * may be lost in the errors of large ones.
 */
public final class ErrorModel {
  /** The unit roundoff of {@code double}, u = 2⁻⁵³. */
  public static final double UNIT_ROUNDOFF = 0x1p-53;

  private static final ErrorModel COMPONENTWISE =
      new ErrorModel(Kind.COMPONENTWISE, "k+2", (m, k, n) -> k + 2.0);

  /** The form of a bound. */
  public enum Kind {
    /** Each cell's error is small relative to the terms of that cell. */
    COMPONENTWISE,
    /** Each cell's error is small relative to the largest entries of the operands. */
    NORMWISE,
    /** Normwise, for an algorithm that would be inexact even without rounding. */
    APPROXIMATE
  }

  /** The factor f of a bound, as a function of the shape. */
  @FunctionalInterface
  public interface Factor {
    /** Returns f for an m×k×n product. */
    double at(int m, int k, int n);
  }

  private final Kind kind;
  private final String formula;
  private final Factor factor;

  private final @Nullable InputPrecision inputs;

  private ErrorModel(Kind kind, String formula, Factor factor) {
    this(kind, formula, factor, null);
  }

  private ErrorModel(Kind kind, String formula, Factor factor, @Nullable InputPrecision inputs) {
    this.inputs = inputs;
    this.kind = kind;
    this.formula = formula;
    this.factor = factor;
  }

  /** Returns the bound of the classical algorithm. */
  public static ErrorModel componentwise() {
    return COMPONENTWISE;
  }

  /**
   * Returns a normwise bound that covers Strassen's algorithm and Winograd's form of it to eight
   * levels, with odd sizes padded or peeled: f = 7·18^L·⌈k/2^L⌉², where L = min(8, ⌈log₂ max(m, k,
   * n)⌉). It is loose; an engine that knows its depth should declare its own factor.
   */
  public static ErrorModel normwise() {
    return normwise(
        "7*18^L*n0^2 with n0 = ceil(k/2^L), L = min(8, ceil(log2 max(m,k,n)))",
        (m, k, n) -> {
          int longest = Math.max(1, Math.max(k, Math.max(m, n)));
          int levels = Math.min(8, Integer.SIZE - Integer.numberOfLeadingZeros(longest - 1));
          double leaf = Math.max(1, Math.ceil(k / Math.pow(2, levels)));
          return 7 * Math.pow(18, levels) * leaf * leaf;
        });
  }

  /**
   * Returns a normwise bound.
   *
   * @param formula the factor as people should read it, such as {@code 12^L(n0^2+5n0)}
   */
  public static ErrorModel normwise(String formula, Factor factor) {
    return new ErrorModel(Kind.NORMWISE, formula, factor);
  }

  /**
   * Returns the bound of an approximate algorithm. Exact operations refuse such an engine.
   *
   * @param formula the factor as people should read it
   */
  public static ErrorModel approximate(String formula, Factor factor) {
    return new ErrorModel(Kind.APPROXIMATE, formula, factor);
  }

  /**
   * Returns this bound for an engine that first rounds or truncates the entries of A and B to a
   * short format. With e = {@link InputPrecision#productError}, f·u grows by e if the bound is
   * componentwise, and otherwise by k·e. Sums, alpha, beta and C keep the engine's own precision.
   */
  public ErrorModel withInputsRoundedTo(InputPrecision format) {
    return new ErrorModel(kind, formula, factor, format);
  }

  /** Returns the format to which the engine rounds A and B, if it declares one. */
  public Optional<InputPrecision> inputPrecision() {
    return Optional.ofNullable(inputs);
  }

  /** Returns this bound for input that needs no rounding. */
  public ErrorModel withExactInputs() {
    return new ErrorModel(kind, formula, factor);
  }

  /** Returns the form of this bound. */
  public Kind kind() {
    return kind;
  }

  /** Returns the factor f as text. */
  public String formula() {
    return inputs == null ? formula : formula + ", with inputs rounded to " + inputs;
  }

  /** Returns the factor f for an m×k×n product of doubles. */
  public double factor(int m, int k, int n) {
    return factor(NumberType.FLOAT64, m, k, n);
  }

  /** Returns the factor f for an m×k×n product in {@code type}, rounded inputs included. */
  public double factor(NumberType type, int m, int k, int n) {
    double ofInputs = inputs == null ? 0 : inputs.productError() / type.unitRoundoff();
    return factor.at(m, k, n) + (kind == Kind.COMPONENTWISE ? ofInputs : k * ofInputs);
  }

  /** Returns the {@linkplain #exactIntegerLimit(NumberType, int, int, int) limit} for doubles. */
  public long exactIntegerLimit(int m, int k, int n) {
    return exactIntegerLimit(NumberType.FLOAT64, m, k, n);
  }

  /**
   * Returns the {@linkplain AnyEngine#exactIntegerLimit limit for exact integers} that this model
   * implies.
   *
   * <p>A componentwise engine is exact while k·h² + h ≤ 1/u. A normwise engine that only adds,
   * subtracts and multiplies gives integers from integers, so it is exact while its bound is below
   * 1; one that divides must declare its own limit. For an approximate engine the limit is 0.
   * Rounded inputs must also fit their format.
   */
  public long exactIntegerLimit(NumberType type, int m, int k, int n) {
    long range = type.exactIntegers();
    long limit =
        switch (kind) {
          case COMPONENTWISE -> greatestRoot(Math.max(1, k), range);
          case NORMWISE ->
              greatestRoot(2 * Math.ceil(Math.max(Math.max(1, k), factor.at(m, k, n))), range);
          case APPROXIMATE -> 0;
        };
    return inputs == null ? limit : Math.min(limit, 1L << inputs.bits());
  }

  /** The greatest h with terms·h² + h ≤ range. */
  private static long greatestRoot(double terms, long range) {
    if (!(terms < range)) {
      return 0;
    }
    long h = (long) Math.sqrt(range / terms) + 1;
    while (((long) terms) * h * h + h > range) {
      h--;
    }
    return h;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case COMPONENTWISE -> "componentwise, f = " + formula();
      case NORMWISE -> "normwise, f = " + formula();
      case APPROXIMATE -> "approximate, f = " + formula();
    };
  }
}
