package org.crossmul.reports.chart;

import java.util.stream.IntStream;
import org.crossmul.reports.text.Text;

/**
 * Makes XChart mark an axis as the SVG does.
 *
 * <p>XChart chooses its own ticks: round numbers on a linear axis, and 1 to 9 in every decade of a
 * logarithmic one. So an axis with evenly spaced ticks (multiples of a step, or powers of 2 or 10)
 * is given to it as a linear one, with the ticks at 0, 1, 2 and so on. A logarithmic axis with
 * ticks such as 1, 2, 5 is given as it is.
 */
record PngAxis(Axis axis) {
  /** XChart never ends its search for ticks if a label is longer. */
  private static final int LONGEST_LABEL = 20;

  private static final double TOLERANCE = 1e-6;

  boolean isLogarithmic() {
    return IntStream.range(1, axis.ticks().size() - 1)
        .anyMatch(tick -> Math.abs(gapAfter(tick) - gapAfter(0)) > TOLERANCE);
  }

  /** Returns the number that XChart plots for a value. */
  double position(double value) {
    return isLogarithmic() ? value : (axis.share(value) - shareOfTick(0)) / gapAfter(0);
  }

  double min() {
    return position(axis.min());
  }

  double max() {
    return position(axis.max());
  }

  /** Returns the distance between ticks to ask for, on an axis of about this length. */
  int tickSpacing(double length) {
    return (int) (0.9 * length * Math.min(0.9, gapAfter(0)));
  }

  /** The two blank labels differ, because XChart drops all ticks if both ends read the same. */
  String label(double position) {
    return axis.ticks().stream()
        .filter(tick -> Math.abs(position(tick) - position) <= TOLERANCE * Math.abs(position))
        .findFirst()
        .map(tick -> Text.shorten(Text.visible(axis.label(tick)), LONGEST_LABEL))
        .orElse(position < max() ? "" : " ");
  }

  /** Returns the distance to the next tick, as a share of the axis. */
  private double gapAfter(int tick) {
    return axis.ticks().size() < 2 ? 0.5 : Math.abs(shareOfTick(tick + 1) - shareOfTick(tick));
  }

  private double shareOfTick(int tick) {
    return axis.share(axis.ticks().get(tick));
  }
}
