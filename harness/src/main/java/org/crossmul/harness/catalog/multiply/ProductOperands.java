package org.crossmul.harness.catalog.multiply;

import java.util.SplittableRandom;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.check.OperandShapes;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;

/** The two operands of a product. */
record ProductOperands(Matrix a, Matrix b) {
  /** A block has this many cells on every side; it is odd so that no row is aligned by luck. */
  private static final int MARGIN = 7;

  /** Returns the user's matrices, or entries drawn evenly from −1 to 1, in the problem's layout. */
  static ProductOperands of(Problem problem) {
    Shape shape = problem.shape();
    Layout layoutOfA = problem.layout() == Layout.B_TRANSPOSED ? Layout.PLAIN : problem.layout();
    Matrix a = allocate(shape.m(), shape.k(), layoutOfA);
    Matrix b = allocate(shape.k(), shape.n(), problem.layout());
    if (problem.given().isEmpty()) {
      SplittableRandom random = new SplittableRandom(problem.seed());
      fill(a.data(), random);
      fill(b.data(), random);
    } else {
      a.copyFrom(problem.given().get(0));
      b.copyFrom(OperandShapes.PRODUCT.second(problem.given()));
    }
    return new ProductOperands(a, b);
  }

  /** Returns a number that changes when a cell does. */
  int fingerprint() {
    return 31 * fingerprint(a) + fingerprint(b);
  }

  /** Returns a number that changes when the array behind {@code matrix} does. */
  static int fingerprint(Matrix matrix) {
    double[] data = matrix.data();
    long sum = 0;
    // Unlike in Arrays.hashCode, no product here waits for the one before.
    for (int i = 0; i < data.length; i++) {
      long bits = Double.doubleToRawLongBits(data[i]);
      sum += (bits ^ (bits >>> 32)) * (2L * i + 1);
    }
    return Long.hashCode(sum);
  }

  private static Matrix allocate(int rows, int cols, Layout layout) {
    return switch (layout) {
      case PLAIN -> Matrix.zeros(rows, cols);
      case TRANSPOSED, B_TRANSPOSED -> Matrix.zeros(cols, rows).transpose();
      case BLOCK ->
          Matrix.zeros(rows + 2 * MARGIN, cols + 2 * MARGIN).block(MARGIN, MARGIN, rows, cols);
    };
  }

  private static void fill(double[] data, SplittableRandom random) {
    for (int i = 0; i < data.length; i++) {
      data[i] = 2 * random.nextDouble() - 1;
    }
  }
}
