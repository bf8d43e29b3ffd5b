package org.crossmul.reductions;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.crossmul.api.Matrix;

/**
 * A square matrix M known only by what it does to a block of columns, in place. Its 2-norm comes
 * from the power method on M and Mᵀ in turn, at O(n²) a step.
 */
record Operator(int size, Consumer<Matrix> apply, Consumer<Matrix> applyTransposed) {
  private static final int MOST_STEPS = 40;
  private static final double SETTLED = 1.002;

  /** A random start has a smaller share than this, over √n, of any one direction as rarely. */
  private static final double UNLUCKY = 1e-6;

  /** Returns an estimate of ‖M‖₂ from below; infinity if a step overflows. */
  double norm() {
    return norm(Double.NaN);
  }

  /** Returns whether ‖M‖₂ exceeds {@code limit}, mostly after a single step. */
  boolean normExceeds(double limit) {
    return norm(limit) > limit;
  }

  /** Stops early once it is plain on which side of {@code limit} the norm lies. */
  private double norm(double limit) {
    Matrix x = probe(size);
    double estimate = 0;
    for (int step = 1; step <= MOST_STEPS; step++) {
      (step % 2 == 1 ? apply : applyTransposed).accept(x);
      double previous = estimate;
      estimate = normalize(x);
      if (!Double.isFinite(estimate)) {
        return Double.POSITIVE_INFINITY;
      }
      // After s steps from a start with the share c: ‖M‖ ≤ estimate / c^(1/s).
      double ceiling = estimate * Math.pow(Math.sqrt(size) / UNLUCKY, 1.0 / step);
      boolean settled = estimate == 0 || (step > 4 && estimate <= SETTLED * previous);
      if (settled || estimate > limit || ceiling <= limit) {
        break;
      }
    }
    return estimate;
  }

  /** Returns diag(2^left)·M·diag(2^right). */
  Operator between(int[] left, int[] right) {
    return new Operator(size, scaled(left, apply, right), scaled(right, applyTransposed, left));
  }

  private static Consumer<Matrix> scaled(int[] left, Consumer<Matrix> action, int[] right) {
    return x -> {
      PowersOfTwo.scaleRows(right, x);
      action.accept(x);
      PowersOfTwo.scaleRows(left, x);
    };
  }

  /** Returns a column of length 1 in no special direction, the same at every call. */
  static Matrix probe(int size) {
    Matrix x = noise(size, 1);
    normalize(x);
    return x;
  }

  /** Returns entries spread evenly between −1 and 1, the same at every call. */
  static Matrix noise(int rows, int cols) {
    Matrix noise = Matrix.zeros(rows, cols);
    SplittableRandom random = new SplittableRandom(0x5DEECE66DL);
    Arrays.setAll(noise.data(), i -> random.nextDouble(-1, 1));
    return noise;
  }

  /** Scales a column that fills its array to length 1, and returns the length that it had. */
  static double normalize(Matrix column) {
    double[] x = column.data();
    double length = Norms.frobenius(column);
    if (length > 0) {
      Arrays.setAll(x, i -> x[i] / length);
    }
    return length;
  }
}
