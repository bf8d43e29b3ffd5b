package org.crossmul.reports.chart;

import java.util.List;
import java.util.function.Predicate;

/**
 * The points of one engine, or of one machine, in ascending order of x.
 *
 * @param label its name in the legend
 */
public record Series(String label, Style style, Kind kind, List<Point> points) {
  Series keeping(Predicate<Point> wanted) {
    return new Series(label, style, kind, points.stream().filter(wanted).toList());
  }

  /** How the points are drawn. */
  public enum Kind {
    LINE,
    DASHED,
    DOTS,
    /** A horizontal bar from 0 to each point. */
    BAR
  }

  /**
   * One value.
   *
   * @param spread half of the length of its error bar, as a share of y
   * @param tip its exact values, in words
   */
  public record Point(double x, double y, double spread, String tip) {
    /** Keeps the foot of the error bar above 0, where a logarithmic axis ends. */
    public Point {
      spread = spread > 0 ? Math.min(spread, 0.9) : 0;
    }

    /** Creates a point without an error bar. */
    public Point(double x, double y, String tip) {
      this(x, y, 0, tip);
    }
  }
}
