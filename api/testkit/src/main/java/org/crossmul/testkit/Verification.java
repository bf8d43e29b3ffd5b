package org.crossmul.testkit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.crossmul.testkit.internal.run.SupportsCheck;

/**
 * All that a {@link Verifier} found.
 *
 * @param checks the result of each check, in the order run; if the engine declines shapes, a last
 *     one named {@code supports} is added
 * @param accuracy errors at a series of sizes, on well and badly scaled input
 * @param calls how often the engine was called
 * @param gflops the speed on row-major operands that decided what was left out, or 0 if no call was
 *     large enough to tell; it is a rough figure, not a benchmark
 */
public record Verification(
    List<CheckResult> checks, List<Accuracy> accuracy, long calls, double gflops) {

  /** Copies the lists. */
  public Verification {
    checks = List.copyOf(checks);
    accuracy = List.copyOf(accuracy);
  }

  /** Returns whether no check failed. Warnings, and checks left out, do not count. */
  public boolean passed() {
    return checks.stream().noneMatch(check -> check.status() == CheckResult.Status.FAILED);
  }

  /**
   * Returns what was left out because the engine {@linkplain org.crossmul.api.AnyEngine#supports
   * declines} shapes, in one line. If this is present, a pass is for some shapes only.
   */
  public Optional<String> declinedShapes() {
    return checks.stream()
        .filter(result -> result.check().equals(SupportsCheck.CHECK))
        .findFirst()
        .flatMap(CheckResult::leftOut);
  }

  /** Returns the first failure or warning of each diagnosis: one fault often fails many checks. */
  public List<Failure> distinctFailures() {
    var seen = new HashSet<Diagnosis>();
    return checks.stream()
        .flatMap(check -> check.failure().stream())
        .filter(failure -> seen.add(failure.diagnosis()))
        .toList();
  }
}
