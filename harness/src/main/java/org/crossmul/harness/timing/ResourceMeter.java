package org.crossmul.harness.timing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Adds up the heap that all threads allocate, and the process's CPU time, over iterations. */
final class ResourceMeter {
  /** What JMH and this class allocate in an iteration stays below this, and is not charged. */
  private static final long OWN_BYTES = 16_384;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private long calls;
  private long bytes;
  private long cpu;
  private long time;

  /** Runs one iteration, and counts what it used. */
  JmhLoop.Iteration measure(JmhLoop loop, Runnable call) {
    long startBytes = allocated();
    long startCompiled = JitMonitor.compiledMillis();
    long startCpu = IdleMonitor.cpuNanos();
    long start = System.nanoTime();
    JmhLoop.Iteration iteration = loop.iterate(call);
    long elapsed = System.nanoTime() - start;
    time += elapsed;
    cpu += IdleMonitor.cpuNanos() - startCpu;
    // The compiler's threads are not the engine's.
    cpu -= Math.min(elapsed, (JitMonitor.compiledMillis() - startCompiled) * 1_000_000);
    bytes += Math.max(0, allocated() - startBytes - OWN_BYTES);
    calls += iteration.calls();
    return iteration;
  }

  private long allocated() {
    long sum = 0;
    for (long count : threads.getThreadAllocatedBytes(threads.getAllThreadIds())) {
      sum += Math.max(0, count);
    }
    return sum;
  }

  double bytesPerCall() {
    return (double) bytes / calls;
  }

  double bytesPerSecond() {
    return 1e9 * bytes / time;
  }

  /** The system counts CPU time in ticks of 10 ms, which can overshoot what the cores can give. */
  double coresUsed() {
    return Math.max(0, Math.min((double) cpu / time, Runtime.getRuntime().availableProcessors()));
  }
}
