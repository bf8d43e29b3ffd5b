package org.crossmul.harness.timing;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Adds up the heap that all threads allocate, and the process's CPU time, over iterations. */
final class ResourceMeter {
  /** What JMH and this class allocate in an iteration stays below this, and is not charged. */
  private static final long OWN_BYTES = 4096;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final OperatingSystemMXBean system =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
  private final long controller;

  private long startBytes;
  private long startCpu;
  private long startTime;
  private long calls;
  private long bytes;
  private long cpu;
  private long time;

  /** Makes a meter that leaves out the thread which steers JMH. */
  @SuppressWarnings("deprecation") // Its successor, threadId(), needs JDK 19.
  ResourceMeter(Thread controller) {
    this.controller = controller.getId();
  }

  private ResourceMeter() {
    controller = -1;
  }

  static ResourceMeter ofAllThreads() {
    return new ResourceMeter();
  }

  void start() {
    startBytes = allocated();
    startCpu = system.getProcessCpuTime();
    startTime = System.nanoTime();
  }

  void stop(long callsMade) {
    time += System.nanoTime() - startTime;
    cpu += system.getProcessCpuTime() - startCpu;
    bytes += Math.max(0, allocated() - startBytes - OWN_BYTES);
    calls += callsMade;
  }

  private long allocated() {
    long[] ids = Arrays.stream(threads.getAllThreadIds()).filter(id -> id != controller).toArray();
    return Arrays.stream(threads.getThreadAllocatedBytes(ids)).filter(count -> count > 0).sum();
  }

  double bytesPerCall() {
    return (double) bytes / calls;
  }

  /** The system counts CPU time in ticks of 10 ms, which can overshoot what the cores can give. */
  double coresUsed() {
    return Math.min((double) cpu / time, Runtime.getRuntime().availableProcessors());
  }
}
