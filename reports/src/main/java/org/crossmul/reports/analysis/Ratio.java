package org.crossmul.reports.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Units;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A ratio of two times, with a confidence interval. The statistics are on logarithms, where a
 * doubling and a halving are equally far from 1. All three numbers are NaN where there is no ratio.
 */
public record Ratio(double value, double low, double high) {
  public static final Ratio NONE = new Ratio(Double.NaN, Double.NaN, Double.NaN);
  public static final Ratio ONE = new Ratio(1, 1, 1);

  /** Returns Student's interval, which misses the true ratio with probability {@code alpha}. */
  public static Ratio of(
      double meanLog, double standardError, double degreesOfFreedom, double alpha) {
    return around(meanLog, student(degreesOfFreedom, alpha) * standardError);
  }

  /** Returns a ratio from too few forks to have an interval. */
  public static Ratio unbounded(double meanLog) {
    return around(meanLog, Double.POSITIVE_INFINITY);
  }

  /** Returns the time of one finished timing ÷ that of another, with a 95% interval. */
  public static Ratio between(Timing top, Timing bottom) {
    return LogRatio.of(top, bottom).interval(Ranking.ALPHA);
  }

  static Ratio around(double meanLog, double halfWidth) {
    return new Ratio(
        Math.exp(meanLog), Math.exp(meanLog - halfWidth), Math.exp(meanLog + halfWidth));
  }

  /** Returns how many standard errors a two-sided interval reaches to either side. */
  static double student(double degreesOfFreedom, double alpha) {
    return new TDistribution(degreesOfFreedom).inverseCumulativeProbability(1 - alpha / 2);
  }

  /** Returns the geometric mean. Its interval holds however the ratios' errors are related. */
  public static Ratio mean(List<Ratio> ratios) {
    return new Ratio(
        mean(ratios, Ratio::value), mean(ratios, Ratio::low), mean(ratios, Ratio::high));
  }

  private static double mean(List<Ratio> ratios, ToDoubleFunction<Ratio> part) {
    return Math.exp(ratios.stream().mapToDouble(part).map(Math::log).average().orElse(Double.NaN));
  }

  public boolean exists() {
    return !Double.isNaN(value);
  }

  public Ratio inverse() {
    return new Ratio(1 / value, 1 / high, 1 / low);
  }

  public Ratio times(double factor) {
    return new Ratio(factor * value, factor * low, factor * high);
  }

  /** Returns "1.25× (1.18 to 1.32)", or "1.00×" for a time against itself. */
  public String text() {
    return Units.times(value)
        + (low == high ? "" : " (" + Units.figure(low) + " to " + Units.figure(high) + ")");
  }

  /** Returns a table's cell; it is empty where there is no ratio. */
  public Cell cell() {
    return exists() ? Cell.of(text()).withOrder(value) : Cell.EMPTY;
  }
}
