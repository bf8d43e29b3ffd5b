package org.crossmul.testkit;

import java.util.List;
import java.util.Optional;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.Formats;

/**
 * A violation of the contract, on the simplest case that was found to show it.
 *
 * @param message what was seen and what to look for, in one line that starts with the diagnosis; it
 *     may quote the engine's exception
 * @param testCase the shrunk case
 * @param cell the first wrong cell of C, or the operand's cell that was changed
 * @param map which cells of C are wrong, if any are
 * @param stackTrace the engine's exception and its causes, a line each, without the test kit's own
 *     frames; empty if nothing was thrown
 */
public record Failure(
    Diagnosis diagnosis,
    String message,
    TestCase testCase,
    Optional<Cell> cell,
    Optional<CellMap> map,
    List<String> stackTrace) {

  /** Copies the stack trace. */
  public Failure {
    stackTrace = List.copyOf(stackTrace);
  }

  /**
   * A cell with the wrong value.
   *
   * @param operand {@code A}, {@code B} or {@code C}
   * @param row counted from 0
   * @param col counted from 0
   * @param tolerance the largest difference that would have passed
   * @param type the engine's number type
   */
  public record Cell(
      String operand,
      int row,
      int col,
      double expected,
      double actual,
      double tolerance,
      NumberType type) {

    /** A cell of a float64 engine. */
    public Cell(
        String operand, int row, int col, double expected, double actual, double tolerance) {
      this(operand, row, col, expected, actual, tolerance, NumberType.FLOAT64);
    }

    /** Returns the cell and both values in one line. */
    public String description() {
      String allowed = tolerance > 0 ? Formats.format(" within %.2g", tolerance) : "";
      return Formats.format(
          "%s[%d,%d] is %s, expected %s%s",
          operand, row, col, Formats.number(type, actual), Formats.number(type, expected), allowed);
    }
  }

  /** Returns the clause that is broken. */
  public Clause clause() {
    return diagnosis.clause();
  }

  /** Returns the message, the clause, the case, the map and the stack trace as lines of text. */
  public String explanation() {
    var text = new StringBuilder(message);
    text.append("\nclause ").append(clause().number()).append(": ").append(clause().text());
    text.append("\ncase: ").append(testCase.description());
    map.ifPresent(cells -> text.append('\n').append(cells.render()));
    stackTrace.forEach(line -> text.append('\n').append(line));
    return text.toString();
  }
}
