package org.crossmul.testkit;

import java.time.Duration;

/**
 * Time as it would have passed on an idle machine, so that other programs' load does not decide
 * what is left out: the lesser of wall time and this process's CPU time, but at least a third of
 * the wall time.
 */
final class Stopwatch {
  private static final double LEAST_SHARE = 1 / 3.0;

  /** CPU time is dear to read and comes in ticks of up to 10 ms. */
  private static final double REFRESH_SECONDS = 0.1;

  private final long start = System.nanoTime();
  private final double cpuAtStart = cpuSeconds();
  private double refreshedAt;
  private double share = 1;

  double wallSeconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the part of the wall time that counts. */
  double share() {
    double wall = wallSeconds();
    if (wall > refreshedAt + REFRESH_SECONDS) {
      refreshedAt = wall;
      double busy = (cpuSeconds() - cpuAtStart) / wall;
      share = busy < 1 ? Math.max(LEAST_SHARE, busy) : 1;
    }
    return share;
  }

  double seconds() {
    return share() * wallSeconds();
  }

  /** Returns NaN where the platform does not tell. */
  private static double cpuSeconds() {
    var used = ProcessHandle.current().info().totalCpuDuration();
    return used.map(Duration::toNanos).map(nanos -> nanos / 1e9).orElse(Double.NaN);
  }
}
