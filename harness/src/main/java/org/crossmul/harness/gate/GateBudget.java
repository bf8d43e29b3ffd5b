package org.crossmul.harness.gate;

import java.time.Duration;
import java.util.List;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ProgressBar;

/**
 * How long a gate may go on timing benchmark cases that are still unclear.
 *
 * @param fewestRounds these are run even when the time is up
 */
record GateBudget(Duration time, int fewestRounds) {
  private static final Duration FIRST_CASE = Duration.ofSeconds(30);
  private static final Duration FURTHER_CASE = Duration.ofSeconds(15);

  /** The default. Slow calls could spend its time before there is any interval. */
  static GateBudget forBenchmarks(int benchmarks) {
    return new GateBudget(
        FIRST_CASE.plus(FURTHER_CASE.multipliedBy(benchmarks - 1L)), PairedRule.FIRST_LOOK);
  }

  /** A time that the user set. */
  static GateBudget of(Duration time) {
    return new GateBudget(time, 1);
  }

  /** Gives each open comparison a round in turn, until all are settled or no further round fits. */
  void spend(List<BuildComparison> comparisons, Console console) {
    long end = System.nanoTime() + time.toNanos();
    try (ProgressBar progress = new ProgressBar(console, time.toMillis() / 1e3)) {
      long latest = 0;
      for (int round = 0; round < fewestRounds || System.nanoTime() + latest - end < 0; round++) {
        long roundStart = System.nanoTime();
        List<BuildComparison> open = comparisons.stream().filter(BuildComparison::isOpen).toList();
        if (open.isEmpty()) {
          return;
        }
        for (BuildComparison comparison : open) {
          long start = System.nanoTime();
          comparison.round(progress);
          progress.advance((System.nanoTime() - start) / 1e9);
        }
        latest = System.nanoTime() - roundStart;
      }
    }
  }
}
