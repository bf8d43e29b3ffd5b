package org.crossmul.reports.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.crossmul.reports.chart.Chart.Guide;
import org.crossmul.reports.text.Text;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Has XChart draw a chart, at twice its size so that it is sharp on dense screens. */
final class PngChart {
  private static final int DENSITY = 2;
  private static final int PLOT_WIDTH = 600;
  private static final int WIDEST_NAME = 440;
  private static final int PADDING = 16;

  private final Chart chart;
  private final ChartLayout layout;
  private final PngAxis x;
  private final PngAxis y;
  private final XYChart xchart = new XYChart(0, 0);
  private int seriesCount;

  PngChart(Chart chart) {
    this.chart = chart;
    this.layout = ChartLayout.of(chart, true);
    this.x = new PngAxis(layout.x());
    this.y = new PngAxis(layout.y());
  }

  /** Returns the width of a text. It throws if Java has no fonts. */
  static double width(String text, Ink ink) {
    return font(ink).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  byte[] draw() throws IOException {
    chart.guides().forEach(this::addGuide);
    chart.series().forEach(this::addSeries);
    boolean bars = chart.y().hasRows();
    int names = widest(chart.series().stream().map(Series::label));
    int left = bars ? names + 20 : 92;
    int legend = Math.max(bars ? 0 : names, widest(chart.guides().stream().map(Guide::label)));
    int width = left + PLOT_WIDTH + 3 * PADDING + (legend > 0 ? legend + 60 : 0);
    int legendHeight = ChartLayout.LEGEND_ROW * (chart.legend().size() + chart.guides().size());
    int plotHeight = Math.max((int) layout.plot().getHeight(), legendHeight);

    xchart.setTitle(fit(chart.title(), Ink.ofTitle(chart.title()), PLOT_WIDTH + 2 * PADDING));
    xchart.setXAxisTitle(Text.visible(chart.x().title()));
    xchart.setYAxisTitle(Text.visible(chart.y().title()));
    XYStyler styler = xchart.getStyler();
    setLook(styler);
    setAxes(styler, plotHeight);
    styler.setYAxisTicksVisible(!bars).setPlotGridHorizontalLinesVisible(!bars);
    styler.setLegendVisible(legend > 0).setPlotBorderVisible(!bars).setYAxisLeftWidthHint(left);
    return encode(width, plotHeight + 125);
  }

  /** A guide is a series, so that it lies behind the data and its label is in the legend. */
  private void addGuide(Guide guide) {
    double at = (guide.vertical() ? x : y).position(guide.value());
    XYSeries line =
        guide.vertical()
            ? add(new double[] {at, at}, new double[] {y.min(), y.max()}, null, Ink.GUIDE.colour)
            : add(new double[] {x.min(), x.max()}, new double[] {at, at}, null, Ink.GUIDE.colour);
    line.setLineStyle(stroke(1, true)).setLabel(name(guide.label())).setShowInLegend(true);
  }

  private void addSeries(Series series) {
    String colour = series.style().colour();
    BasicStroke stroke = stroke(series.lineWidth(), series.isDashed());
    for (Series.Point point : series.points()) {
      double across = x.position(point.x());
      double up = y.position(point.y());
      if (point.hasErrorBar()) {
        // XChart's error bars are symmetric, so each belongs to a hidden point at its middle.
        double half = (y.position(point.high()) - y.position(point.low())) / 2;
        double middle = y.position(point.low()) + half;
        add(new double[] {across}, new double[] {middle}, new double[] {half}, colour);
      }
      if (series.kind() == Series.Kind.BAR) {
        add(new double[] {0, across}, new double[] {up, up}, null, colour).setLineStyle(stroke);
        String name = name(series.label());
        addLabel(name, 0, up, -16 - width(name, Ink.LABEL));
        addLabel(chart.x().format().apply(point.x()), across, up, 11);
      }
    }
    double[] xs = series.points().stream().mapToDouble(point -> x.position(point.x())).toArray();
    double[] ys = series.points().stream().mapToDouble(point -> y.position(point.y())).toArray();
    boolean joined = series.kind() == Series.Kind.LINE || series.isDashed();
    add(xs, ys, null, colour)
        .setMarker(marker(g -> g.fill(series.symbol().outline())))
        .setLineStyle(joined ? stroke : SeriesLines.NONE)
        .setLabel(name(series.label()))
        .setShowInLegend(chart.legend().contains(series));
  }

  /**
   * Adds text on white that starts {@code offset} to the right of a point. It is a marker, because
   * XChart misplaces annotations on a low plot, and has no axis for long names.
   */
  private void addLabel(String text, double across, double up, double offset) {
    Consumer<Graphics2D> label =
        g -> {
          g.setClip(null);
          g.clearRect((int) offset - 2, -8, (int) width(text, Ink.LABEL) + 4, 16);
          g.setFont(font(Ink.LABEL));
          g.drawString(text, (float) offset, 4.5f);
        };
    add(new double[] {across}, new double[] {up}, null, Ink.LABEL.colour).setMarker(marker(label));
  }

  /** Adds a line without markers or an entry in the legend. */
  private XYSeries add(double[] xs, double[] ys, double @Nullable [] errors, String colour) {
    XYSeries line = xchart.addSeries("#" + seriesCount++, xs, ys, errors);
    line.setMarker(SeriesMarkers.NONE).setMarkerColor(Color.decode(colour));
    line.setLineColor(Color.decode(colour)).setShowInLegend(false);
    return line;
  }

  private void setAxes(XYStyler styler, int plotHeight) {
    styler.setXAxisLogarithmic(x.isLogarithmic()).setXAxisMin(x.min()).setXAxisMax(x.max());
    styler.setYAxisLogarithmic(y.isLogarithmic()).setYAxisMin(y.min()).setYAxisMax(y.max());
    styler.setXAxisLogarithmicDecadeOnly(false).setYAxisLogarithmicDecadeOnly(false);
    styler.setXAxisTickLabelsFormattingFunction(x::label);
    styler.setYAxisTickLabelsFormattingFunction(y::label);
    // XChart leaves a logarithmic y axis without ticks if it is shorter than the spacing on x.
    int widest = y.isLogarithmic() ? (int) (0.9 * plotHeight) : PLOT_WIDTH;
    styler.setXAxisTickMarkSpacingHint(Math.min(widest, x.tickSpacing(PLOT_WIDTH)));
    styler.setYAxisTickMarkSpacingHint(y.tickSpacing(plotHeight));
  }

  private void setLook(XYStyler styler) {
    styler.setChartBackgroundColor(Color.WHITE).setChartPadding(PADDING);
    styler.setChartFontColor(colour(Ink.LABEL)).setChartTitleFont(font(Ink.ofTitle(chart.title())));
    styler.setChartTitleFontColor(colour(Ink.ofTitle(chart.title()))).setChartTitlePadding(12);
    styler.setLegendFont(font(Ink.LABEL)).setLegendBorderColor(Color.WHITE);
    styler.setMarkerSize(14).setLegendPadding(ChartLayout.LEGEND_ROW - 14);

    styler.setAxisTitleFont(font(Ink.TICK)).setAxisTickLabelsFont(font(Ink.TICK));
    styler.setAxisTickLabelsColor(colour(Ink.TICK)).setYAxisLabelAlignment(TextAlignment.Right);
    styler.setAxisTicksLineVisible(false).setAxisTicksMarksVisible(false);
    styler.setPlotGridLinesColor(colour(Ink.GRID)).setPlotGridLinesStroke(stroke(1, false));
    styler.setPlotTicksMarksVisible(false).setErrorBarsColorSeriesColor(true);
    // A tick at the very edge of the plot, such as 0, would not be drawn.
    styler.setPlotBorderColor(colour(Ink.FRAME)).setPlotContentSize(0.97);
  }

  private byte[] encode(int width, int height) throws IOException {
    var image = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.scale(DENSITY, DENSITY);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);

    g.setBackground(Color.WHITE);
    g.clearRect(0, 0, width, height);
    // XChart leaves almost no margin to the right of its legend.
    xchart.paint(g, width - PADDING, height);
    g.dispose();
    var bytes = new ByteArrayOutputStream();
    // By default ImageIO would buffer in a temporary file.
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private static int widest(Stream<String> labels) {
    return labels.mapToInt(label -> (int) width(name(label), Ink.LABEL)).max().orElse(0);
  }

  private static String name(String label) {
    return fit(label, Ink.LABEL, WIDEST_NAME);
  }

  /** Shortens text to a width. The space at its end stops XChart from reading $…$ as TeX. */
  private static String fit(String text, Ink ink, int width) {
    String fitted = Text.shorten(Text.visible(text), width / 3);
    for (int length = fitted.length(); width(fitted, ink) > width; length--) {
      fitted = Text.shorten(fitted, length);
    }
    return fitted + " ";
  }

  private static BasicStroke stroke(float width, boolean dashed) {
    float[] dashes = dashed ? new float[] {5, 4} : null;
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static Font font(Ink ink) {
    return new Font(Font.SANS_SERIF, ink.isBold() ? Font.BOLD : Font.PLAIN, ink.fontSize);
  }

  private static Color colour(Ink ink) {
    return Color.decode(ink.colour);
  }

  /** Returns a marker that draws with the origin at its point. */
  private static Marker marker(Consumer<Graphics2D> draw) {
    return new Marker() {
      @Override
      public void paint(Graphics2D g, double x, double y, int size) {
        Graphics2D moved = (Graphics2D) g.create();
        moved.translate(x, y);
        draw.accept(moved);
        moved.dispose();
      }
    };
  }
}
