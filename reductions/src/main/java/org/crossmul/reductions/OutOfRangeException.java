package org.crossmul.reductions;

/** The answer exists, but is too large for a double. */
public final class OutOfRangeException extends ReductionException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public OutOfRangeException(String message) {
    super(message);
  }
}
