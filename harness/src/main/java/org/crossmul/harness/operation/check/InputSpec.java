package org.crossmul.harness.operation.check;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crossmul.api.Matrix;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.reports.results.Shape;

/**
 * What an operation takes.
 *
 * @param bytes the heap that a trial of each size needs
 * @param integers whether the user's matrices must hold integers
 * @param given prepares the call on the user's matrices
 */
public record InputSpec(
    OperandShapes shapes, ToDoubleFunction<Shape> bytes, boolean integers, Given given) {
  /** The input, the factors, the result, an engine's workspace and a judge's copies. */
  private static final int COPIES = 7;

  /** Gets a call on the user's A and B ready. */
  @FunctionalInterface
  public interface Given {
    CheckedCall<?> make(Implementation implementation, Matrix a, Matrix b);
  }

  public static InputSpec doubles(OperandShapes shapes, Given given) {
    return new InputSpec(shapes, shape -> COPIES * Double.BYTES * cells(shape), false, given);
  }

  /** For an operation on no matrix. */
  public static InputSpec length(ToDoubleFunction<Shape> bytes) {
    return new InputSpec(
        OperandShapes.LENGTH,
        bytes,
        false,
        (implementation, a, b) -> {
          throw new IllegalStateException("the matrices should have been refused");
        });
  }

  /** Returns the cells of the largest operand. */
  public static double cells(Shape shape) {
    double m = shape.m();
    double k = shape.k();
    return Math.max(m * k, Math.max(m, k) * shape.n());
  }

  Shape sizeOf(String operation, List<Matrix> matrices) {
    Shape shape = shapes.sizeOf(operation, matrices);
    if (integers) {
      requireIntegers(operation, "A", matrices.get(0));
      requireIntegers(operation, "B", shapes.second(matrices));
    }
    return shape;
  }

  CheckedCall<?> prepare(Implementation implementation, List<Matrix> matrices) {
    return given.make(implementation, matrices.get(0), shapes.second(matrices));
  }

  private static void requireIntegers(String operation, String name, Matrix a) {
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.cols(); j++) {
        double x = a.get(i, j);
        if (x != Math.rint(x) || Math.abs(x) >= 0x1p53) {
          throw new UsageException(
              "%s takes integers below 2^53 from --matrices, but row %s, column %s of %s is %s; 'crossmul compute' reads any number exactly"
                  .formatted(operation, i + 1, j + 1, name, x));
        }
      }
    }
  }
}
