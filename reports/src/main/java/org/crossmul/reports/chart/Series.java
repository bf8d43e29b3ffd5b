package org.crossmul.reports.chart;

import java.util.List;
import java.util.function.Predicate;

/**
 * The points of one engine, or of one machine, in ascending order of x.
 *
 * @param label its name in the legend
 */
public record Series(String label, Style style, Kind kind, List<Point> points) {
  /** With more points than this across a plot, markers would cover each other. */
  private static final int MOST_MARKERS = 45;

  Series keeping(Predicate<Point> wanted) {
    return new Series(label, style, kind, points.stream().filter(wanted).toList());
  }

  Symbol symbol() {
    return points.size() > MOST_MARKERS ? Symbol.DOT : style.symbol();
  }

  float lineWidth() {
    return kind == Kind.BAR ? 5 : kind == Kind.LINE && points.size() > MOST_MARKERS ? 1.1f : 1.8f;
  }

  boolean isDashed() {
    return kind == Kind.DASHED;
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
   * @param low the bottom of its error bar
   * @param high the top of its error bar
   * @param tip the text of its tooltip
   */
  public record Point(double x, double y, double low, double high, String tip) {

    /** Creates a point whose error bar reaches this share of y to either side, but never to 0. */
    public Point(double x, double y, double spread, String tip) {
      this(x, y, y * (1 - limited(spread)), y * (1 + limited(spread)), tip);
    }

    /** Creates a point without an error bar. */
    public Point(double x, double y, String tip) {
      this(x, y, y, y, tip);
    }

    boolean hasErrorBar() {
      return high > low;
    }

    private static double limited(double spread) {
      return spread > 0 ? Math.min(spread, 0.9) : 0;
    }
  }
}
