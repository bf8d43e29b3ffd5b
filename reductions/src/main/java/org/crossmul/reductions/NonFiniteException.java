package org.crossmul.reductions;

import org.crossmul.api.Matrix;

/** An input holds NaN or an infinity. */
public final class NonFiniteException extends ReductionException {
  private static final long serialVersionUID = 1;

  private NonFiniteException(String message) {
    super(message);
  }

  /**
   * Throws one for the first entry of {@code a} that is not finite, if there is one.
   *
   * @param name what the user calls the matrix, such as "the right-hand side"
   */
  public static void requireFinite(String name, Matrix a) {
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.cols(); j++) {
        if (!Double.isFinite(a.get(i, j))) {
          throw new NonFiniteException(
              "%s holds %s in row %s, column %s; every entry must be a finite number"
                  .formatted(name, a.get(i, j), i + 1, j + 1));
        }
      }
    }
  }
}
