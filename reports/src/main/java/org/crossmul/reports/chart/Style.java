package org.crossmul.reports.chart;

import java.util.List;

/**
 * The colour and marker of a series. Eleven colours and seven markers are each used in turn, so
 * that 77 series differ in one or the other, and neighbours in both.
 *
 * @param index from 0
 * @param switchable whether it is an engine's, which a page can switch off
 */
public record Style(int index, boolean switchable) {
  /**
   * For light and for dark backgrounds. The hues are from Okabe and Ito's and from Tol's palettes
   * for the colour-blind, shifted in lightness to stand out from either background.
   */
  private static final List<Hue> HUES =
      List.of(
          new Hue("#0072b2", "#4da3e8"),
          new Hue("#d55e00", "#f5823a"),
          new Hue("#009e73", "#2fc79b"),
          new Hue("#c261a0", "#e79ac8"),
          new Hue("#bf8500", "#f0c53f"),
          new Hue("#30343b", "#e4e7ec"),
          new Hue("#3a9bd4", "#9bdcf7"),
          new Hue("#882255", "#e2607f"),
          new Hue("#7f8a1e", "#b4c04a"),
          new Hue("#4b33a8", "#a593f5"),
          new Hue("#857c72", "#a39a90"));

  /**
   * Returns the rules that give each series and swatch its colour, in both themes, and its shape.
   */
  public static String css() {
    var css = new StringBuilder();
    for (int i = 0; i < HUES.size(); i++) {
      Hue hue = HUES.get(i);
      css.append(".hue" + i + "{color:light-dark(" + hue.light() + "," + hue.dark() + ")}\n");
    }
    for (int i = 0; i < Symbol.ALL.size(); i++) {
      css.append(".shape" + i + "{clip-path:" + Symbol.ALL.get(i).cssPolygon() + "}\n");
    }
    return css.toString();
  }

  /** Returns the marker in its colour, as an element for an HTML page. */
  public String swatch() {
    return "<i class=\"swatch " + cssClass() + " shape" + index % Symbol.ALL.size() + "\"></i>";
  }

  String cssClass() {
    return "hue" + index % HUES.size();
  }

  String colour() {
    return HUES.get(index % HUES.size()).light();
  }

  Symbol symbol() {
    return Symbol.ALL.get(index % Symbol.ALL.size());
  }

  private record Hue(String light, String dark) {}
}
