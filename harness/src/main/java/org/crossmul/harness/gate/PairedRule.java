package org.crossmul.harness.gate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Timing.Fork;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * The decision rule for two builds timed side by side. Each pair of forks gives one log ratio, so
 * whatever slows both forks cancels.
 *
 * <p>Testing after every pair would give noise many chances to look like a change. So the samples
 * are looked at only after fixed numbers of pairs and once at the end, and the error rate is
 * divided among those looks and among the benchmark cases (Bonferroni). The last look gets the
 * most, since no later one makes up for it.
 *
 * @param benchmarks how many benchmark cases the gate compares
 */
record PairedRule(int benchmarks) {
  static final double ALPHA = 0.05;

  private static final List<Integer> LOOKS = List.of(4, 6, 9, 14, 22);
  private static final double LAST_ALPHA = 0.6 * ALPHA;
  private static final double EARLY_ALPHA = (ALPHA - LAST_ALPHA) / LOOKS.size();

  static final int FIRST_LOOK = LOOKS.get(0);

  /** No pair is timed beyond this many. */
  static final int MOST_PAIRS = 40;

  /** Returns the change in a benchmark case whose sampling has ended. */
  Ratio change(List<Fork> base, List<Fork> next, double threshold) {
    return settledEarly(base, next, threshold).orElseGet(() -> interval(base, next, LAST_ALPHA));
  }

  /** Returns whether to stop sampling a benchmark case. */
  boolean isSettled(List<Fork> base, List<Fork> next, double threshold) {
    return base.size() >= MOST_PAIRS || settledEarly(base, next, threshold).isPresent();
  }

  /**
   * A slowdown must be clear by half of the threshold, or an early look would often take one just
   * under the threshold for one over it.
   */
  private Optional<Ratio> settledEarly(List<Fork> base, List<Fork> next, double threshold) {
    if (!LOOKS.contains(base.size())) {
      return Optional.empty();
    }
    Ratio change = interval(base, next, EARLY_ALPHA);
    boolean clear =
        switch (SpeedVerdict.of(change, threshold)) {
          case SLOWER -> change.low() > 1 + threshold / 2;
          case FASTER, UNCHANGED -> true;
          case INCONCLUSIVE -> false;
        };
    return clear ? Optional.of(change) : Optional.empty();
  }

  private Ratio interval(List<Fork> base, List<Fork> next, double alpha) {
    DescriptiveStatistics logs = new DescriptiveStatistics();
    IntStream.range(0, base.size())
        .forEach(i -> logs.addValue(next.get(i).logRatioTo(base.get(i))));
    long n = logs.getN();
    if (n < 2) {
      return Ratio.unbounded(logs.getMean());
    }
    double standardError = logs.getStandardDeviation() / Math.sqrt((double) n);
    return Ratio.of(logs.getMean(), standardError, (double) (n - 1), alpha / benchmarks);
  }
}
