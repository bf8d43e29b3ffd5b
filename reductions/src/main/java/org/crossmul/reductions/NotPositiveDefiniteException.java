package org.crossmul.reductions;

/** A method for symmetric positive definite matrices was given another matrix. */
public final class NotPositiveDefiniteException extends ReductionException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public NotPositiveDefiniteException(String message) {
    super(message);
  }
}
