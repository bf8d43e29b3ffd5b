package org.crossmul.harness.operations.derived;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.jspecify.annotations.Nullable;

/** Gathers the grades of one series into its check. */
final class Tally {
  private final String name;
  private final String title;
  private Check.Status status = Check.Status.PASSED;
  private int cases;
  private String message = "";
  private @Nullable Failure failure;
  private @Nullable String finding;

  Tally(String name, String title) {
    this.name = name;
    this.title = title;
  }

  void add(Grade grade, Stakes stakes, String description, @Nullable String replay) {
    cases++;
    String fault = grade.fault().orElse(null);
    if (fault == null) {
      return;
    }
    if (stakes == Stakes.FINDING) {
      finding = description + ": " + loss(grade).orElse(fault);
      return;
    }
    status = stakes == Stakes.WARNING ? Check.Status.WARNED : Check.Status.FAILED;
    message = fault;
    List<String> stack = grade instanceof Grade.Wrong wrong ? wrong.stack() : List.of();
    failure =
        grade instanceof Grade.Mismatch m
            ? new Failure(description, m.expected(), m.actual(), m.cell(), null, stack, replay)
            : new Failure(description, null, null, null, null, stack, replay);
  }

  private static Optional<String> loss(Grade grade) {
    return grade instanceof Grade.Ratio ratio && Double.isFinite(ratio.value())
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "small entries lose about %.0f digits (componentwise residual ratio %.2g)",
                Math.min(16, Math.log10(ratio.value())),
                ratio.value()))
        : Optional.empty();
  }

  void leaveOut(String why) {
    message = cases == 0 ? why : "left out " + why;
    status = cases == 0 ? Check.Status.LEFT_OUT : status;
  }

  boolean hasFault() {
    return failure != null;
  }

  /** Returns the loss in the largest case that had one. */
  Optional<String> finding() {
    return Optional.ofNullable(finding);
  }

  Check toCheck() {
    return new Check(name, title, "", status, cases, message, failure);
  }
}
