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
  private static final int MAX_STEPS = 40;
  private static final double CONVERGED = 1.002;

  /** A random start has a share below c/√n of a given direction with a probability of about c. */
  private static final double LEAST_SHARE = 1e-6;

  /** Returns a lower estimate of ‖M‖₂; infinity if a step overflows. */
  double norm() {
    return norm(Double.NaN);
  }

  /** Returns whether ‖M‖₂ exceeds {@code limit}, mostly after a single step. */
  boolean normExceeds(double limit) {
    return norm(limit) > limit;
  }

  /** Stops early once it is clear on which side of {@code limit} the norm lies. */
  private double norm(double limit) {
    Matrix x = probe(size);
    double estimate = 0;
    for (int step = 1; step <= MAX_STEPS; step++) {
      (step % 2 == 1 ? apply : applyTransposed).accept(x);
      double previous = estimate;
      estimate = normalize(x);
      if (!Double.isFinite(estimate)) {
        return Double.POSITIVE_INFINITY;
      }
      // After s steps from a start with the share c: ‖M‖ ≤ estimate / c^(1/s).
      double ceiling = estimate * Math.pow(Math.sqrt(size) / LEAST_SHARE, 1.0 / step);
      boolean converged = estimate == 0 || (step > 4 && estimate <= CONVERGED * previous);
      if (converged || estimate > limit || ceiling <= limit) {
        break;
      }
    }
    return estimate;
  }

  Operator transpose() {
    return new Operator(size, applyTransposed, apply);
  }

  /** Returns M·R. */
  Operator times(Operator r) {
    return new Operator(size, r.apply.andThen(apply), applyTransposed.andThen(r.applyTransposed));
  }

  /** Returns diag(2^left)·M·diag(2^right). */
  Operator between(int[] left, int[] right) {
    return diagonal(left).times(this).times(diagonal(right));
  }

  private static Operator diagonal(int[] exponents) {
    Consumer<Matrix> scale = x -> PowersOfTwo.scaleRows(exponents, x);
    return new Operator(exponents.length, scale, scale);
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
