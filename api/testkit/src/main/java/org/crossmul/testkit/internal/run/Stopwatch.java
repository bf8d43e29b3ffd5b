package org.crossmul.testkit.internal.run;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Time as it would have passed on an idle machine, so that other programs' load does not decide
 * what is left out. Only the thread that made it may read it.
 */
final class Stopwatch {
  /** However little CPU time is used, this share of the wall time counts. */
  private static final double LEAST_SHARE = 0.125;

  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final Object SYSTEM = ManagementFactory.getOperatingSystemMXBean();

  private final long wallAtStart = System.nanoTime();
  private final long threadAtStart = threadNanos();
  private final long processAtStart = processNanos();

  double wallSeconds() {
    return (System.nanoTime() - wallAtStart) / 1e9;
  }

  /** Returns the longer of this thread's work, and all threads' work shared among processors. */
  double seconds() {
    double wall = wallSeconds();
    if (threadAtStart < 0 || processAtStart < 0) {
      return wall;
    }
    long busy =
        Math.max(threadNanos() - threadAtStart, (processNanos() - processAtStart) / PROCESSORS);
    return Math.min(wall, Math.max(LEAST_SHARE * wall, busy / 1e9));
  }

  /** Returns −1 if the platform does not measure it. */
  private static long threadNanos() {
    return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
  }

  /** Returns −1 if the platform does not measure it. */
  private static long processNanos() {
    return SYSTEM instanceof OperatingSystemMXBean system ? system.getProcessCpuTime() : -1;
  }
}
