package org.crossmul.reports.chart;

/** What a text or a line that is not data is for, with its colour on white and its font size. */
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
