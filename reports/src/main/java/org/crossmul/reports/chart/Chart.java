package org.crossmul.reports.chart;

import java.io.IOException;
import java.util.List;

/**
 * What a chart shows. Points that a scale has no place for, such as 0 on a logarithmic one, are
 * dropped.
 *
 * @param name the stem of its files
 * @param caption how to read it
 */
public record Chart(
    String name,
    String title,
    String caption,
    Scale x,
    Scale y,
    List<Series> series,
    List<Guide> guides) {

  /** Keeps the points and guides that can be drawn, and the series that have any. */
  public Chart {
    series =
        series.stream()
            .map(s -> s.keeping(point -> x.holds(point.x()) && y.holds(point.y())))
            .filter(s -> !s.points().isEmpty())
            .toList();
    guides =
        guides.stream().filter(guide -> (guide.vertical() ? x : y).holds(guide.value())).toList();
  }

  /** Returns whether there is nothing to draw. */
  public boolean isEmpty() {
    return series.isEmpty();
  }

  /** Returns the series that need a key: bars are named on their axis. */
  public List<Series> legend() {
    return series.stream().filter(s -> s.kind() != Series.Kind.BAR).toList();
  }

  /** Returns the chart without its title and legend, as an element for an HTML page. */
  public String inlineSvg() {
    ChartLayout layout = ChartLayout.of(this, false);
    var canvas = new SvgCanvas(layout, title);
    new ChartPainter(this, layout, canvas).paint();
    return canvas.finish();
  }

  /** Returns the whole chart as an SVG file. */
  public String svg() {
    ChartLayout layout = ChartLayout.of(this, true);
    var canvas = new SvgCanvas(layout, title);
    new ChartPainter(this, layout, canvas).paint();
    return canvas.finish() + "\n";
  }

  /** Returns the whole chart as a PNG file. It needs {@linkplain #canRasterize fonts}. */
  public byte[] png() throws IOException {
    ChartLayout layout = ChartLayout.of(this, true);
    var canvas = new PngCanvas(layout);
    new ChartPainter(this, layout, canvas).paint();
    return canvas.finish();
  }

  /** Returns whether this JVM has the fonts and native libraries that {@link #png} needs. */
  public static boolean canRasterize() {
    return PngCanvas.works();
  }

  /**
   * A labelled line across the plot.
   *
   * @param vertical whether {@code value} is on the x axis
   */
  public record Guide(boolean vertical, double value, String label) {}
}
