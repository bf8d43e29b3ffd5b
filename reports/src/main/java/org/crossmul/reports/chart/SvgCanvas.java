package org.crossmul.reports.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import org.crossmul.reports.chart.Canvas.Anchor;
import org.crossmul.reports.chart.Canvas.Ink;
import org.crossmul.reports.text.Text;

/**
 * Writes SVG. Colours are attributes, so that a file looks right in any viewer; a page overrides
 * them by class for its dark theme.
 */
final class SvgCanvas implements Canvas {
  private static final String FONTS = "system-ui,Segoe UI,Helvetica,Arial,sans-serif";

  private final StringBuilder svg = new StringBuilder();
  private final StringBuilder markers = new StringBuilder();
  private final SvgLines lines = new SvgLines();
  private final boolean standalone;

  SvgCanvas(ChartLayout layout, String title) {
    standalone = layout.standalone();
    svg.append("<svg");
    attribute("viewBox", "0 0 " + layout.width() + " " + layout.height());
    attribute("role", "img");
    attribute("aria-label", Svg.text(title));
    if (standalone) {
      attribute("xmlns", "http://www.w3.org/2000/svg");
      attribute("width", layout.width());
      attribute("height", layout.height());
      attribute("font-family", FONTS);
    }
    svg.append(standalone ? "><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>" : ">");
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Ink ink) {
    svg.append("<text");
    attribute("x", Svg.number(x));
    attribute("y", Svg.number(y));
    if (anchor != Anchor.START) {
      attribute("text-anchor", Text.words(anchor));
    }
    ink(ink, "fill");
    if (standalone) {
      attribute("font-size", ink.fontSize);
    }
    if (ink == Ink.TITLE) {
      attribute("font-weight", "bold");
    }
    svg.append('>').append(Svg.text(text)).append("</text>");
  }

  @Override
  public void rule(Line2D line, Ink ink) {
    svg.append("<path");
    attribute(
        "d",
        "M" + Svg.pair(line.getX1(), line.getY1()) + " " + Svg.pair(line.getX2(), line.getY2()));
    ink(ink, "stroke");
    if (ink == Ink.GUIDE) {
      attribute("stroke-dasharray", "4 3");
    }
    svg.append("/>");
  }

  @Override
  public void beginSeries(Series series) {
    Style style = series.style();
    svg.append("<g");
    attribute("class", "series " + style.cssClass());
    attribute("color", style.colour());
    attribute("fill", "currentColor");
    if (style.switchable()) {
      attribute("data-engine", style.index());
    }
    svg.append('>');
  }

  @Override
  public Graphics2D graphics(double x, double y) {
    return lines.from(x, y);
  }

  @Override
  public void marker(Symbol symbol, double x, double y, String tip) {
    markers.append("<path d=\"M").append(Svg.pair(x, y)).append(symbol.path());
    markers.append(tip.isEmpty() ? "\"/>" : "\"><title>" + Svg.text(tip) + "</title></path>");
  }

  @Override
  public void endSeries() {
    svg.append(lines.drain()).append(markers).append("</g>");
    markers.setLength(0);
  }

  String finish() {
    return svg.append("</svg>").toString();
  }

  private void ink(Ink ink, String property) {
    if (standalone) {
      attribute(property, ink.colour);
    } else {
      attribute("class", Text.words(ink));
    }
  }

  private void attribute(String name, Object escapedValue) {
    svg.append(' ').append(name).append("=\"").append(escapedValue).append('"');
  }
}
