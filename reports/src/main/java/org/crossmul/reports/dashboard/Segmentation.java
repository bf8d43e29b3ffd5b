package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * Cuts a noisy series into segments of constant value, by optimal partitioning: the cuts minimise
 * the squared distances from the segments' means, plus a penalty for each cut.
 */
final class Segmentation {
  /** A segment has at least this length. Shorter bursts, as from a busy machine, are ignored. */
  static final int SHORTEST = 3;

  private static final int WINDOW = 2 * SHORTEST - 1;

  /** The median of |x − y| for independent normal x and y, in standard deviations. */
  private static final double MEDIAN_DIFFERENCE = 0.954;

  private static final double LEAST_NOISE = 0.01;

  private Segmentation() {}

  /**
   * Returns 0, the index at which each new segment starts, and the length.
   *
   * @param least the smallest difference between neighbouring segments
   */
  static List<Integer> boundaries(double[] series, double least) {
    int n = series.length;
    if (n < 2 * SHORTEST) {
      return List.of(0, n);
    }
    double[] differences =
        IntStream.range(1, n).mapToDouble(i -> Math.abs(series[i] - series[i - 1])).toArray();
    double noise = Math.max(LEAST_NOISE, median(differences) / MEDIAN_DIFFERENCE);
    // A cut must be worth about five standard errors, and more where there are many places to try.
    double penalty = noise * noise * Math.max(25, 5 * Math.log(n));
    return withoutSmallSteps(partition(runningMedian(series), penalty), series, least);
  }

  static double median(double[] values) {
    return new Median().evaluate(values);
  }

  private static double[] runningMedian(double[] series) {
    double[] smooth = new double[series.length];
    for (int i = 0; i < series.length; i++) {
      int start = Math.max(0, Math.min(series.length - WINDOW, i - WINDOW / 2));
      smooth[i] = median(Arrays.copyOfRange(series, start, start + WINDOW));
    }
    return smooth;
  }

  /** Σx² is the same for every partition, so a segment costs −(Σx)² ÷ its length. */
  private static List<Integer> partition(double[] series, double penalty) {
    int n = series.length;
    double[] sums = new double[n + 1];
    for (int i = 0; i < n; i++) {
      sums[i + 1] = sums[i] + series[i] - series[0];
    }
    double[] cost = new double[n + 1];
    int[] lastCut = new int[n + 1];
    Arrays.fill(cost, 1, n + 1, Double.POSITIVE_INFINITY);
    for (int end = SHORTEST; end <= n; end++) {
      for (int start = 0; start <= end - SHORTEST; start++) {
        double sum = sums[end] - sums[start];
        double candidate = cost[start] - sum * sum / (end - start) + penalty;
        if (candidate < cost[end]) {
          cost[end] = candidate;
          lastCut[end] = start;
        }
      }
    }
    List<Integer> bounds = new ArrayList<>(List.of(n));
    while (bounds.get(0) > 0) {
      bounds.add(0, lastCut[bounds.get(0)]);
    }
    return bounds;
  }

  /** Joins the two closest neighbouring segments, until all are far enough apart. */
  private static List<Integer> withoutSmallSteps(
      List<Integer> bounds, double[] series, double least) {
    IntToDoubleFunction segmentMedian =
        i -> median(Arrays.copyOfRange(series, bounds.get(i), bounds.get(i + 1)));
    IntToDoubleFunction step =
        i -> Math.abs(segmentMedian.applyAsDouble(i) - segmentMedian.applyAsDouble(i - 1));
    while (bounds.size() > 2) {
      int smallest =
          IntStream.range(1, bounds.size() - 1)
              .boxed()
              .min(comparingDouble(step::applyAsDouble))
              .orElseThrow();
      if (step.applyAsDouble(smallest) >= least) {
        break;
      }
      bounds.remove(smallest);
    }
    return bounds;
  }
}
