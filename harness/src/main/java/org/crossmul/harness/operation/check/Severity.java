package org.crossmul.harness.operation.check;

import org.crossmul.harness.operation.Implementation;

/** What a wrong answer means for an implementation. */
public enum Severity {
  FAILURE,
  WARNING,
  /** The implementation promises nothing here, so the loss is only reported. */
  FINDING,
  /** The case does not apply, and is not run. */
  NONE;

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

    Severity at(Implementation implementation, int n);
  }
}
