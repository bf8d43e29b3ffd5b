package org.crossmul.testkit;

/** The kind of a fault, found from its symptom and from what the shrunk case needs to fail. */
public enum Diagnosis {
  /** A plain product of this shape is wrong. */
  WRONG_RESULT(Clause.PRODUCT, "wrong result"),
  /** Wrong only for a transpose, an offset or a stride. */
  LAYOUT(Clause.PRODUCT, "wrong result for this layout"),
  /** Wrong only for some alpha or beta. */
  SCALARS(Clause.PRODUCT, "wrong result for this alpha and beta"),
  /** Wrong only for operands with a pattern, such as rows of zeros. */
  SPECIAL_VALUES(Clause.PRODUCT, "wrong result for these values"),
  /** Wrong only at some thread counts. */
  THREAD_COUNT(Clause.PRODUCT, "wrong result at this thread count"),
  /** The engine threw. */
  EXCEPTION(Clause.PRODUCT, "exception"),
  /** The old values of C affect the result although beta is 0. */
  READS_C(Clause.ZERO_SCALARS, "C is read although beta is 0"),
  /** With alpha = 0 or k = 0, the result is not beta·C. */
  NOT_ONLY_SCALED(Clause.ZERO_SCALARS, "C is not just scaled although there is no product"),
  /** An array element that belongs to no operand was written. */
  STRAY_WRITE(Clause.OWN_CELLS, "write outside C"),
  /** A cell of A or B was written. */
  INPUT_CHANGED(Clause.OWN_CELLS, "an input was changed"),
  /** An array element that belongs to no operand affects the result. */
  READS_OUTSIDE(Clause.OWN_CELLS, "read outside the operands"),
  /** Wrong only when operands share an array. */
  ALIASING(Clause.ALIASING, "wrong result when operands share an array"),
  /** Wrong only after certain other calls. */
  STATE(Clause.INDEPENDENT_CALLS, "an earlier call affects a later one"),
  /** The same call is wrong only sometimes, or in another way each time. */
  INTERMITTENT(Clause.INDEPENDENT_CALLS, "the same call gives different results"),
  /** Wrong only with several callers at once. */
  CONCURRENCY(Clause.INDEPENDENT_CALLS, "concurrent callers disturb each other"),
  /** Right on small integers, but outside the error model or the exact range on other values. */
  PRECISION_LOST(Clause.ERROR_MODEL, "precision lost"),
  /** The engine declares the componentwise bound and meets only a normwise one. */
  NORMWISE_ONLY(Clause.ERROR_MODEL, "breaks the componentwise bound but meets a normwise one"),
  /** A NaN or an infinity in an operand corrupts cells that do not depend on it. */
  NAN_SPREADS(Clause.ERROR_MODEL, "a NaN or infinity corrupts cells that do not depend on it"),
  /** A cell that depends on a NaN or an infinity is finite. This is a warning. */
  NAN_HIDDEN(Clause.NAN, "a NaN or infinity does not reach the result"),
  /** Subnormal inputs or results are taken for zero. This is a warning. */
  SUBNORMALS_FLUSHED(Clause.ERROR_MODEL, "subnormal numbers are flushed to zero"),
  /** The engine declines too many shapes to pass. The failure's case is one that it declines. */
  TOO_FEW_SHAPES(Clause.PRODUCT, "the engine declines nearly every shape");

  private final Clause clause;
  private final String summary;

  Diagnosis(Clause clause, String summary) {
    this.clause = clause;
    this.summary = summary;
  }

  /** Returns the clause that is broken. */
  public Clause clause() {
    return clause;
  }

  /** Returns the diagnosis in a few words. */
  public String summary() {
    return summary;
  }

  /** Returns whether an engine with this fault still passes. */
  public boolean isWarning() {
    return this == NAN_HIDDEN || this == SUBNORMALS_FLUSHED;
  }
}
