package org.crossmul.harness.operation.compute;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;

/** What an operation gives. */
public sealed interface ComputeResult {
  /** A matrix, or the factors of one. A scalar or a polynomial is a matrix of one row. */
  record Matrices(List<OutputMatrix> matrices) implements ComputeResult {}

  /** One word, such as {@code accepted}. */
  record Word(String text) implements ComputeResult {}

  static ComputeResult of(OutputMatrix matrix) {
    return new Matrices(List.of(matrix));
  }

  static ComputeResult of(Matrix matrix) {
    return of(output(matrix));
  }

  static ComputeResult of(ResidueMatrix matrix) {
    return ofIntegers(matrix.toDoubles());
  }

  static ComputeResult ofIntegers(Matrix matrix) {
    return of(OutputMatrix.ofIntegers(matrix));
  }

  static ComputeResult ofIntegers(long... row) {
    double[] cells = Arrays.stream(row).asDoubleStream().toArray();
    return ofIntegers(Matrix.of(new double[][] {cells}));
  }

  /** The sign of a computed zero depends on the engine and means nothing, so it is dropped. */
  static OutputMatrix output(Matrix matrix) {
    double[] cells = matrix.data();
    Arrays.setAll(cells, at -> cells[at] + 0.0);
    return OutputMatrix.of(matrix);
  }
}
