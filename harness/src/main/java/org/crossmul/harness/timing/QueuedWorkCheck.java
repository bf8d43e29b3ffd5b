package org.crossmul.harness.timing;

import org.crossmul.harness.operation.Trial;
import org.crossmul.reports.text.Units;

/**
 * Finds an implementation whose {@code run()} only queues its work. A timing loop would queue hours
 * of it, so this comes before any loop.
 */
final class QueuedWorkCheck {
  /** A fetch that takes this many times one whole call has waited for the runs before it. */
  private static final double GROWTH = 6;

  private static final double LEAST_SECONDS = 0.002;
  private static final int MOST_RUNS = 1 << 16;

  /** Either answer must come this often in a row. On a busy core, one try can show anything. */
  private static final int CONFIRMATIONS = 3;

  private QueuedWorkCheck() {}

  /** Throws a {@link TimingFault} if fetching the result takes longer after more runs. */
  static void check(Trials trials, Trial trial) {
    int queued = 0;
    int done = 0;
    int runs = 1;
    double single = Double.POSITIVE_INFINITY;
    while (trial.hasOwnPreparation() && done < CONFIRMATIONS && runs <= MOST_RUNS) {
      single = Math.min(single, trials.run(trial) + trials.fetch(trial));
      int count = runs;
      double running = trials.seconds(() -> repeat(trial, count));
      double fetching = trials.fetch(trial);
      queued = fetching > GROWTH * single + LEAST_SECONDS && fetching > running ? queued + 1 : 0;
      if (queued == CONFIRMATIONS) {
        throw TimingFault.hiddenWork(
            "run() leaves it to another thread or a queue, and result() waits for it: %s runs took %s, and result() then took %s"
                .formatted(Units.count(runs), Units.seconds(running), Units.seconds(fetching)));
      }
      // Runs that do their work at once outlast the fetch.
      done = running > fetching && running > LEAST_SECONDS / 2 ? done + 1 : 0;
      runs *= queued == 0 && done == 0 ? 4 : 1;
    }
  }

  private static void repeat(Trial trial, int runs) {
    for (int i = 0; i < runs; i++) {
      trial.run();
    }
  }
}
