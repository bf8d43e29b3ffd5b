package org.crossmul.harness.gate;

import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.reports.results.Timing.Fork;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * The decision rule for two builds timed side by side. Each pair of forks gives one log ratio, so
 * whatever slows both forks cancels.
 *
 * <p>Sampling until the answer is clear gives chance many tries. So the samples are looked at only
 * after fixed numbers of pairs and once at the end, and the error rate is divided among those looks
 * and among the cells (Bonferroni).
 *
 * @param cells how many cells the gate compares
 */
record PairedRule(int cells) {
  static final double ALPHA = 0.05;

  private static final List<Integer> LOOKS = List.of(4, 6, 9, 14, 22);

  static final int FIRST_LOOK = LOOKS.get(0);

  /** No pair is timed beyond this many. */
  static final int MOST_PAIRS = 40;

  Change change(List<Fork> base, List<Fork> next) {
    DescriptiveStatistics logs = new DescriptiveStatistics();
    IntStream.range(0, base.size())
        .forEach(i -> logs.addValue(Math.log(next.get(i).seconds() / base.get(i).seconds())));
    long n = logs.getN();
    if (n < 2) {
      return Change.unbounded(logs.getMean());
    }
    double alpha = ALPHA / cells / (LOOKS.size() + 1);
    return Change.of(
        logs.getMean(),
        logs.getStandardDeviation() / Math.sqrt((double) n),
        (double) (n - 1),
        alpha);
  }

  /**
   * Returns whether to stop sampling a cell. A slowdown must be clear by half of the threshold, or
   * an early look would often take one just under the threshold for one over it.
   */
  boolean isSettled(List<Fork> base, List<Fork> next, double threshold) {
    if (!LOOKS.contains(base.size())) {
      return base.size() >= MOST_PAIRS;
    }
    Change change = change(base, next);
    return switch (change.reading(threshold)) {
      case SLOWER -> change.low() > 1 + threshold / 2;
      case FASTER, UNCHANGED -> true;
      case INCONCLUSIVE -> false;
    };
  }
}
