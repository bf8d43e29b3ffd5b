package org.crossmul.reports.chart;

import java.awt.geom.Rectangle2D;
import org.crossmul.reports.text.Text;

/**
 * Writes a chart as SVG. A file has its colours as attributes, so that it looks right in any
 * viewer. A page sets them by class, for its dark theme.
 */
final class SvgChart {
  private static final String FONTS = "system-ui,Segoe UI,Helvetica,Arial,sans-serif";

  /** The distance from the middle of a line of text down to its baseline. */
  private static final double BASELINE = 4.5;

  /** With more guides than this, their labels would overlap. */
  private static final int MOST_LABELLED_GUIDES = 6;

  private final Chart chart;
  private final ChartLayout layout;
  private final Rectangle2D plot;
  private final StringBuilder svg = new StringBuilder();

  SvgChart(Chart chart, boolean standalone) {
    this.chart = chart;
    this.layout = ChartLayout.of(chart, standalone);
    this.plot = layout.plot();
  }

  /** Draws from back to front: the grid, the guides, the series, the legend. */
  String draw() {
    start();
    xAxis();
    if (!chart.y().hasRows()) {
      yAxis();
    }
    for (int i = 0; i < chart.guides().size(); i++) {
      guide(chart.guides().get(i), i);
    }
    chart.series().forEach(this::series);
    if (layout.standalone()) {
      text(Text.shorten(chart.title(), 84), 14, 26, Anchor.START, Ink.ofTitle(chart.title()));
      legend();
    }
    return svg.append("</svg>").toString();
  }

  private void start() {
    svg.append("<svg");
    attribute("viewBox", "0 0 " + layout.width() + " " + layout.height());
    attribute("role", "img");
    attribute("aria-label", Svg.text(chart.title()));
    if (layout.standalone()) {
      attribute("xmlns", "http://www.w3.org/2000/svg");
      attribute("width", layout.width());
      attribute("height", layout.height());
      attribute("font-family", FONTS);
    }
    svg.append(layout.standalone() ? "><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>" : ">");
  }

  private void xAxis() {
    double bottom = plot.getMaxY();
    for (double tick : layout.x().ticks()) {
      double x = layout.screenX(tick);
      rule(vertical(x), Ink.GRID);
      String label = layout.x().label(tick);
      double halfWidth = 0.62 * ChartLayout.CHARACTER * label.length();
      text(label, Math.min(x, layout.width() - halfWidth), bottom + 20, Anchor.MIDDLE, Ink.TICK);
    }
    rule(horizontal(bottom), Ink.FRAME);
    text(chart.x().title(), plot.getCenterX(), bottom + 42, Anchor.MIDDLE, Ink.TICK);
  }

  private void yAxis() {
    for (double tick : layout.y().ticks()) {
      double y = layout.screenY(tick);
      if (tick > 0) {
        rule(horizontal(y), Ink.GRID);
      }
      text(layout.y().label(tick), plot.getMinX() - 8, y + BASELINE, Anchor.END, Ink.TICK);
    }
    text(chart.y().title(), 14, plot.getMinY() - 13, Anchor.START, Ink.TICK);
  }

  private void guide(Chart.Guide guide, int index) {
    if (!guide.vertical()) {
      double y = layout.screenY(guide.value());
      rule(horizontal(y), Ink.GUIDE);
      text(guide.label(), plot.getMinX() + 4, y - 5, Anchor.START, Ink.GUIDE);
      return;
    }
    double x = layout.screenX(guide.value());
    rule(vertical(x), Ink.GUIDE);
    if (chart.y().hasRows()) {
      text(guide.label(), x, plot.getMinY() - 7, Anchor.END, Ink.GUIDE);
    } else if (chart.guides().size() <= MOST_LABELLED_GUIDES) {
      boolean onLeft = x > plot.getCenterX();
      double y = plot.getMinY() + 12 + 16 * (index % 3);
      text(guide.label(), x + (onLeft ? -4 : 4), y, onLeft ? Anchor.END : Anchor.START, Ink.GUIDE);
    }
  }

