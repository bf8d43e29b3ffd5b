package org.crossmul.reports.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.crossmul.reports.chart.Canvas.Anchor;
import org.crossmul.reports.chart.Canvas.Ink;
import org.crossmul.reports.text.Text;

/** Paints a chart from back to front: the grid, the guides, the series, the legend. */
final class ChartPainter {
  /** From the middle of a line of text down to its baseline. */
  private static final double BASELINE = 4.5;

  /** The labels of more guides than this would run into each other. */
  private static final int MOST_LABELLED_GUIDES = 6;

  private final Chart chart;
  private final ChartLayout layout;
  private final Rectangle2D plot;
  private final Canvas canvas;

  ChartPainter(Chart chart, ChartLayout layout, Canvas canvas) {
    this.chart = chart;
    this.layout = layout;
    this.plot = layout.plot();
    this.canvas = canvas;
  }

  void paint() {
    paintXAxis();
    if (chart.y().kind() != Scale.Kind.ROWS) {
      paintYAxis();
    }
    for (int i = 0; i < chart.guides().size(); i++) {
      paintGuide(chart.guides().get(i), i);
    }
    chart.series().forEach(this::paintSeries);
    if (layout.standalone()) {
      canvas.text(Text.shorten(chart.title(), 72), 14, 26, Anchor.START, Ink.TITLE);
      paintLegend();
    }
  }

  private void paintXAxis() {
    for (double tick : layout.x().ticks()) {
      double x = layout.screenX(tick);
      canvas.rule(vertical(x), Ink.GRID);
      String label = layout.x().label(tick);
      double halfWidth = 0.62 * ChartLayout.CHARACTER * label.length();
      canvas.text(
          label,
          Math.min(x, layout.width() - halfWidth),
          plot.getMaxY() + 20,
          Anchor.MIDDLE,
          Ink.TICK);
    }
    canvas.rule(horizontal(plot.getMaxY()), Ink.FRAME);
    canvas.text(chart.x().title(), plot.getCenterX(), plot.getMaxY() + 42, Anchor.MIDDLE, Ink.TICK);
  }

  private void paintYAxis() {
    for (double tick : layout.y().ticks()) {
      double y = layout.screenY(tick);
      if (tick > 0) {
        canvas.rule(horizontal(y), Ink.GRID);
      }
      canvas.text(layout.y().label(tick), plot.getMinX() - 8, y + BASELINE, Anchor.END, Ink.TICK);
    }
    canvas.text(chart.y().title(), 14, plot.getMinY() - 13, Anchor.START, Ink.TICK);
  }

  private void paintGuide(Chart.Guide guide, int index) {
    if (!guide.vertical()) {
      double y = layout.screenY(guide.value());
      canvas.rule(horizontal(y), Ink.GUIDE);
      canvas.text(guide.label(), plot.getMinX() + 4, y - 5, Anchor.START, Ink.GUIDE);
      return;
    }
    double x = layout.screenX(guide.value());
    canvas.rule(vertical(x), Ink.GUIDE);
    if (chart.y().kind() == Scale.Kind.ROWS) {
      canvas.text(guide.label(), x, plot.getMinY() - 7, Anchor.END, Ink.GUIDE);
    } else if (chart.guides().size() <= MOST_LABELLED_GUIDES) {
      boolean onLeft = x > plot.getCenterX();
      double y = plot.getMinY() + 12 + 16 * (index % 3);
      canvas.text(
          guide.label(), x + (onLeft ? -4 : 4), y, onLeft ? Anchor.END : Anchor.START, Ink.GUIDE);
    }
  }

  private void paintSeries(Series series) {
    canvas.beginSeries(series);
    SeriesPlot.paint(series, layout, canvas);
    if (series.kind() == Series.Kind.BAR) {
      series.points().forEach(this::labelBar);
    }
    canvas.endSeries();
  }

  private void labelBar(Series.Point point) {
    double y = layout.screenY(point.y()) + BASELINE;
    String name =
        Text.shorten(Text.visible(layout.y().label(point.y())), ChartLayout.LONGEST_ROW_NAME);
    canvas.text(name, plot.getMinX() - 10, y, Anchor.END, Ink.LABEL);
    canvas.text(
        chart.x().format().apply(point.x()),
        layout.screenX(point.x()) + 11,
        y,
        Anchor.START,
        Ink.LABEL);
  }

  private void paintLegend() {
    double x = plot.getMaxX() + 26;
    double y = plot.getMinY() + 8;
    for (Series series : chart.legend()) {
      canvas.beginSeries(series);
      if (series.kind() != Series.Kind.DOTS) {
        Graphics2D g = canvas.graphics(x, y);
        g.setStroke(SeriesPlot.stroke(series));
        g.draw(new Line2D.Double(-4, 0, 28, 0));
      }
      canvas.marker(series.style().symbol(), x + 12, y, "");
      String label = Text.shorten(Text.visible(series.label()), ChartLayout.LONGEST_LABEL);
      canvas.text(label, x + 34, y + BASELINE, Anchor.START, Ink.LABEL);
      canvas.endSeries();
      y += ChartLayout.LEGEND_ROW;
    }
  }

  private Line2D horizontal(double y) {
    return new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y);
  }

  private Line2D vertical(double x) {
    return new Line2D.Double(x, plot.getMinY(), x, plot.getMaxY());
  }
}
