package org.crossmul.reports.document;

import java.util.function.DoubleFunction;

/**
 * One cell of a table.
 *
 * @param order what a page sorts it by; NaN to sort by the text, or, in a column of numbers, last
 * @param hint more detail, shown on hover; may be empty
 * @param link a relative URL; may be empty
 */
public record Cell(String text, Tone tone, double order, String hint, String link) {
  /** A cell without text. */
  public static final Cell EMPTY = of("");

  /** Returns a cell of plain text. */
  public static Cell of(String text) {
    return new Cell(text, Tone.PLAIN, Double.NaN, "", "");
  }

  /** Returns a cell that shows a number and sorts by it; it is empty for NaN. */
  public static Cell figure(double value, DoubleFunction<String> format) {
    return Double.isNaN(value) ? EMPTY : of(format.apply(value)).withOrder(value);
  }

  public Cell withTone(Tone tone) {
    return new Cell(text, tone, order, hint, link);
  }

  public Cell withOrder(double order) {
    return new Cell(text, tone, order, hint, link);
  }

  public Cell withHint(String hint) {
    return new Cell(text, tone, order, hint, link);
  }

  public Cell withLink(String link) {
    return new Cell(text, tone, order, hint, link);
  }
}
