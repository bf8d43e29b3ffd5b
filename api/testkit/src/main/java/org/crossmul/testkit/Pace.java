package org.crossmul.testkit;

/** Shares a run's time among its checks, and decides from the engine's speed which cases fit. */
final class Pace {
  /** Assumed until a call has been large enough to measure. */
  private static final double FIRST_GUESS_FLOPS = 2e9;

  /** The kit's own cost of filling and judging one cell. */
  private static final double SECONDS_PER_CELL = 6e-9;

  /** Smaller or thinner calls measure overhead rather than arithmetic. */
  private static final int MEASURED_SIDE = 60;

  /** A check's first case may take this share of the run, so that no kind of check is lost. */
  private static final double FIRST_CASE_SHARE = 0.4;

  /** An engine whose quickest call takes longer waits by itself: its wall time counts in full. */
  private static final double WAITING_SECONDS = 2e-4;

  private final Stopwatch stopwatch = new Stopwatch();
  private final double budget;
  private double spent;
  private double allowance;
  private double checkStart;
  private double quickest = Double.POSITIVE_INFINITY;
  private double flops;
  private double flopSeconds;

  Pace(double budget) {
    this.budget = budget;
  }

  /** Gives the next check its {@code share} of the time that is left; what it saves rolls over. */
  void startCheck(double share, double leastShareOfRun) {
    allowance = Math.max((budget - spent) * share, budget * leastShareOfRun);
    checkStart = stopwatch.wallSeconds();
  }

  /** Stops the check's clock; what follows, such as shrinking, is not charged to the run. */
  void endCheck() {
    spent += used();
  }

  /** Whether {@code scenario} is expected to end within the check's time. */
  boolean admits(Scenario scenario, boolean first) {
    double limit = first ? Math.max(allowance, budget * FIRST_CASE_SHARE) : allowance;
    return used() + predict(scenario) <= limit;
  }

  /** Returns the seconds that {@code scenario} is expected to take. */
  double predict(Scenario scenario) {
    double speed = flops > 0 ? flops / flopSeconds : FIRST_GUESS_FLOPS;
    double latency = Double.isFinite(quickest) ? quickest : 0;
    double seconds = 0;
    for (Call call : scenario.calls()) {
      seconds += latency + flops(call) / speed + call.shape().cells() * SECONDS_PER_CELL;
    }
    return seconds * scenario.timesEach();
  }

  /** Learns from a scenario that took {@code wallSeconds}. */
  void record(Scenario scenario, double wallSeconds) {
    Call call = scenario.largest();
    if (scenario.calls().size() * scenario.timesEach() > 1 || flops(call) == 0) {
      return;
    }
    quickest = Math.min(quickest, wallSeconds);
    if (call.shape().shortest() >= MEASURED_SIDE && scenario.threads() == 0) {
      double seconds = wallSeconds * load();
      double own = Math.min(seconds / 2, call.shape().cells() * SECONDS_PER_CELL);
      // Large and recent calls count most: speed falls as the operands outgrow the caches.
      double kept = flops / (flops + flops(call));
      flops = flops * kept + flops(call);
      flopSeconds = flopSeconds * kept + seconds - own;
    }
  }

  /** Returns the measured speed, or 0 if there is none yet. */
  double gflops() {
    return flops > 0 ? flops / flopSeconds / 1e9 : 0;
  }

  private double used() {
    return (stopwatch.wallSeconds() - checkStart) * load();
  }

  private double load() {
    return quickest > WAITING_SECONDS ? 1 : stopwatch.share();
  }

  private static double flops(Call call) {
    return call.hasProduct() ? 2.0 * call.shape().terms() : 0;
  }
}
