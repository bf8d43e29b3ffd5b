package org.crossmul.reports.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Records the line segments that XChart draws, joined into one SVG path for each stroke. */
final class SvgLines extends DefaultGraphics2D {
  private final Map<BasicStroke, Trace> traces = new LinkedHashMap<>();
  private double originX;
  private double originY;

  SvgLines() {
    super(false);
    gc = new GraphicContext();
  }

  /** Returns this, with its origin moved to (x, y). */
  Graphics2D from(double x, double y) {
    originX = x;
    originY = y;
    return this;
  }

  @Override
  public void draw(Shape shape) {
    Line2D line = (Line2D) shape;
    traces
        .computeIfAbsent((BasicStroke) getStroke(), stroke -> new Trace())
        .add(
            Svg.pair(originX + line.getX1(), originY + line.getY1()),
            Svg.pair(originX + line.getX2(), originY + line.getY2()));
  }

  /** A layer fills nothing but its transparent background. */
  @Override
  public void fill(Shape background) {}

  /** The base class would print a line. */
  @Override
  public void dispose() {}

  /** Returns the elements for all that was drawn since the last call. */
  String drain() {
    var paths = new StringBuilder();
    traces.forEach(
        (stroke, trace) ->
            paths
                .append(
                    "<path fill=\"none\" stroke=\"currentColor\" stroke-linejoin=\"round\" stroke-width=\"")
                .append(Svg.number(stroke.getLineWidth()))
                .append(dashes(stroke))
                .append("\" d=\"")
                .append(trace.data)
                .append("\"/>"));
    traces.clear();
    return paths.toString();
  }

  private static String dashes(BasicStroke stroke) {
    float[] dashes = stroke.getDashArray();
    return dashes == null ? "" : "\" stroke-dasharray=\"" + Svg.pair(dashes[0], dashes[1]);
  }

  private static final class Trace {
    private final StringBuilder data = new StringBuilder();
    private String end = "";

    void add(String from, String to) {
      if (!from.equals(end)) {
        data.append('M').append(from);
      }
      data.append(' ').append(to);
      end = to;
    }
  }
}
