package org.crossmul.reductions;

import org.crossmul.api.Matrix;

/** The answer exists, but is too large for a double. */
public final class OutOfRangeException extends ReductionException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public OutOfRangeException(String message) {
    super(message);
  }

  /** Returns a result that was computed from finite input, unless it has overflowed. */
  static Matrix requireInRange(String name, Matrix result) {
    if (!Double.isFinite(Norms.largest(result))) {
      throw new OutOfRangeException(
          name + " has entries beyond the range of a double (1.8e+308); rescale the input");
    }
    return result;
  }
}
