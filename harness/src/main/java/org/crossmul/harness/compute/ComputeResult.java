package org.crossmul.harness.compute;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.io.OutputMatrix;

/** What an operation gives. */
sealed interface ComputeResult {
  /** A matrix, or the factors of one. A scalar or a polynomial is a matrix of one row. */
  record Tables(List<OutputMatrix> tables) implements ComputeResult {}

  /** One word, such as {@code accepted}. */
  record Word(String text) implements ComputeResult {}

  /** No answer, because the engine failed a check. */
  record WrongEngine(String evidence) implements ComputeResult {}

  static ComputeResult of(OutputMatrix table) {
    return new Tables(List.of(table));
  }

  static ComputeResult of(Matrix matrix) {
    return of(table(matrix));
  }

  static ComputeResult ofIntegers(long... row) {
    double[] cells = Arrays.stream(row).asDoubleStream().toArray();
    return of(OutputMatrix.ofIntegers(Matrix.of(new double[][] {cells})));
  }

  /** The sign of a computed zero depends on the engine and means nothing, so it is dropped. */
  static OutputMatrix table(Matrix matrix) {
    double[] cells = matrix.data();
    Arrays.setAll(cells, at -> cells[at] + 0.0);
    return OutputMatrix.of(matrix);
  }
}
