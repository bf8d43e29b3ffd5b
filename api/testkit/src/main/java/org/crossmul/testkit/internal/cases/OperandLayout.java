package org.crossmul.testkit.internal.cases;

import java.util.StringJoiner;

/**
 * How an operand lies in its array. A line is a row, or a column if the operand is transposed.
 *
 * @param offset the elements before the first cell
 * @param padding the elements between one line and the next
 * @param step the distance between neighbours in a line
 * @param tail the elements after the last cell
 */
public record OperandLayout(boolean transposed, int offset, int padding, int step, int tail) {
  public static final OperandLayout PLAIN = tight(false);

  public OperandLayout {
    if (step < 1) {
      throw new IllegalArgumentException("a step must be at least 1");
    }
  }

  /** Returns the layout that fills its array. */
  public static OperandLayout tight(boolean transposed) {
    return new OperandLayout(transposed, 0, 0, 1, 0);
  }

  public OperandLayout withTransposed(boolean value) {
    return new OperandLayout(value, offset, padding, step, tail);
  }

  String description() {
    var words = new StringJoiner(" ");
    words.add(transposed ? "column-major" : "row-major");
    if (offset > 0) {
      words.add("at offset " + offset);
    }
    if (padding > 0) {
      words.add("padded by " + padding);
    }
    if (step > 1) {
      words.add("with inner stride " + step);
    }
    if (tail > 0) {
      words.add("ending " + tail + " before its array does");
    }
    return words.toString();
  }
}
