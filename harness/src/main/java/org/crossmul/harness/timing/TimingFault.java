package org.crossmul.harness.timing;

/** Ends the timing of a workload: a result is wrong, or the work is not in the timed call. */
final class TimingFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean wrongResult;

  private TimingFault(String reason, boolean wrongResult) {
    super(reason);
    this.wrongResult = wrongResult;
  }

  boolean isWrongResult() {
    return wrongResult;
  }

  static TimingFault wrongResult(String what) {
    return new TimingFault("wrong result: " + what, true);
  }

  static TimingFault hiddenWork(String where) {
    return new TimingFault("work outside the timed call: " + where, false);
  }
}
