package org.crossmul.harness.timing;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Samples the stacks of the running threads while a call is repeated. Nothing is timed. */
final class StackSamples {
  private static final int DEPTH = 24;
  private static final long PAUSE_NANOS = 1_500_000;
  private static final int FEW = 6;

  private StackSamples() {}

  /** Returns the stacks, innermost frame first, of the threads in Java code at each moment. */
  static List<List<StackTraceElement>> of(JmhLoop loop, Runnable call, int moments) {
    var sampling =
        CompletableFuture.supplyAsync(
            () -> sample(moments), task -> new Thread(task, "crossmul-sampler").start());
    do {
      loop.iterate(call);
    } while (!sampling.isDone());
    return sampling.join();
  }

  /** Compiled vector code never stops inside the Vector API, since all of that is inlined. */
  static boolean areInVectorApi(JmhLoop loop, Runnable call) {
    return of(loop, call, FEW).stream()
        .flatMap(List::stream)
        .anyMatch(frame -> frame.getClassName().startsWith("jdk.incubator.vector."));
  }

  private static List<List<StackTraceElement>> sample(int moments) {
    List<List<StackTraceElement>> stacks = new ArrayList<>();
    for (int i = 0; i < moments; i++) {
      LockSupport.parkNanos(PAUSE_NANOS);
      for (ThreadInfo thread :
          ManagementFactory.getThreadMXBean().dumpAllThreads(false, false, DEPTH)) {
        List<StackTraceElement> stack = List.of(thread.getStackTrace());
        if (thread.getThreadState() == Thread.State.RUNNABLE
            && !stack.isEmpty()
            && !stack.get(0).isNativeMethod()) {
          stacks.add(stack);
        }
      }
    }
    return stacks;
  }
}
