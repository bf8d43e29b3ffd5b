package org.crossmul.harness.compute;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.io.Table;

/** What an operation gives. */
sealed interface Result {
  /** A matrix, or the factors of one. A scalar or a polynomial is a matrix of one row. */
  record Tables(List<Table> tables) implements Result {}

  /** One word, such as {@code accepted}. */
  record Word(String text) implements Result {}

  /** No answer, because the engine failed a check. */
  record WrongEngine(String evidence) implements Result {}

  static Result of(Table table) {
    return new Tables(List.of(table));
  }

  static Result of(Matrix matrix) {
    return of(table(matrix));
  }

  static Result ofIntegers(long... row) {
    double[] cells = Arrays.stream(row).asDoubleStream().toArray();
    return of(Table.ofIntegers(Matrix.of(new double[][] {cells})));
  }

  /** The sign of a computed zero depends on the engine and means nothing, so it is dropped. */
  static Table table(Matrix matrix) {
    double[] cells = matrix.data();
    Arrays.setAll(cells, at -> cells[at] + 0.0);
    return Table.of(matrix);
  }
}
