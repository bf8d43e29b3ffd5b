package org.crossmul.reports.chart;

import java.awt.AWTError;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a chart shows. Points that a scale cannot show, such as 0 on a logarithmic one, are dropped.
 *
 * @param name the name of its files, without the extension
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

  /** Returns one series for each entry of the legend. Bars have none: their axis names them. */
  public List<Series> legend() {
    Map<List<Object>, Series> entries = new LinkedHashMap<>();
    series.stream()
        .filter(s -> s.kind() != Series.Kind.BAR)
        .forEach(s -> entries.putIfAbsent(List.of(s.label(), s.style()), s));
    return List.copyOf(entries.values());
  }

  /** Returns the chart without its title and legend, as an element for an HTML page. */
  public String inlineSvg() {
    return new SvgChart(this, false).draw();
  }

  /** Returns the whole chart as an SVG file. */
  public String svg() {
    return new SvgChart(this, true).draw() + "\n";
  }

  /** Returns the whole chart as a PNG file. It needs {@linkplain #canRasterize fonts}. */
  public byte[] png() throws IOException {
    return new PngChart(this).draw();
  }

  /** Returns whether this JVM has the fonts and native libraries that {@link #png} needs. */
  public static boolean canRasterize() {
    try {
      return PngChart.width("n", Ink.LABEL) > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
      // What is thrown depends on the JDK, and on which library is missing.
      return false;
    }
  }

  /**
   * A labelled line across the plot.
   *
   * @param vertical whether {@code value} is on the x axis
   */
  public record Guide(boolean vertical, double value, String label) {}
}
