package org.crossmul.harness.operations.derived;

/** What a wrong answer means for an implementation. */
public enum Severity {
  FAILURE,
  WARNING,
  /** The implementation promises nothing here, so the loss is only reported. */
  FINDING,
  /** The case does not apply, and is not run. */
  NONE;

  /** Sets the severity of each case of a series. */
  @FunctionalInterface
  public interface Rule {
    Rule ALWAYS = (subject, n) -> FAILURE;
    Rule ENGINES_ONLY = (subject, n) -> subject.isLibrary() ? NONE : FAILURE;

    /** For input on which the SPI promises nothing of a library. */
    Rule LIBRARIES_WARNED = (subject, n) -> subject.isLibrary() ? WARNING : FAILURE;

    /** For accuracy in small cells, which only a componentwise engine promises. */
    Rule CLASSICAL_ONLY =
        (subject, n) -> subject.isLibrary() || subject.isNormwise() ? FINDING : FAILURE;

    /** For accuracy in small cells, where the method itself has no bound on it. */
    Rule MEASURED_ONLY = (subject, n) -> FINDING;

    Severity at(Subject subject, int n);
  }
}
