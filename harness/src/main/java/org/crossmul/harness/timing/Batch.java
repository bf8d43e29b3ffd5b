package org.crossmul.harness.timing;

import org.crossmul.harness.worker.Heartbeat;

/** Whole calls, one after the other, and the time that they took together. */
record Batch(long calls, long nanos) {
  /** Repeats the call until {@code leastNanos} have passed. */
  static Batch run(Runnable call, long leastNanos, Heartbeat heartbeat) {
    heartbeat.enter("");
    long start = System.nanoTime();
    long calls = 0;
    long elapsed;
    // The clock is read ever more rarely, so that it adds little to a short call.
    do {
      for (long end = calls + 1 + calls / 16; calls < end; calls++) {
        call.run();
      }
      elapsed = System.nanoTime() - start;
    } while (elapsed < leastNanos);
    heartbeat.leave();
    return new Batch(calls, elapsed);
  }

  double secondsPerCall() {
    return nanos / 1e9 / calls;
  }
}
