package org.crossmul.reports.report;

import java.util.function.DoubleFunction;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Units;
import org.jspecify.annotations.Nullable;

/** Which number of an accuracy point to show, and how to write it. */
public final class ErrorFigures {
  private ErrorFigures() {}

  /**
   * Returns the number that compares engines: the residual, or for a product the componentwise
   * error. On the user's matrices it is the normwise one, since in a sparse product a cell may have
   * no terms to measure an error by.
   */
  public static @Nullable Double headline(Accuracy point) {
    if (!Results.isProduct(point.operation())) {
      return point.residual();
    }
    return point.input() == Accuracy.Input.USER_FILE ? point.normwise() : point.componentwise();
  }

  /** Returns the name of the {@linkplain #headline headline error} on generated input. */
  public static String name(String operation) {
    return Results.isProduct(operation) ? "componentwise error" : "residual ratio";
  }

  /** Returns how an operation's errors are written. */
  public static DoubleFunction<String> format(String operation) {
    return Results.isProduct(operation) ? Units::error : value -> Units.figure(value, 2);
  }

  /** Unlike a missing value, an error of NaN is shown, and sorts as the worst. */
  static Cell cell(@Nullable Double error, String operation) {
    return error == null
        ? Cell.EMPTY
        : Cell.of(format(operation).apply(error))
            .withOrder(error.isNaN() ? Double.POSITIVE_INFINITY : error);
  }
}
