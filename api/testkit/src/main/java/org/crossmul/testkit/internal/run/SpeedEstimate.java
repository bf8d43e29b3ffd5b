package org.crossmul.testkit.internal.run;

/** A running estimate of an engine's speed on calls of one kind. */
final class SpeedEstimate {
  private double flops;
  private double seconds;

  /** Large and recent calls count most: speed changes as the operands outgrow the caches. */
  void learn(double callFlops, double callSeconds) {
    double kept = flops / (flops + callFlops);
    flops = flops * kept + callFlops;
    seconds = seconds * kept + callSeconds;
  }

  /** Returns the operations per second, or {@code guess} if no call has been measured. */
  double orElse(double guess) {
    return seconds > 0 ? flops / seconds : guess;
  }
}
