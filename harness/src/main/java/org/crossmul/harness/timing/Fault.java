package org.crossmul.harness.timing;

/** Ends the timing of a workload: a result is wrong, or the work is not in the timed call. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean wrongResult;

  private Fault(String reason, boolean wrongResult) {
    super(reason);
    this.wrongResult = wrongResult;
  }

  boolean isWrongResult() {
    return wrongResult;
  }

  static Fault wrongResult(String what) {
    return new Fault("wrong result: " + what, true);
  }

  static Fault hiddenWork(String where) {
    return new Fault("work outside the timed call: " + where, false);
  }

  Measurement toMeasurement() {
    return new Measurement.Failed(String.valueOf(getMessage()));
  }
}
