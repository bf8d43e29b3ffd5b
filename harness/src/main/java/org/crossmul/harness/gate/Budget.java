package org.crossmul.harness.gate;

import java.time.Duration;
import java.util.List;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.console.Terminal;

/**
 * How long a gate may go on timing cells that are still unclear.
 *
 * @param fewestRounds these are run even when the time is up
 */
record Budget(Duration time, int fewestRounds) {
  private static final Duration FIRST_CELL = Duration.ofSeconds(30);
  private static final Duration FURTHER_CELL = Duration.ofSeconds(15);

  /** The default. Slow calls could spend its time before there is any interval. */
  static Budget forCells(int cells) {
    return new Budget(
        FIRST_CELL.plus(FURTHER_CELL.multipliedBy(cells - 1L)), PairedRule.FIRST_LOOK);
  }

  /** A time that the user set. */
  static Budget of(Duration time) {
    return new Budget(time, 1);
  }

  /**
   * Gives each open duel a round, again and again, until all are settled or no further round fits.
   */
  void spend(List<Duel> duels, Terminal terminal) {
    long end = System.nanoTime() + time.toNanos();
    try (Progress progress = new Progress(terminal, time.toMillis() / 1e3)) {
      long latest = 0;
      for (int round = 0; round < fewestRounds || System.nanoTime() + latest - end < 0; round++) {
        long roundStart = System.nanoTime();
        List<Duel> open = duels.stream().filter(Duel::isOpen).toList();
        if (open.isEmpty()) {
          return;
        }
        for (Duel duel : open) {
          long start = System.nanoTime();
          duel.round(progress);
          progress.advance((System.nanoTime() - start) / 1e9);
        }
        latest = System.nanoTime() - roundStart;
      }
    }
  }
}