  private void series(Series series) {
    startGroup(series.style());
    var line = new StringBuilder();
    var errorBars = new StringBuilder();
    var markers = new StringBuilder();
    for (Series.Point point : series.points()) {
      double x = layout.screenX(point.x());
      double y = layout.screenY(point.y());
      if (series.kind() == Series.Kind.BAR) {
        String name = label(layout.y().label(point.y()), ChartLayout.LONGEST_ROW_NAME);
        text(name, plot.getMinX() - 10, y + BASELINE, Anchor.END, Ink.LABEL);
        text(chart.x().format().apply(point.x()), x + 11, y + BASELINE, Anchor.START, Ink.LABEL);
        line.append(segment(plot.getMinX(), y, x, y));
      } else if (series.kind() != Series.Kind.DOTS && series.points().size() > 1) {
        line.append(line.isEmpty() ? 'M' : ' ').append(Svg.pair(x, y));
      }
      if (point.hasErrorBar()) {
        errorBars.append(errorBar(x, layout.screenY(point.high()), layout.screenY(point.low())));
      }
      markers.append(marker(series.symbol(), x, y, point.tip()));
    }
    stroke(errorBars, 1, false);
    stroke(line, series.lineWidth(), series.isDashed());
    svg.append(markers).append("</g>");
  }

  private void legend() {
    double x = plot.getMaxX() + 26;
    double y = plot.getMinY() + 8;
    for (Series series : chart.legend()) {
      startGroup(series.style());
      String label = label(series.label(), ChartLayout.LONGEST_LABEL);
      text(label, x + 34, y + BASELINE, Anchor.START, Ink.LABEL);
      if (series.kind() != Series.Kind.DOTS) {
        stroke(segment(x - 4, y, x + 28, y), series.lineWidth(), series.isDashed());
      }
      svg.append(marker(series.style().symbol(), x + 12, y, "")).append("</g>");
      y += ChartLayout.LEGEND_ROW;
    }
  }

  /** Starts a group whose parts have the style's colour, and which a page hides as one. */
  private void startGroup(Style style) {
    svg.append("<g");
    attribute("class", "series " + style.cssClass());
    attribute("color", style.colour());
    attribute("fill", "currentColor");
    if (style.switchable()) {
      attribute("data-engine", style.index());
    }
    svg.append('>');
  }

  /** Draws a path in the colour of its group. */
  private void stroke(CharSequence path, double width, boolean dashed) {
    if (!path.isEmpty()) {
      svg.append("<path fill=\"none\" stroke=\"currentColor\" stroke-linejoin=\"round\"");
      attribute("stroke-width", Svg.number(width));
      svg.append(dashed ? " stroke-dasharray=\"5 4\"" : "").append(" d=\"" + path + "\"/>");
    }
  }

  /** Draws a thin line that belongs to no series. */
  private void rule(String path, Ink ink) {
    svg.append("<path");
    attribute("d", path);
    paint("stroke", ink);
    svg.append(ink == Ink.GUIDE ? " stroke-dasharray=\"4 3\"/>" : "/>");
  }

  private void text(String text, double x, double baseline, Anchor anchor, Ink ink) {
    svg.append("<text");
    attribute("x", Svg.number(x));
    attribute("y", Svg.number(baseline));
    if (anchor != Anchor.START) {
      attribute("text-anchor", Text.words(anchor));
    }
    paint("fill", ink);
    if (layout.standalone()) {
      attribute("font-size", ink.fontSize);
    }
    svg.append(ink.isBold() ? " font-weight=\"bold\">" : ">");
    svg.append(Svg.text(text)).append("</text>");
  }

  private void paint(String property, Ink ink) {
    if (layout.standalone()) {
      attribute(property, ink.colour);
    } else {
      attribute("class", Text.words(ink));
    }
  }

  private void attribute(String name, Object escapedValue) {
    svg.append(' ').append(name).append("=\"").append(escapedValue).append('"');
  }

  private String horizontal(double y) {
    return segment(plot.getMinX(), y, plot.getMaxX(), y);
  }

  private String vertical(double x) {
    return segment(x, plot.getMinY(), x, plot.getMaxY());
  }

  private static String errorBar(double x, double top, double bottom) {
    return segment(x, top, x, bottom)
        + segment(x - 3, bottom, x + 3, bottom)
        + segment(x - 3, top, x + 3, top);
  }

  private static String segment(double x1, double y1, double x2, double y2) {
    return "M" + Svg.pair(x1, y1) + " " + Svg.pair(x2, y2);
  }

  /** The page's script reads a point's position from the start of this path. */
  private static String marker(Symbol symbol, double x, double y, String tip) {
    String end = tip.isEmpty() ? "/>" : "><title>" + Svg.text(tip) + "</title></path>";
    return "<path d=\"M" + Svg.pair(x, y) + symbol.path() + "\"" + end;
  }

  private static String label(String text, int length) {
    return Text.shorten(Text.visible(text), length);
  }

  private enum Anchor {
    START,
    MIDDLE,
    END
  }
}
