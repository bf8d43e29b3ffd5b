package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether an engine is right in one operation.
 *
 * @param status final: in a strict run, a warning has already made it {@link Status#FAILED}
 * @param termination what ended the worker JVM early, if anything did
 * @param seconds how long the checks took
 * @param findings things worth knowing that are not faults
 */
public record Verdict(
    String engine,
    String operation,
    Status status,
    @Nullable Termination termination,
    double seconds,
    List<Check> checks,
    List<String> findings)
    implements Serializable {

  /** Copies the lists. */
  public Verdict {
    checks = List.copyOf(checks);
    findings = List.copyOf(findings);
  }

  /** Returns the checks that ended this way. */
  public List<Check> checks(Check.Status wanted) {
    return checks.stream().filter(check -> check.status() == wanted).toList();
  }

  /** Returns what was left out, if this is a pass for some shapes only. */
  public Optional<String> declinedShapes() {
    return checks.stream()
        .filter(check -> status != Status.FAILED && check.name().equals(Check.SUPPORTS))
        .map(Check::message)
        .findFirst();
  }

  /** The outcome, from best to worst. */
  public enum Status {
    PASSED,
    WARNED,
    FAILED
  }

  /**
   * The early end of a worker JVM.
   *
   * @param message what is known: the check and case that were running, the exit status
   */
  public record Termination(Cause cause, String message) implements Serializable {}

  /** What can end a worker JVM. */
  public enum Cause {
    HANG,
    CRASH,
    EXIT,
    OUT_OF_MEMORY
  }
}
