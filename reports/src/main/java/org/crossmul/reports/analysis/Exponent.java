package org.crossmul.reports.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Units;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * ω in cost ∝ n^ω.
 *
 * @param margin half of the width of its 95% interval
 */
public record Exponent(double value, double margin) {
  /** Counts are fitted from the largest n ÷ this upwards, where the recursion is deepest. */
  private static final int RANGE = 4;

  /** Over a narrower range of n, the slope of the counts means little. */
  private static final double LEAST_RANGE = 1.5;

  /**
   * Times are fitted from the largest n ÷ this upwards: three doublings, and a little more to
   * include 500 or 250.
   */
  private static final double TIMED_RANGE = 8.5;

  /** Times must span about two doublings of n, in three sizes, so that any curvature shows. */
  private static final double LEAST_TIMED_RANGE = 3.8;

  private static final int LEAST_SIZES = 3;

  /** In a shorter call, the overhead hides the algorithm's growth. */
  private static final double LEAST_SECONDS = 1e-4;

  /** A wider interval could not tell n^2.5 from n³. */
  private static final double WIDEST_MARGIN = 0.25;

  /**
   * Fits a line to ln time against ln n. Its interval covers both the distance of the times from
   * the line and the scatter between their forks. There is none if the sizes are too few, too close
   * or too small, if a size has a single fork, or if the interval would be too wide to say
   * anything.
   *
   * @param squares finished timings, from the smallest size up
   */
  static Optional<Exponent> ofTimes(List<Timing> squares) {
    int largest = squares.isEmpty() ? 0 : size(squares.get(squares.size() - 1));
    List<Timing> fitted =
        squares.stream()
            .filter(t -> size(t) * TIMED_RANGE >= largest && t.seconds() >= LEAST_SECONDS)
            .toList();
    if (fitted.size() < LEAST_SIZES
        || size(fitted.get(0)) * LEAST_TIMED_RANGE > largest
        || fitted.stream().anyMatch(timing -> timing.forks().size() < 2)) {
      return Optional.empty();
    }
    var regression = new SimpleRegression();
    fitted.forEach(t -> regression.addData(Math.log(size(t)), Math.log(t.seconds())));
    double ofCurvature =
        Ratio.student(fitted.size() - 2, Ranking.ALPHA) * regression.getSlopeStdErr();
    double margin = Math.max(ofCurvature, marginOfForks(fitted, regression.getXSumSquares()));
    return margin <= WIDEST_MARGIN
        ? Optional.of(new Exponent(regression.getSlope(), margin))
        : Optional.empty();
  }

  /** The slope is Σ (xᵢ − x̄)·yᵢ ÷ Σ (xᵢ − x̄)², so its variance follows from those of the yᵢ. */
  private static double marginOfForks(List<Timing> fitted, double squaresOfX) {
    double centre = fitted.stream().mapToDouble(t -> Math.log(size(t))).average().orElseThrow();
    double variance = 0;
    int freedom = 0;
    for (Timing timing : fitted) {
      double weight = (Math.log(size(timing)) - centre) / squaresOfX;
      variance += weight * weight * LogRatio.forkVariance(timing) / timing.forks().size();
      freedom += timing.forks().size() - 1;
    }
    return Ratio.student(freedom, Ranking.ALPHA) * Math.sqrt(variance);
  }

  private static int size(Timing timing) {
    return timing.workload().shape().n();
  }

  public Cell cell() {
    return Cell.of(text()).withOrder(value);
  }

  /** Returns "2.93 ± 0.08". The margin is rounded up. */
  public String text() {
    return Units.decimals(value, 2) + " ± " + Units.decimals(Math.ceil(100 * margin) / 100, 2);
  }

  /**
   * Returns the least-squares slope of the logarithm of an exact count against ln n, from the
   * largest n down to a quarter of it, and further if the sizes so far lie too close. It is NaN if
   * they all do.
   */
  public static double ofCounts(Map<Integer, Double> costBySize) {
    List<Integer> sizes =
        costBySize.entrySet().stream()
            .filter(cost -> cost.getKey() > 0 && cost.getValue() > 0)
            .map(Map.Entry::getKey)
            .sorted(Comparator.reverseOrder())
            .toList();
    var regression = new SimpleRegression();
    double range = 1;
    for (int n : sizes) {
      double rangeWithIt = (double) sizes.get(0) / n;
      if (rangeWithIt > RANGE && range >= LEAST_RANGE) {
        break;
      }
      regression.addData(Math.log(n), Math.log(requireNonNull(costBySize.get(n))));
      range = rangeWithIt;
    }
    return range < LEAST_RANGE ? Double.NaN : regression.getSlope();
  }
}
