package org.crossmul.reports.chart;

/** What a text or a line that is not data is for, with its colour on white and its font size. */
enum Ink {
  TITLE("#1b2027", 16),
  LONG_TITLE("#1b2027", 13),
  LABEL("#1b2027", 13),
  TICK("#59626e", 13),
  GRID("#e4e8ed", 0),
  FRAME("#9aa3ae", 0),
  GUIDE("#59626e", 12);

  /** The most characters that fit over a plot in the larger font. */
  private static final int LONGEST_TITLE = 62;

  final String colour;
  final int fontSize;

  Ink(String colour, int fontSize) {
    this.colour = colour;
    this.fontSize = fontSize;
  }

  /** Returns the ink of a title. A long one is set smaller, so that its end is not cut off. */
  static Ink ofTitle(String title) {
    return title.length() > LONGEST_TITLE ? LONG_TITLE : TITLE;
  }

  boolean isBold() {
    return this == TITLE || this == LONG_TITLE;
  }
}
