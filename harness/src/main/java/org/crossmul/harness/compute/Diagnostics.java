package org.crossmul.harness.compute;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.crossmul.harness.io.NumberText;
import org.crossmul.reductions.Answer;
import org.crossmul.reductions.Conditioning;
import org.crossmul.reductions.Residual;

/** What goes to standard error beside a result: one {@code name: value} line for each remark. */
final class Diagnostics {
  /** A scaled condition estimate is worth a mention once it saves a digit. */
  private static final double NOTABLE_GAIN = 10;

  private final PrintWriter err;

  Diagnostics(PrintWriter err) {
    this.err = err;
  }

  void say(String name, String value) {
    err.println(name + ": " + value);
    err.flush();
  }

  void note(String text) {
    say("note", text);
  }

  void warn(String text) {
    say("warning", text);
  }

  /** Gives the caveats and the condition of an answer, and returns its value. */
  <T> T about(Answer<T> answer) {
    answer.notes().forEach(this::warn);
    conditioning(answer.conditioning());
    return answer.value();
  }

  void conditioning(Conditioning conditioning) {
    String estimate = brief(conditioning.estimate());
    if (conditioning.estimate() > NOTABLE_GAIN * conditioning.scaledEstimate()) {
      estimate += " (" + brief(conditioning.scaledEstimate()) + " after scaling)";
    }
    say("condition estimate", estimate);
    conditioning.warning().ifPresent(this::warn);
  }

  /** Gives a relative residual, and warns if it is more than rounding explains. */
  void residual(Residual residual, String formula) {
    say("residual", brief(residual.relative()) + " (" + formula + ")");
    if (!residual.isAcceptable()) {
      warn(
          "the residual is "
              + brief(residual.ratio())
              + " times the rounding to expect; try the default engine and method, or --exact");
    }
  }

  /** Gives the rows and columns, counted from 0, of a largest non-singular submatrix. */
  void minor(List<Integer> rows, List<Integer> columns) {
    if (!rows.isEmpty()) {
      say("minor rows", ranges(rows));
      say("minor columns", ranges(columns));
    }
  }

  static String brief(double value) {
    return value == 0 || !Double.isFinite(value)
        ? NumberText.of(value)
        : String.format(Locale.ROOT, "%.1e", value);
  }

  /** Ascending indices as people count them: {@code 1-3, 5}. */
  private static String ranges(List<Integer> indices) {
    StringJoiner text = new StringJoiner(", ");
    int start = 0;
    for (int end = 1; end <= indices.size(); end++) {
      if (end == indices.size() || indices.get(end) != indices.get(end - 1) + 1) {
        int first = indices.get(start) + 1;
        int last = indices.get(end - 1) + 1;
        text.add(first == last ? Integer.toString(first) : first + "-" + last);
        start = end;
      }
    }
    return text.toString();
  }
}
