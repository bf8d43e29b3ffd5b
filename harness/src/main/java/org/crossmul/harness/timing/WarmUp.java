package org.crossmul.harness.timing;

import java.util.concurrent.locks.LockSupport;
import org.crossmul.harness.worker.Heartbeat;

/**
 * The outcome of repeating a call until its code is compiled.
 *
 * @param seconds the best time of one call
 * @param settled false if the time ran out first
 */
record WarmUp(double seconds, boolean settled) {
  /** The calm to wait for in a new JVM, where slow code is still far from the compiler's notice. */
  static final double COLD = 0.12;

  /** The calm to wait for in a JVM that has run the same code on other sizes. */
  static final double WARM = 0.03;

  /** A time below this share of an earlier one shows that the code has changed. */
  static final double GAIN = 0.85;

  private static final long BATCH_NANOS = 15_000_000;

  /** Compiling for up to this share of the time is the trickle of minor methods that never ends. */
  private static final double TRICKLE = 0.05;

  /**
   * Runs batches of calls until, for {@code calmSeconds} on end, the compiler is idle and the calls
   * have stopped getting faster.
   */
  static WarmUp of(Runnable call, double calmSeconds, double limitSeconds, Heartbeat heartbeat) {
    long start = System.nanoTime();
    double best = Double.POSITIVE_INFINITY;
    double calm = 0;
    while (calm < calmSeconds && System.nanoTime() - start < limitSeconds * 1e9) {
      long compiled = JitMonitor.compiledMillis();
      Batch batch = Batch.run(call, BATCH_NANOS, heartbeat);
      double seconds = batch.secondsPerCall();
      boolean changing = seconds < GAIN * best || compiledMuch(compiled, batch.nanos());
      boolean compiling = JitMonitor.isBusy();
      calm = changing || compiling ? 0 : calm + batch.nanos() / 1e9;
      if (compiling && calmSeconds >= COLD) {
        // New forks warm up together, and their compilers need the cores more than their calls do.
        LockSupport.parkNanos(3 * BATCH_NANOS);
      }
      best = Math.min(best, seconds);
    }
    return new WarmUp(best, calm >= calmSeconds);
  }

  /** Returns whether there was more than a trickle of compiling since a reading of the monitor. */
  static boolean compiledMuch(long millisBefore, long elapsedNanos) {
    return JitMonitor.compiledMillis() - millisBefore > 1 + TRICKLE * elapsedNanos / 1e6;
  }
}
