package org.crossmul.harness.gate;

import java.util.List;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Timing.Fork;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * The decision rule for two stored runs. Times are divided by each run's yardstick, and the forks
 * of one run are set against those of the other, with the error rate divided among the benchmark
 * cases.
 *
 * <p>Three forks say little about their own variance. So each case's variance is moved towards the
 * mean of the others, which adds a few degrees of freedom (a moderated t).
 */
final class YardstickRule {
  /** The most degrees of freedom that a benchmark case borrows from the others. */
  private static final int BORROWED = 6;

  /** A run's yardstick samples drift together, so they count as this many independent ones. */
  private static final int YARDSTICK_SAMPLES = 4;

  private YardstickRule() {}

  /** The forks of one benchmark case in both runs, and both runs' yardstick samples. */
  record Sample(
      List<Fork> base, List<Fork> next, List<Double> baseYardstick, List<Double> nextYardstick) {
    private int degreesOfFreedom() {
      return base.size() + next.size() - 2;
    }

    private double squaredDeviations() {
      return times(base).getPopulationVariance() * base.size()
          + times(next).getPopulationVariance() * next.size();
    }
  }

  /** Returns the change of each benchmark case, in order. */
  static List<Ratio> changes(List<Sample> samples) {
    double squares = samples.stream().mapToDouble(Sample::squaredDeviations).sum();
    int freedom = samples.stream().mapToInt(Sample::degreesOfFreedom).sum();
    double alpha = PairedRule.ALPHA / samples.size();
    return samples.stream()
        .map(s -> change(s, squares - s.squaredDeviations(), freedom - s.degreesOfFreedom(), alpha))
        .toList();
  }

  private static Ratio change(Sample s, double otherSquares, int otherFreedom, double alpha) {
    DescriptiveStatistics baseLogs = logs(s.baseYardstick().stream());
    DescriptiveStatistics nextLogs = logs(s.nextYardstick().stream());
    double drift = nextLogs.getPercentile(50) - baseLogs.getPercentile(50);
    double meanLog = times(s.next()).getMean() - times(s.base()).getMean() - drift;
    if (s.base().size() < 2 || s.next().size() < 2) {
      return Ratio.unbounded(meanLog);
    }
    int priorFreedom = Math.min(BORROWED, otherFreedom);
    double priorSquares =
        priorFreedom == 0 ? 0 : priorFreedom * Math.max(0, otherSquares) / otherFreedom;
    int freedom = s.degreesOfFreedom() + priorFreedom;
    // A case that is noisier than the others is not made to look as steady as they are.
    double variance =
        Math.max(
            s.squaredDeviations() / s.degreesOfFreedom(),
            (s.squaredDeviations() + priorSquares) / freedom);
    double ofForks = variance * (1.0 / s.base().size() + 1.0 / s.next().size());
    double ofDrift = (robustVariance(baseLogs) + robustVariance(nextLogs)) / YARDSTICK_SAMPLES;
    return Ratio.of(meanLog, Math.sqrt(ofForks + ofDrift), freedom, alpha);
  }

  /** The quartiles of a normal distribution are 1.349 standard deviations apart. */
  private static double robustVariance(DescriptiveStatistics values) {
    return Math.pow((values.getPercentile(75) - values.getPercentile(25)) / 1.349, 2);
  }

  private static DescriptiveStatistics times(List<Fork> forks) {
    return logs(forks.stream().map(Fork::seconds));
  }

  private static DescriptiveStatistics logs(Stream<Double> values) {
    return new DescriptiveStatistics(values.mapToDouble(Math::log).toArray());
  }
}
