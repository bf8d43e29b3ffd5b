package org.crossmul.reports.chart;

import j2html.utils.EscapeUtil;
import org.crossmul.reports.text.Text;

/** Writes numbers and text for SVG. */
public final class Svg {
  private Svg() {}

  /** Returns a coordinate to a tenth of a unit. */
  public static String number(double value) {
    long tenths = Math.round(10 * Math.abs(value));
    String sign = value < 0 && tenths > 0 ? "-" : "";
    return tenths % 10 == 0 ? sign + tenths / 10 : sign + tenths / 10 + "." + tenths % 10;
  }

  /** Returns text that is safe between tags and in an attribute. */
  public static String text(String text) {
    return EscapeUtil.escape(Text.visible(text));
  }

  static String pair(double x, double y) {
    return number(x) + " " + number(y);
  }
}
