package org.crossmul.harness.timing;

import org.crossmul.harness.operations.Trial;
import org.crossmul.reports.text.Units;

/**
 * Finds a contender whose {@code run()} only queues its work. A timing loop would queue hours of
 * it, so this comes before any loop.
 */
final class Backlog {
  /**
   * After many runs, a result that takes this many times a whole single call has waited for them.
   */
  private static final double GROWTH = 6;

  private static final double LEAST_SECONDS = 0.002;
  private static final int MOST_RUNS = 1 << 16;

  /** A pause of the machine does not strike the long batch this often in a row. */
  private static final int CONFIRMATIONS = 4;

  private Backlog() {}

  /**
   * Throws a {@link Fault} if fetching the result takes the longer, the more runs came before it.
   */
  static void check(Trials trials, Trial trial) {
    int confirmed = 0;
    for (int runs = 16; runs <= MOST_RUNS; runs *= confirmed == 0 ? 8 : 1) {
      double once = trials.run(trial);
      double single = once + trials.fetch(trial);
      // A call that is long by itself cannot be repeated often enough to queue much.
      if (once > JmhLoop.ITERATION.toNanos() / 1e9 / 16) {
        return;
      }
      int count = runs;
      double running = trials.seconds(() -> repeat(trial, count));
      double fetching = trials.fetch(trial);
      confirmed =
          fetching > GROWTH * single + LEAST_SECONDS && fetching > running ? confirmed + 1 : 0;
      if (confirmed == CONFIRMATIONS) {
        throw Fault.hiddenWork(
            "run() leaves it to another thread or a queue, and result() waits for it: %s runs took %s, and result() then took %s"
                .formatted(Units.count(runs), Units.seconds(running), Units.seconds(fetching)));
      }
      if (running > 2 * single && running > 2 * fetching) {
        return;
      }
    }
  }

  private static void repeat(Trial trial, int runs) {
    for (int i = 0; i < runs; i++) {
      trial.run();
    }
  }
}
