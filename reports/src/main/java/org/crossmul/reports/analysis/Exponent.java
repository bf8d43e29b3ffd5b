package org.crossmul.reports.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.regression.SimpleRegression;

/** Fits ω in cost ∝ n^ω. */
public final class Exponent {
  /** Small sizes are left out: there the overhead of a call hides the algorithm's growth. */
  private static final int RANGE = 4;

  /** Over a narrower range of n, a few percent of noise would swamp the slope. */
  private static final double LEAST_RANGE = 1.5;

  private Exponent() {}

  /**
   * Returns the least-squares slope of ln cost against ln n, from the largest n down to a quarter
   * of it, and further if the sizes so far lie too close. It is NaN if they all do.
   */
  public static double fit(Map<Integer, Double> costBySize) {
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
