package org.crossmul.harness.catalog.multiply;

import java.util.SplittableRandom;
import org.crossmul.api.NumberType;
import org.crossmul.api.StridedMatrix;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.check.OperandShapes;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;

/** The two operands of a product. */
record ProductOperands(StridedMatrix a, StridedMatrix b) {
  /** A block has this many cells on every side; it is odd so that no row is aligned by luck. */
  private static final int MARGIN = 7;

  /** Returns the user's matrices, or entries drawn evenly from −1 to 1, in the problem's layout. */
  static ProductOperands of(NumberType type, Problem problem) {
    Shape shape = problem.shape();
    Layout layout = problem.layout();
    StridedMatrix a =
        allocate(type, shape.m(), shape.k(), layout == Layout.B_TRANSPOSED ? Layout.PLAIN : layout);
    StridedMatrix b = allocate(type, shape.k(), shape.n(), layout);
    if (problem.given().isEmpty()) {
      SplittableRandom random = new SplittableRandom(problem.seed());
      AnyMatrices.randomize(a, random);
      AnyMatrices.randomize(b, random);
    } else {
      AnyMatrices.copy(problem.given().get(0), a);
      AnyMatrices.copy(OperandShapes.PRODUCT.second(problem.given()), b);
    }
    return new ProductOperands(a, b);
  }

  /** Returns a number that changes when a cell does. */
  int fingerprint() {
    return 31 * AnyMatrices.fingerprint(a) + AnyMatrices.fingerprint(b);
  }

  private static StridedMatrix allocate(NumberType type, int rows, int cols, Layout layout) {
    return switch (layout) {
      case PLAIN -> AnyMatrices.zeros(type, rows, cols);
      case TRANSPOSED, B_TRANSPOSED ->
          AnyMatrices.zeros(type, /* rows= */ cols, /* cols= */ rows).transpose();
      case BLOCK ->
          AnyMatrices.zeros(type, rows + 2 * MARGIN, cols + 2 * MARGIN)
              .block(MARGIN, MARGIN, rows, cols);
    };
  }
}
