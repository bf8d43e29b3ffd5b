package org.crossmul.reports.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Has XChart plot one series, with its lines, markers and error bars, on a transparent layer that
 * covers the plot. A layer for each series is what lets a page switch it on and off.
 */
final class SeriesPlot {
  private static final Color TRANSPARENT = new Color(0, true);

  /** With more points than this across a plot, markers would cover each other. */
  private static final int MOST_MARKERS = 45;

  private SeriesPlot() {}

  static void paint(Series series, ChartLayout layout, Canvas canvas) {
    Rectangle2D plot = layout.plot();
    var layer = new XYChart((int) plot.getWidth(), (int) plot.getHeight());
    leaveOnlyThePlot(layer.getStyler());
    setAxes(layer.getStyler(), layout.x(), layout.y());
    if (series.kind() == Series.Kind.BAR) {
      series.points().forEach(point -> addBar(layer, series, point));
    }
    addErrorBars(layer, series);
    addPoints(layer, series).setMarker(new TippedMarker(series, plot, canvas));
    layer.paint(canvas.graphics(plot.getX(), plot.getY()), layer.getWidth(), layer.getHeight());
  }

  static BasicStroke stroke(Series series) {
    return switch (series.kind()) {
      case BAR -> new BasicStroke(5, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
      case DASHED ->
          new BasicStroke(
              1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
      case LINE, DOTS ->
          new BasicStroke(
              isDense(series) ? 1.1f : 1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    };
  }

  private static boolean isDense(Series series) {
    return series.points().size() > MOST_MARKERS;
  }

  private static XYSeries addPoints(XYChart layer, Series series) {
    List<Series.Point> points = series.points();

    XYSeries plotted =
        layer.addSeries(
            "points",
            points.stream().mapToDouble(Series.Point::x).toArray(),
            points.stream().mapToDouble(Series.Point::y).toArray());
    boolean joined = series.kind() == Series.Kind.LINE || series.kind() == Series.Kind.DASHED;
    plotted.setXYSeriesRenderStyle(joined ? XYSeriesRenderStyle.Line : XYSeriesRenderStyle.Scatter);
    return styled(plotted, series);
  }

  /** XChart's error bars are symmetric, so they hang on unseen points at their own middles. */
  private static void addErrorBars(XYChart layer, Series series) {
    List<Series.Point> points =
        series.points().stream().filter(point -> point.high() > point.low()).toList();
    if (points.isEmpty()) {
      return;
    }
    XYSeries bars =
        layer.addSeries(
            "error bars",
            points.stream().mapToDouble(Series.Point::x).toArray(),
            points.stream().mapToDouble(point -> (point.high() + point.low()) / 2).toArray(),
            points.stream().mapToDouble(point -> (point.high() - point.low()) / 2).toArray());
    bars.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
    styled(bars, series).setMarker(SeriesMarkers.NONE);
  }

  private static void addBar(XYChart layer, Series series, Series.Point point) {
    XYSeries bar =
        layer.addSeries(
            "bar " + point.y(), new double[] {0, point.x()}, new double[] {point.y(), point.y()});
    styled(bar, series).setMarker(SeriesMarkers.NONE);
  }

  private static XYSeries styled(XYSeries plotted, Series series) {
    Color colour = Color.decode(series.style().colour());
    plotted.setLineStyle(stroke(series));
    plotted.setLineColor(colour);
    plotted.setMarkerColor(colour);
    return plotted;
  }

  private static void leaveOnlyThePlot(XYStyler styler) {
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(TRANSPARENT);
    styler.setPlotBackgroundColor(TRANSPARENT);
    styler.setChartTitleVisible(false);
    styler.setLegendVisible(false);
    styler.setPlotBorderVisible(false);
    styler.setAxisTitlesVisible(false);
    styler.setAxisTicksVisible(false);
    styler.setPlotGridLinesVisible(false);
    styler.setPlotTicksMarksVisible(false);
    styler.setChartPadding(0);
    styler.setPlotMargin(0);
    styler.setPlotContentSize(1);
    styler.setErrorBarsColorSeriesColor(true);
    // Without room for a tick XChart measures no label, and so loads no font.
    styler.setXAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    styler.setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
  }

  private static void setAxes(XYStyler styler, Axis x, Axis y) {
    styler.setXAxisLogarithmic(x.scale().isLogarithmic()).setXAxisMin(x.min()).setXAxisMax(x.max());
    styler.setYAxisLogarithmic(y.scale().isLogarithmic()).setYAxisMin(y.min()).setYAxisMax(y.max());
  }

  /** XChart calls this once for each point, in order: that ties a place to its point's tip. */
  private static final class TippedMarker extends Marker {
    private final Iterator<Series.Point> points;
    private final Symbol symbol;
    private final Rectangle2D plot;
    private final Canvas canvas;

    TippedMarker(Series series, Rectangle2D plot, Canvas canvas) {
      this.points = series.points().iterator();
      this.symbol = isDense(series) ? Symbol.DOT : series.style().symbol();
      this.plot = plot;
      this.canvas = canvas;
    }

    @Override
    public void paint(Graphics2D g, double x, double y, int size) {
      canvas.marker(symbol, plot.getX() + x, plot.getY() + y, points.next().tip());
    }
  }
}
