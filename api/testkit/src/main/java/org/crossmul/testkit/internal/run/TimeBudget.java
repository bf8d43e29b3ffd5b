package org.crossmul.testkit.internal.run;

import java.util.function.Supplier;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Sharing;

/** Shares a run's time among its checks, and decides from the engine's speed which cases fit. */
public final class TimeBudget {
  /** Assumed until a call has been large enough to measure. */
  private static final double FIRST_GUESS_FLOPS = 1e9;

  /** A check may take this multiple of its share, while later ones keep {@link #RESERVE}. */
  private static final double BORROWING = 3;

  private static final double RESERVE = 0.6;

  /** What a check may always take: until code is compiled, even a few cases need this long. */
  private static final double LEAST_SECONDS = 0.2;

  /** A check's first case may take this share of the run, so that every check runs something. */
  private static final double FIRST_CASE_SHARE = 0.4;

  /** A sixth of the harness's least time limit on a call. */
  private static final double SAFE_CALL_SECONDS = 2.5;

  /** The test kit's own cost of filling and checking one cell. */
  private static final double SECONDS_PER_CELL = 5e-9;

  /** Smaller or thinner calls measure overhead rather than arithmetic. */
  private static final int MEASURED_SIDE = 32;

  /** An engine whose quickest call takes longer is waiting, so its wall time counts in full. */
  private static final double WAITING_SECONDS = 5e-4;

  private static final int WAITING_SAMPLES = 12;

  /** A small case that takes this long had a one-time cost, such as loading a library. */
  private static final double STALL_SECONDS = 0.04;

  /** Reading CPU time takes a system call, so it is read once in this much wall time. */
  private static final double READING_SECONDS = 0.002;

  private final double total;

  // A plain loop is several times slower across the lines of memory than along them. With one
  // estimate for both, it would skip the largest products, which are row-major.
  private final SpeedEstimate along = new SpeedEstimate();
  private final SpeedEstimate across = new SpeedEstimate();

  private double spent;
  private double allowance;
  private Stopwatch stopwatch = new Stopwatch();
  private double readAt;
  private double reading;
  private double quickest = Double.POSITIVE_INFINITY;
  private long samples;
  private double stalled;

  TimeBudget(double total) {
    this.total = total;
  }

  /** Returns the time for all checks together. */
  public static double secondsFor(Effort effort) {
    return switch (effort) {
      case QUICK -> 1.5;
      case DEFAULT -> 18;
      case THOROUGH -> Double.POSITIVE_INFINITY;
    };
  }

  /**
   * Starts a check's clock and sets its time.
   *
   * @param share the check's part of the whole run
   * @param later the part of the checks that follow
   */
  void startCheck(double share, double later) {
    double left = total - spent;
    double borrowed = Math.min(BORROWING * share * total, left - RESERVE * later * total);
    double fair = Math.max(left / (share + later), RESERVE * total) * share;
    start(Double.isFinite(total) ? Math.max(LEAST_SECONDS, Math.max(fair, borrowed)) : total);
  }

  /** Restarts a check's clock with all the time that is left; returns whether that is enough. */
  boolean startCatchingUp() {
    double left = total - spent;
    start(left);
    return left > LEAST_SECONDS;
  }

  private void start(double seconds) {
    allowance = seconds;
    stopwatch = new Stopwatch();
    readAt = 0;
    reading = 0;
  }

  /** Stops the check's clock; what follows, such as shrinking, is not charged to the run. */
  void endCheck() {
    spent += used();
  }

  /** Whether {@code scenario} is expected to end within the check's time. */
  boolean fits(Scenario scenario, boolean first) {
    double limit = first ? Math.max(allowance, total * FIRST_CASE_SHARE) : allowance;
    return used() + predict(scenario) <= limit;
  }

  /** Whether {@code scenario} is short enough not to be taken for a hang, whatever time is left. */
  boolean isSafe(Scenario scenario) {
    return predict(scenario) <= Math.max(SAFE_CALL_SECONDS, total * FIRST_CASE_SHARE);
  }

  /** Returns the seconds that {@code scenario} is expected to take. */
  double predict(Scenario scenario) {
    double latency = isWaiting() ? quickest : 0;
    double seconds = 0;
    for (CallSpec call : scenario.calls()) {
      seconds += latency + flops(call) / speed(call) + call.shape().cells() * SECONDS_PER_CELL;
    }
    return seconds * scenario.timesEach();
  }

  /** Does the {@code work} of running {@code scenario}, and learns from the time that it takes. */
  <T> T time(Scenario scenario, Supplier<T> work) {
    CallSpec call = scenario.largest();
    boolean single = scenario.calls().size() * scenario.timesEach() == 1 && flops(call) > 0;
    Stopwatch watch = single && call.shape().shortest() >= MEASURED_SIDE ? new Stopwatch() : null;
    long start = System.nanoTime();
    T result = work.get();
    double wall = (System.nanoTime() - start) / 1e9;
    if (wall > STALL_SECONDS && predict(scenario) < STALL_SECONDS / 10 && stalled < total / 4) {
      stalled += wall;
      allowance += wall;
    } else if (single) {
      samples++;
      quickest = Math.min(quickest, wall);
      if (watch != null) {
        learnSpeed(call, watch.seconds());
      }
    }
    return result;
  }

  /** Notes that {@code call} took {@code seconds}, filling and checking included. */
  void learnSpeed(CallSpec call, double seconds) {
    double own = Math.min(seconds / 2, call.shape().cells() * SECONDS_PER_CELL);
    (runsAlongRows(call) ? along : across).learn(flops(call), seconds - own);
  }

  /** Returns the speed measured on row-major operands, or 0 if there is none yet. */
  double gflops() {
    return along.orElse(0) / 1e9;
  }

  private double speed(CallSpec call) {
    double rowMajor = along.orElse(FIRST_GUESS_FLOPS);
    return runsAlongRows(call) ? rowMajor : across.orElse(rowMajor);
  }

  /** Whether the rows of B and C, which inner loops walk, are contiguous. */
  private static boolean runsAlongRows(CallSpec call) {
    return call.sharing() != Sharing.WOVEN && isRowMajor(call.b()) && isRowMajor(call.c());
  }

  private static boolean isRowMajor(OperandLayout layout) {
    return !layout.transposed() && layout.step() == 1;
  }

  private boolean isWaiting() {
    return samples >= WAITING_SAMPLES && quickest > WAITING_SECONDS;
  }

  private double used() {
    double wall = stopwatch.wallSeconds();
    if (isWaiting()) {
      return wall;
    }
    if (wall > readAt + READING_SECONDS) {
      readAt = wall;
      reading = stopwatch.seconds();
    }
    return reading;
  }

  private static double flops(CallSpec call) {
    return call.hasProduct() ? 2.0 * call.shape().terms() : 0;
  }
}
