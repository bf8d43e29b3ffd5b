package org.crossmul.harness.operation.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.reports.results.Failure;
import org.jspecify.annotations.Nullable;

/** Whether one answer is right. */
public sealed interface Outcome {
  static Outcome right() {
    return new Right();
  }

  /** Returns what is wrong with the answer, if anything is. */
  Optional<String> fault();

  /** Returns the frames of what was thrown, if anything was. */
  default List<String> stack() {
    return List.of();
  }

  /** Returns {@link #right} if the condition holds. */
  static Outcome require(boolean condition, String otherwise) {
    return condition ? right() : new Wrong(otherwise, List.of());
  }

  /** Returns {@link #right} if the values are equal. */
  static Outcome same(String what, Object expected, Object actual) {
    return expected.equals(actual)
        ? right()
        : new Mismatch(what, expected.toString(), actual.toString(), null);
  }

  /**
   * Returns {@link #right} if two lists of factors have the same product. The empty product is I.
   */
  static Outcome equation(String text, List<Residues> left, List<Residues> right) {
    return require(Residues.sameProduct(left, right), text + " does not hold");
  }

  /** Returns this outcome if it has a fault, and else the next. */
  default Outcome and(Supplier<Outcome> next) {
    return fault().isPresent() ? this : next.get();
  }

  /** An exact answer that is right. */
  record Right() implements Outcome {
    @Override
    public Optional<String> fault() {
      return Optional.empty();
    }
  }

  /** A residual in units of rounding. NaN always fails. */
  record Ratio(double value, double limit) implements Outcome {
    @Override
    public Optional<String> fault() {
      if (Double.isNaN(value)) {
        return Optional.of("the result has a NaN or an infinity, or its residual overflows");
      }
      return value < limit
          ? Optional.empty()
          : Optional.of(
              String.format(
                  Locale.ROOT, "the residual ratio %.3g is not below %.3g", value, limit));
    }
  }

  /** One value that differs from the reference's. */
  record Mismatch(String what, String expected, String actual, Failure.@Nullable Cell cell)
      implements Outcome {
    @Override
    public Optional<String> fault() {
      return Optional.of(what + " is " + actual + ", but should be " + expected);
    }
  }

  /** A broken equation, or an exception with its stack. */
  record Wrong(String why, List<String> stack) implements Outcome {
    private static final int FRAMES = 30;

    static Wrong threw(Throwable e) {
      // The frames from the harness down say nothing about the implementation.
      Stream<String> frames =
          Arrays.stream(e.getStackTrace())
              .takeWhile(
                  frame -> !frame.getClassName().startsWith(Implementation.class.getPackageName()))
              .filter(frame -> !frame.getClassName().startsWith(PreparedCall.class.getName()))
              .limit(FRAMES)
              .map(String::valueOf);
      Stream<String> causes =
          ErrorText.chain(e).stream()
              .skip(1)
              .map(cause -> "caused by " + ErrorText.oneLine(cause.toString()));
      return new Wrong(
          "threw " + ErrorText.oneLine(e.toString()), Stream.concat(frames, causes).toList());
    }

    @Override
    public Optional<String> fault() {
      return Optional.of(why);
    }
  }

  /** A library gave no answer: it threw, or its determinant is 0 or infinite. */
  record Refused(String why, List<String> stack) implements Outcome {
    @Override
    public Optional<String> fault() {
      return Optional.of(why);
    }
  }

  /** The right answer does not fit in a double, so a wrong one is only a warning. */
  record OutOfRange(String why) implements Outcome {
    @Override
    public Optional<String> fault() {
      return Optional.of(why);
    }
  }
}
