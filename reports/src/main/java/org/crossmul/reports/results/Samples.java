package org.crossmul.reports.results;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** Order statistics, interpolated as NumPy and R do by default. */
final class Samples {
  private Samples() {}

  /** Returns a percentile, or NaN if there are no values. */
  static double percentile(Stream<Double> values, double percent) {
    return new Percentile(percent)
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values.mapToDouble(Double::doubleValue).toArray());
  }

  /** Returns the median of the values that are neither null nor NaN. */
  static <T> OptionalDouble medianOfKnown(List<T> items, Function<T, @Nullable Double> figure) {
    double median = percentile(items.stream().map(figure).filter(Objects::nonNull), 50);
    return Double.isNaN(median) ? OptionalDouble.empty() : OptionalDouble.of(median);
  }

  /**
   * Returns the mean without the highest and the lowest tenth, to leave out the machine's pauses.
   * Of four or more values, at least one is dropped at each end.
   */
  static double trimmedMean(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int trimmed = sorted.length < 4 ? 0 : Math.max(1, sorted.length / 10);
    return Arrays.stream(sorted, trimmed, sorted.length - trimmed).average().orElse(Double.NaN);
  }
}
