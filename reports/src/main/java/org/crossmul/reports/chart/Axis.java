package org.crossmul.reports.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scale fitted to data: its ends, and the round values to mark. */
record Axis(Scale scale, double min, double max, List<Double> ticks) {
  private static final int MOST_TICKS = 8;
  private static final int MOST_NAMES = 5;

  /** The space beyond the data, as a share of its range, so that no marker is cut off. */
  private static final double PADDING = 0.045;

  /** Zeros after the decimal point, which a round value does not need. */
  private static final Pattern TRAILING_ZEROS =
      Pattern.compile("\\.0+(?!\\d)|(?<=\\.\\d{0,9}[1-9])0+(?!\\d)");

  /** Fits a scale to at least one value. */
  static Axis fit(Scale scale, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return switch (scale.kind()) {
      case SIZES -> sizes(scale, range.getMin(), range.getMax());
      case LOGARITHMIC -> logarithmic(scale, range.getMin(), range.getMax());
      case LINEAR -> linear(scale, range.getMax());
      case ROWS -> names(scale, 1, 0.6);
      case SEQUENCE ->
          names(
              scale,
              ceilDiv(scale.names().size(), MOST_NAMES),
              Math.max(0.5, scale.names().size() / 80.0));
    };
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return scale.isLogarithmic()
        ? (Math.log(value) - Math.log(min)) / (Math.log(max) - Math.log(min))
        : (value - min) / (max - min);
  }

  String label(double tick) {
    String label = scale.format().apply(tick);
    return scale.names().isEmpty() ? TRAILING_ZEROS.matcher(label).replaceAll("") : label;
  }

  private static Axis sizes(Scale scale, double low, double high) {
    double margin = Math.max(1.05, Math.pow(high / low, PADDING));
    List<Double> powers = powers(2, low / margin, high * margin);
    List<Double> ticks = powers.size() >= 2 ? powers : Stream.of(low, high).distinct().toList();
    return new Axis(scale, low / margin, high * margin, ticks);
  }

  /** Spans a factor of 3 at least, so that noise does not look like a change. */
  private static Axis logarithmic(Scale scale, double low, double high) {
    double decades = Math.log10(high) - Math.log10(low);
    double margin = Math.pow(10, Math.min(5, Math.max(PADDING * decades, (0.52 - decades) / 2)));
    double min = low / margin;
    double max = high * margin;
    List<Double> ticks = powers(10, min, max);
    if (ticks.size() < 3) {
      ticks = multiples(min, max, 1, 2, 5);
    }
    if (ticks.size() < 3) {
      ticks = multiples(min, max, 1, 1.5, 2, 3, 5, 7);
    }
    return new Axis(scale, min, max, ticks);
  }

  private static Axis linear(Scale scale, double high) {
    double max = high > 1 / Scale.LARGEST ? high * (1 + 2 * PADDING) : 1;
    double step = multiples(max / 6, max, 1, 2, 5).get(0);
    List<Double> ticks =
        IntStream.rangeClosed(0, (int) (max / step)).mapToObj(i -> i * step).toList();
    return new Axis(scale, 0, max, ticks);
  }

  /** Marks every {@code stride}th name, counted back from the last. */
  private static Axis names(Scale scale, int stride, double margin) {
    int last = scale.names().size() - 1;
    List<Double> ticks =
        IntStream.iterate(last, i -> i >= 0, i -> i - stride).asDoubleStream().boxed().toList();
    return new Axis(scale, -margin, last + margin, ticks);
  }

  /** Returns the powers of the base within the range, or every few of them if they are many. */
  private static List<Double> powers(double base, double min, double max) {
    int first = (int) Math.ceil(Math.log(min) / Math.log(base));
    int last = (int) Math.floor(Math.log(max) / Math.log(base));
    int stride = Math.max(1, ceilDiv(last - first + 1, MOST_TICKS));
    return IntStream.rangeClosed(first, last)
        .filter(exponent -> exponent % stride == 0)
        .mapToObj(exponent -> Math.pow(base, exponent))
        .toList();
  }

  /** Returns the values within the range that are one of the factors times a power of ten. */
  private static List<Double> multiples(double min, double max, double... factors) {
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(min)), (int) Math.floor(Math.log10(max)))
        .boxed()
        .flatMap(exponent -> Arrays.stream(factors).mapToObj(f -> f * Math.pow(10, exponent)))
        .filter(value -> value >= min && value <= max)
        .toList();
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
