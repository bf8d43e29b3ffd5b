package org.crossmul.harness.timing;

/** Ends the timing of a workload: a result is wrong, or the work is not in the timed call. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Fault(String reason) {
    super(reason);
  }

  static Fault wrongResult(String what) {
    return new Fault("wrong result: " + what);
  }

  static Fault hiddenWork(String where) {
    return new Fault("work outside the timed call: " + where);
  }

  Measurement toMeasurement() {
    return new Measurement.Failed(String.valueOf(getMessage()));
  }
}
