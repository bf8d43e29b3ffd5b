package org.crossmul.reports.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;

/** A surface that a chart is painted on. */
interface Canvas {
  /** Writes text whose baseline is at y. */
  void text(String text, double x, double y, Anchor anchor, Ink ink);

  /** Draws a thin line that belongs to no series. */
  void rule(Line2D line, Ink ink);

  /** Starts a series: all that is drawn until {@link #endSeries} belongs to it, in its colour. */
  void beginSeries(Series series);

  /** Returns the graphics for the lines of the current series, with the origin at (x, y). */
  Graphics2D graphics(double x, double y);

  /** Draws a marker of the current series; {@code tip} may be empty. */
  void marker(Symbol symbol, double x, double y, String tip);

  void endSeries();

  /** Which point of a text is placed. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** The role of a text or a rule, and its colour on a light background. */
  enum Ink {
    TITLE("#1b2027", 16),
    LABEL("#1b2027", 13),
    TICK("#59626e", 13),
    GRID("#e4e8ed", 0),
    FRAME("#9aa3ae", 0),
    GUIDE("#59626e", 12);

    final String colour;
    final int fontSize;

    Ink(String colour, int fontSize) {
      this.colour = colour;
      this.fontSize = fontSize;
    }
  }
}
