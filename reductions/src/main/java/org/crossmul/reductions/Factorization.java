package org.crossmul.reductions;

import org.crossmul.api.Matrix;
import org.crossmul.api.RangeTask;

/** A square, scaled matrix in a form that can be solved with. Each method of inversion has one. */
interface Factorization {
  /** The matrix, as the product of its factors. */
  Operator forward();

  /** Its inverse. */
  Operator backward();

  /** Returns the inverse in a new array. */
  Matrix inverse();

  /** As {@link #inverse}, for a caller that makes no further use of this factorization. */
  default Matrix inverseDestroying() {
    return inverse();
  }

  /** Runs a pass over the rows of a matrix of this size, on several threads if it has them. */
  default void shareRows(int size, RangeTask task) {
    task.run(0, size);
  }

  /** Returns numbers whose product is the determinant. If one is zero, A is singular. */
  double[] pivots();

  default double smallestPivot() {
    double smallest = Double.POSITIVE_INFINITY;
    for (double pivot : pivots()) {
      smallest = Math.min(smallest, Math.abs(pivot));
    }
    return smallest;
  }

  /** Returns how many pivots are known to be below this share of the terms that they sum. */
  default long cancelledPivots(double share) {
    return 0;
  }

  /** Returns the power of the condition number that this method's error grows with. */
  default int errorPower() {
    return 1;
  }
}
