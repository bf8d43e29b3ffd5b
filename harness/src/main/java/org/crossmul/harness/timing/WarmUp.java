package org.crossmul.harness.timing;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import org.crossmul.harness.effort.SamplingPlan;

/** Repeats a call until its code is compiled. One instance serves a whole fork. */
final class WarmUp {
  /** The stable seconds to wait for in a new JVM, where slow code is far from being compiled. */
  static final double COLD = 0.12;

  /** The stable seconds to wait for in a JVM that has run the same code on other sizes. */
  static final double WARM = 0.03;

  /** A time below this share of an earlier one shows that the code has changed. */
  static final double GAIN = 0.85;

  /** Compiling for up to this share of the time is ignored: minor methods never stop coming. */
  private static final double MINOR_COMPILING = 0.5;

  /** The longest that one fork waits for calls to stop boxing vectors: some never do. */
  private static final double BOXING_SECONDS = 3;

  /** In bytes a second. Code that boxes its vectors allocates far more. */
  private static final double MUCH_ALLOCATION = 5e7;

  private final JmhLoop loop;
  private final double limitSeconds;
  private double boxingSeconds;

  /**
   * How a warm-up ended.
   *
   * @param seconds the best time of one call
   * @param settled false if the time ran out first
   */
  record WarmTime(double seconds, boolean settled) {}

  WarmUp(JmhLoop loop, double limitSeconds) {
    this.loop = loop;
    this.limitSeconds = limitSeconds;
  }

  /**
   * Runs iterations until, for {@code stableSeconds} in a row, the compiler is idle and the calls
   * have stopped getting faster.
   *
   * <p>Vector code that is not yet compiled is so slow that a path which each call takes only a few
   * times needs seconds to get compiled. So this waits for such code too.
   */
  WarmTime run(Runnable call, double stableSeconds) {
    long start = System.nanoTime();
    double best = Double.POSITIVE_INFINITY;
    double stable = 0;
    while (stable < stableSeconds && System.nanoTime() - start < limitSeconds * 1e9) {
      long compiled = JitMonitor.compiledMillis();
      var meter = new ResourceMeter();
      JmhLoop.Iteration iteration = meter.measure(loop, call);
      double elapsed = iteration.seconds() * iteration.calls();
      boolean compiledMuch =
          JitMonitor.compiledMillis() - compiled > 1 + MINOR_COMPILING * elapsed * 1e3;
      boolean compiling = JitMonitor.isCompilingImplementation();
      boolean allocating = meter.bytesPerSecond() > MUCH_ALLOCATION;
      boolean boxing =
          allocating
              && !compiling
              && boxingSeconds < BOXING_SECONDS
              && StackSamples.areInVectorApi(loop, call);
      boxingSeconds += boxing ? 2 * elapsed : 0;
      boolean changing = iteration.seconds() < GAIN * best || (allocating && isHeapNew());
      stable = changing || compiledMuch || compiling || boxing ? 0 : stable + elapsed;
      if (compiling) {
        // The compiler needs the cores more than the calls do.
        LockSupport.parkNanos(SamplingPlan.TURN.toNanos() * (stableSeconds >= COLD ? 3 : 1));
      }
      best = Math.min(best, iteration.seconds());
    }
    return new WarmTime(best, stable >= stableSeconds);
  }

  /** Until the young generation has been filled twice, allocation pays for new pages. */
  private static boolean isHeapNew() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionCount)
            .sum()
        < 2;
  }
}
