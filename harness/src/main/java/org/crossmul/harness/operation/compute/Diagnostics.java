package org.crossmul.harness.operation.compute;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.NumberText;
import org.crossmul.reductions.Answer;
import org.crossmul.reductions.Conditioning;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.TriangularMatrix;

/** What goes to standard error beside a result: lines of the form {@code name: value}. */
public final class Diagnostics {
  /** A scaled condition estimate is worth a mention once it saves a digit. */
  private static final double NOTABLE_GAIN = 10;

  private final PrintWriter err;

  public Diagnostics(PrintWriter err) {
    this.err = err;
  }

  public void say(String name, String value) {
    err.println(name + ": " + value);
    err.flush();
  }

  public void note(String text) {
    say("note", text);
  }

  public void warn(String text) {
    say("warning", text);
  }

  /** Gives the caveats and the condition of an answer, and returns its value. */
  public <T> T about(Answer<T> answer) {
    answer.notes().forEach(this::warn);
    conditioning(answer.conditioning());
    return answer.value();
  }

  /** Gives the condition of a triangle, and returns the answer that was found with it. */
  public Matrix about(Matrix answer, TriangularMatrix triangle) {
    conditioning(triangle.conditioning());
    return answer;
  }

  public void conditioning(Conditioning conditioning) {
    String estimate = brief(conditioning.estimate());
    if (conditioning.estimate() > NOTABLE_GAIN * conditioning.scaledEstimate()) {
      estimate += " (" + brief(conditioning.scaledEstimate()) + " after scaling)";
    }
    say("condition estimate", estimate);
    conditioning.warning().ifPresent(this::warn);
  }

  /** Gives a relative residual, and warns if it is more than rounding explains. */
  void residual(Residual residual, String formula, Supplier<String> advice) {
    say("residual", brief(residual.relative()) + " (" + formula + ")");
    if (!residual.isAcceptable()) {
      warn(
          "the residual is %s times the rounding to expect; %s"
              .formatted(brief(residual.ratio()), advice.get()));
    }
  }

  /** Gives the rows and columns of a largest non-singular submatrix. */
  public void minor(Minor minor) {
    if (minor.size() > 0) {
      say("minor rows", ranges(minor.rows()));
      say("minor columns", ranges(minor.columns()));
    }
  }

  public static String brief(double value) {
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
