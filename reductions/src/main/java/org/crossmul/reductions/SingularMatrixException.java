package org.crossmul.reductions;

/** The rows of a matrix are dependent, exactly or to working precision. */
public final class SingularMatrixException extends ReductionException {
  private static final long serialVersionUID = 1;

  private final double conditionEstimate;

  /** Makes one for a matrix that is exactly singular. */
  public SingularMatrixException(String message) {
    this(message, Double.POSITIVE_INFINITY);
  }

  SingularMatrixException(String message, double conditionEstimate) {
    super(message);
    this.conditionEstimate = conditionEstimate;
  }

  /** Returns the condition estimate after scaling: infinite where a pivot is exactly zero. */
  public double conditionEstimate() {
    return conditionEstimate;
  }
}
