package org.crossmul.reports.chart;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.crossmul.reports.chart.Canvas.Anchor;
import org.crossmul.reports.chart.Canvas.Ink;
import org.crossmul.reports.text.Text;

/** Paints pixels, at twice the size of the layout so that they are sharp on dense screens. */
final class PngCanvas implements Canvas {
  private static final int DENSITY = 2;
  private static final BasicStroke SOLID = new BasicStroke(1);
  private static final BasicStroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

  private final BufferedImage image;
  private final Graphics2D g;
  private Color seriesColour = Color.BLACK;

  PngCanvas(ChartLayout layout) {
    image =
        new BufferedImage(
            DENSITY * layout.width(), DENSITY * layout.height(), BufferedImage.TYPE_3BYTE_BGR);
    g = image.createGraphics();
    g.setBackground(Color.WHITE);
    g.clearRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(DENSITY, DENSITY);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** What is thrown without fonts depends on the JDK, and on which library is missing. */
  static boolean works() {
    try {
      Graphics2D probe = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics();
      return probe.getFontMetrics(font(Ink.LABEL)).stringWidth("n") > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
      return false;
    }
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Ink ink) {
    String visible = Text.visible(text);
    g.setFont(font(ink));
    g.setColor(Color.decode(ink.colour));
    double width = g.getFontMetrics().getStringBounds(visible, g).getWidth();
    double left =
        switch (anchor) {
          case START -> x;
          case MIDDLE -> x - width / 2;
          case END -> x - width;
        };
    g.drawString(visible, (float) left, (float) y);
  }

  @Override
  public void rule(Line2D line, Ink ink) {
    g.setColor(Color.decode(ink.colour));
    g.setStroke(ink == Ink.GUIDE ? DASHED : SOLID);
    g.draw(line);
  }

  @Override
  public void beginSeries(Series series) {
    seriesColour = Color.decode(series.style().colour());
  }

  @Override
  public Graphics2D graphics(double x, double y) {
    Graphics2D moved = (Graphics2D) g.create();
    moved.translate(x, y);
    moved.setColor(seriesColour);
    return moved;
  }

  @Override
  public void marker(Symbol symbol, double x, double y, String tip) {
    g.setColor(seriesColour);
    g.fill(symbol.at(x, y));
  }

  @Override
  public void endSeries() {}

  byte[] finish() throws IOException {
    g.dispose();
    var bytes = new ByteArrayOutputStream();
    // By default ImageIO would buffer in a temporary file.
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private static Font font(Ink ink) {
    return new Font(Font.SANS_SERIF, ink == Ink.TITLE ? Font.BOLD : Font.PLAIN, ink.fontSize);
  }
}
