package org.crossmul.reports.analysis;

import java.util.List;
import java.util.Optional;
import org.crossmul.reports.results.Timing;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * The logarithm of one time ÷ another, and how it scatters from fork to fork.
 *
 * @param variance of the log ratio of one fork on each side; 0 without a degree of freedom
 * @param ofTurns the part of that variance which the noise from turn to turn alone implies
 * @param weight the variance of {@code mean} is {@code weight · variance}
 */
record LogRatio(double mean, double variance, double ofTurns, int degreesOfFreedom, double weight) {

  /** JVMs that run the same code have been seen to differ by nearly this factor. */
  private static final double ONE_FORK_FACTOR = 2;

  /** A difference this small never counts as a lead, even if the forks happen to agree. */
  private static final double LEAST_HALF_WIDTH = 0.02;

  /** The most degrees of freedom that one ratio borrows from others. */
  private static final int MOST_BORROWED = 8;

  /**
   * Compares turn with turn in the groups that both timings share, and otherwise fork with fork.
   */
  static LogRatio of(Timing top, Timing bottom) {
    return paired(top, bottom).orElseGet(() -> unpaired(top, bottom));
  }

  private static Optional<LogRatio> paired(Timing top, Timing bottom) {
    var logs = new DescriptiveStatistics();
    var ofTurns = new DescriptiveStatistics();
    for (Timing.Fork fork : top.forks()) {
      for (Timing.Fork other : bottom.forks()) {
        if (fork.group() != null && fork.group().equals(other.group())) {
          logs.addValue(fork.logRatioTo(other));
          ofTurns.addValue(varianceOfTurns(fork, other));
          break;
        }
      }
    }
    int groups = (int) logs.getN();
    // With only one shared group out of several, pairing would ignore the scatter of the rest.
    int wanted = Math.min(2, Math.min(top.forks().size(), bottom.forks().size()));
    return groups < wanted
        ? Optional.empty()
        : Optional.of(
            new LogRatio(
                logs.getMean(), logs.getVariance(), ofTurns.getMean(), groups - 1, 1.0 / groups));
  }

  /** Returns the variance of the mean of two forks' log ratios, as their own scatter shows it. */
  private static double varianceOfTurns(Timing.Fork top, Timing.Fork bottom) {
    double[] logs = Timing.Fork.logRatios(top.samples(), bottom.samples()).toArray();
    return StatUtils.variance(logs) / logs.length;
  }

  private static LogRatio unpaired(Timing top, Timing bottom) {
    int above = top.forks().size();
    int below = bottom.forks().size();
    int freedom = above + below - 2;
    double squares = (above - 1) * forkVariance(top) + (below - 1) * forkVariance(bottom);
    return new LogRatio(
        Math.log(top.seconds() / bottom.seconds()),
        freedom == 0 ? 0 : 2 * squares / freedom,
        0,
        freedom,
        (1.0 / above + 1.0 / below) / 2);
  }

  /** Returns the variance of the logarithms of the forks' times; 0 for one fork. */
  static double forkVariance(Timing timing) {
    return StatUtils.variance(
        timing.forks().stream().mapToDouble(fork -> Math.log(fork.seconds())).toArray());
  }

  /** Returns the ratio of two ratios that come from different forks. */
  LogRatio over(LogRatio other) {
    double both = weight + other.weight;
    return new LogRatio(
        mean - other.mean,
        (weight * variance + other.weight * other.variance) / both,
        (weight * ofTurns + other.weight * other.ofTurns) / both,
        Math.min(degreesOfFreedom, other.degreesOfFreedom),
        both);
  }

  Ratio interval(double alpha) {
    return interval(List.of(), 0, alpha);
  }

  /**
   * Returns the ratio with its interval. A few forks say little about their own variance, so it is
   * moved towards that of similar ratios (a moderated t), but never lowered by them. It is also
   * never less than the noise of the turns implies.
   *
   * @param available the degrees of freedom in {@code similar} that are not this ratio's own
   */
  Ratio interval(List<LogRatio> similar, int available, double alpha) {
    double freedomOfSimilar = similar.stream().mapToInt(LogRatio::degreesOfFreedom).sum();
    int borrowed = (int) Math.min(MOST_BORROWED, Math.min(available, freedomOfSimilar));
    int freedom = degreesOfFreedom + borrowed;
    // More forks never give a wider interval than one would, unless they disagree.
    double halfWidth = Math.log(ONE_FORK_FACTOR) + Math.sqrt(variance);
    if (freedom > 0) {
      double varianceOfSimilar =
          borrowed == 0
              ? 0
              : similar.stream().mapToDouble(r -> r.variance * r.degreesOfFreedom).sum()
                  / freedomOfSimilar;
      double moderated =
          Math.max(
              Math.max(variance, ofTurns),
              (degreesOfFreedom * variance + borrowed * varianceOfSimilar) / freedom);
      halfWidth =
          Math.min(halfWidth, Ratio.student(freedom, alpha) * Math.sqrt(weight * moderated));
    }
    return Ratio.around(mean, Math.max(LEAST_HALF_WIDTH, halfWidth));
  }
}
