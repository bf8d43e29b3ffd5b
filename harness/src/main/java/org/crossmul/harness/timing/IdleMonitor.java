package org.crossmul.harness.timing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * Makes sure that a fork leaves the cores to the others between its turns. A thread pool may spin
 * for a while after a call, as OpenBLAS's and OpenMP's do, or for ever.
 */
final class IdleMonitor {
  /** Longer than Intel's OpenMP spins, which is 200 ms. */
  private static final long LONGEST_WAIT_NANOS = 300_000_000;

  /** The system counts CPU time in ticks of up to this length. */
  private static final long TICK_NANOS = 16_000_000;

  private static final long POLL_NANOS = 1_000_000;
  private static final OperatingSystemMXBean SYSTEM =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

  /** Linux lists the threads of this process here. */
  private final File threads;

  private boolean windsDownSlowly;
  private long cpuAtRest = -1;
  private long compiledAtRest;

  IdleMonitor(File threads) {
    this.threads = threads;
  }

  IdleMonitor() {
    this(new File("/proc/self/task"));
  }

  static long cpuNanos() {
    return SYSTEM.getProcessCpuTime();
  }

  /**
   * Waits until no other thread of this process is running. Returns false if the wait timed out,
   * unless the compiler was the cause.
   */
  boolean rest() {
    long start = System.nanoTime();
    long compiled = JitMonitor.compiledMillis();
    boolean busy;
    do {
      LockSupport.parkNanos(POLL_NANOS);
      busy = isBusy();
    } while (busy && System.nanoTime() - start < LONGEST_WAIT_NANOS);
    compiledAtRest = JitMonitor.compiledMillis();
    cpuAtRest = cpuNanos();
    return !busy
        || (compiledAtRest - compiled) * 1_000_000 > LONGEST_WAIT_NANOS / 4
        || JitMonitor.isBusy();
  }

  /**
   * Returns the CPU seconds that this process has used since it came to rest, compiling aside. A
   * single tick is no evidence, and counts as 0.
   */
  double wake() {
    if (cpuAtRest < 0) {
      return 0;
    }
    long used = cpuNanos() - cpuAtRest - (JitMonitor.compiledMillis() - compiledAtRest) * 1_000_000;
    cpuAtRest = -1;
    windsDownSlowly |= used > TICK_NANOS;
    return used <= TICK_NANOS || JitMonitor.isBusy() ? 0 : used / 1e9;
  }

  /** Outside Linux only the CPU time tells. That is slow to read, so it is read only in doubt. */
  private boolean isBusy() {
    File[] all = threads.listFiles();
    if (all != null) {
      return Arrays.stream(all).filter(IdleMonitor::isRunning).count() > 1;
    }
    if (!windsDownSlowly) {
      return false;
    }
    long before = cpuNanos();
    LockSupport.parkNanos(3 * TICK_NANOS);
    return cpuNanos() - before > TICK_NANOS;
  }

  /** A thread's line is "id (name) state …", and its name has up to 15 bytes. */
  private static boolean isRunning(File thread) {
    try (InputStream in = new FileInputStream(new File(thread, "stat"))) {
      String line = new String(in.readNBytes(48), ISO_8859_1);
      return line.startsWith("R", line.lastIndexOf(')') + 2);
    } catch (IOException ended) {
      return false;
    }
  }
}
