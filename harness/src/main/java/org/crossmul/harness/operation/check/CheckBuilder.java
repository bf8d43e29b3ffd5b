package org.crossmul.harness.operation.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.jspecify.annotations.Nullable;

/** Gathers the outcomes of one spec into its check. */
final class CheckBuilder {
  private final String name;
  private final String title;
  private Check.Status status = Check.Status.PASSED;
  private int cases;
  private String message = "";
  private @Nullable Failure failure;
  private @Nullable String finding;

  CheckBuilder(String name, String title) {
    this.name = name;
    this.title = title;
  }

  /** Keeps the first warning, unless a failure follows. {@code severity} is the outcome's own. */
  void add(Outcome outcome, Severity severity, String description, @Nullable String replay) {
    cases++;
    String fault = outcome.fault().orElse(null);
    if (fault == null || (severity == Severity.WARNING && failure != null)) {
      return;
    }
    if (severity == Severity.FINDING) {
      finding = description + ": " + loss(outcome).orElse(fault);
      return;
    }
    status = severity == Severity.WARNING ? Check.Status.WARNED : Check.Status.FAILED;
    message = fault;
    List<String> stack = outcome.stack();
    failure =
        outcome instanceof Outcome.Mismatch m
            ? new Failure(description, m.expected(), m.actual(), m.cell(), null, stack, replay)
            : new Failure(description, null, null, null, null, stack, replay);
  }

  private static Optional<String> loss(Outcome outcome) {
    return outcome instanceof Outcome.Ratio ratio && Double.isFinite(ratio.value())
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "small entries lose about %.0f digits (componentwise residual ratio %.2g)",
                Math.min(16, Math.log10(ratio.value())),
                ratio.value()))
        : Optional.empty();
  }

  void leaveOut(String why) {
    if (failure == null) {
      message = cases == 0 ? why : "left out " + why;
    }
    status = cases == 0 ? Check.Status.LEFT_OUT : status;
  }

  /** Returns the loss in the largest case that had one. */
  Optional<String> finding() {
    return Optional.ofNullable(finding);
  }

  Check toCheck() {
    return new Check(name, title, "", status, cases, message, failure);
  }
}
