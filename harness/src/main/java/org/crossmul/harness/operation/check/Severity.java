package org.crossmul.harness.operation.check;

import org.crossmul.harness.operation.Implementation;

/** What a wrong answer means for an implementation. */
public enum Severity {
  FAILURE,
  /** A wrong answer is a failure, and a library's refusal to answer is a warning. */
  FAILURE_UNLESS_REFUSED,
  WARNING,
  /** The implementation promises nothing here, so the loss is only reported. */
  FINDING,
  /** The case does not apply, and is not run. */
  NONE;

  /** Returns what one outcome means in a case of this severity: {@link #NONE} if it is right. */
  Severity of(Outcome outcome) {
    if (outcome.fault().isEmpty()) {
      return NONE;
    }
    boolean excused =
        outcome instanceof Outcome.OutOfRange
            || (this == FAILURE_UNLESS_REFUSED && outcome instanceof Outcome.Refused);
    return switch (this) {
      case FAILURE, FAILURE_UNLESS_REFUSED -> excused ? WARNING : FAILURE;
      default -> this;
    };
  }

  /** Sets the severity of each case of a check. */
  @FunctionalInterface
  public interface Rule {
    Rule ALWAYS = (implementation, n) -> FAILURE;
    Rule ENGINES_ONLY =
        (implementation, n) -> implementation instanceof Implementation.Engine ? FAILURE : NONE;

    /** For input on which the SPI promises nothing of a library. */
    Rule LIBRARIES_WARNED =
        (implementation, n) -> implementation instanceof Implementation.Engine ? FAILURE : WARNING;

    /** For accuracy in small cells, which only a componentwise engine promises. */
    Rule CLASSICAL_ONLY =
        (implementation, n) ->
            implementation instanceof Implementation.Engine && !implementation.isNormwise()
                ? FAILURE
                : FINDING;

    /** For accuracy in small cells, where the method itself has no bound on it. */
    Rule MEASURED_ONLY = (implementation, n) -> FINDING;

    /** For input that aims at a library's special paths, which the reductions do not have. */
    static Rule librariesOnly(Severity severity) {
      return (implementation, n) ->
          implementation instanceof Implementation.Provider ? severity : NONE;
    }

    Severity at(Implementation implementation, int n);
  }
}
