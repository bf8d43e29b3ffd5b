package org.crossmul.reports.chart;

import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crossmul.reports.text.Text;

/**
 * Where the parts of an SVG chart lie. Text is never measured, so that a chart is the same on every
 * machine and needs no fonts; the margins suit the larger font that a page uses on a phone.
 *
 * @param standalone whether the title and the legend are part of the picture
 */
record ChartLayout(int width, int height, Rectangle2D plot, Axis x, Axis y, boolean standalone) {
  /** The width to allow for one character of a label. */
  static final double CHARACTER = 7.6;

  static final int LONGEST_LABEL = 40;
  static final int LONGEST_ROW_NAME = 22;
  static final int LEGEND_ROW = 22;

  private static final int ROW = 26;

  static ChartLayout of(Chart chart, boolean standalone) {
    Axis x = Axis.fit(chart.x(), values(chart, true, point -> DoubleStream.of(point.x())));
    Axis y = Axis.fit(chart.y(), values(chart, false, ChartLayout::errorBar));
    boolean rows = chart.y().hasRows();
    int left = rows ? 20 + (int) (1.2 * widest(chart.y().names().stream(), LONGEST_ROW_NAME)) : 74;
    int right = rows ? 70 : 26;
    int top = (standalone ? 38 : 0) + 30;
    int width = standalone ? 680 : 560;
    int plotHeight = rows ? ROW * chart.y().names().size() + 6 : standalone ? 350 : 280;
    var plot = new Rectangle2D.Double(left, top, width - left - right, plotHeight);
    if (!standalone || chart.legend().isEmpty()) {
      return new ChartLayout(width, top + plotHeight + 50, plot, x, y, standalone);
    }
    int legendWidth = 50 + widest(chart.legend().stream().map(Series::label), LONGEST_LABEL);
    int height = top + Math.max(plotHeight + 50, LEGEND_ROW * (chart.legend().size() + 1));
    return new ChartLayout(width + legendWidth, height, plot, x, y, true);
  }

  double screenX(double value) {
    return plot.getMinX() + x.share(value) * plot.getWidth();
  }

  double screenY(double value) {
    return plot.getMaxY() - y.share(value) * plot.getHeight();
  }

  private static DoubleStream values(
      Chart chart, boolean onX, Function<Series.Point, DoubleStream> of) {
    return DoubleStream.concat(
        chart.series().stream().flatMap(series -> series.points().stream()).flatMapToDouble(of),
        chart.guides().stream()
            .filter(guide -> guide.vertical() == onX)
            .mapToDouble(Chart.Guide::value));
  }

  private static DoubleStream errorBar(Series.Point point) {
    return DoubleStream.of(point.low(), point.high());
  }

  private static int widest(Stream<String> labels, int limit) {
    int characters = labels.mapToInt(label -> Text.visible(label).length()).max().orElse(0);
    return (int) (CHARACTER * Math.min(limit, characters));
  }
}
