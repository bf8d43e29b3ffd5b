package org.crossmul.harness.timing;

import java.util.function.IntFunction;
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

  /** The seconds of some runs in a row, and of the fetch after them. */
  record Batch(double running, double fetching) {
    double seconds() {
      return running + fetching;
    }
  }

  private QueuedWorkCheck() {}

  /** Throws a {@link TimingFault} if fetching the result takes longer after more runs. */
  static void check(Trials trials, Trial trial) {
    if (trial.hasOwnPreparation()) {
      check(runs -> new Batch(trials.seconds(() -> repeat(trial, runs)), trials.fetch(trial)));
    }
  }

  static void check(IntFunction<Batch> batches) {
    int queued = 0;
    int done = 0;
    int runs = 1;
    double before = batches.apply(1).seconds();
    while (done < CONFIRMATIONS && runs <= MOST_RUNS) {
      Batch batch = batches.apply(runs);
      double running = batch.running();
      double fetching = batch.fetching();
      // A slow copy can become slower, when it loses its compiled code. So the single calls to
      // compare with are those just before and after, and not the fastest so far.
      double after = batches.apply(1).seconds();
      boolean grew = runs > GROWTH && fetching > GROWTH * Math.max(before, after) + LEAST_SECONDS;
      before = after;
      queued = grew && fetching > running ? queued + 1 : 0;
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
