package org.crossmul.reports.chart;

import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The meaning of an axis, before it is fitted to the data.
 *
 * @param format writes a value with its unit
 * @param names of the positions 0, 1, 2 …, for a scale of names
 */
public record Scale(Kind kind, String title, DoubleFunction<String> format, List<String> names) {
  /** Beyond this, and below its inverse, the ends of an axis would overflow. */
  static final double LARGEST = 1e300;

  /** Returns a logarithmic scale of matrix sizes, marked at powers of two. */
  public static Scale sizes(String title) {
    return new Scale(Kind.SIZES, title, n -> Long.toString(Math.round(n)), List.of());
  }

  /** Returns a logarithmic scale. */
  public static Scale logarithmic(String title, DoubleFunction<String> format) {
    return new Scale(Kind.LOGARITHMIC, title, format, List.of());
  }

  /** Returns a linear scale from 0. */
  public static Scale linear(String title, DoubleFunction<String> format) {
    return new Scale(Kind.LINEAR, title, format, List.of());
  }

  /** Returns a scale with a row for each name, from the bottom up. */
  public static Scale rows(List<String> names) {
    return named(Kind.ROWS, "", names);
  }

  /** Returns a scale along a sequence, a few of whose names are shown. */
  public static Scale sequence(String title, List<String> names) {
    return named(Kind.SEQUENCE, title, names);
  }

  private static Scale named(Kind kind, String title, List<String> names) {
    return new Scale(kind, title, i -> names.get((int) i), names);
  }

  boolean isLogarithmic() {
    return kind == Kind.SIZES || kind == Kind.LOGARITHMIC;
  }

  boolean hasRows() {
    return kind == Kind.ROWS;
  }

  boolean holds(double value) {
    return value <= LARGEST && value >= (isLogarithmic() ? 1 / LARGEST : 0);
  }

  /** The forms of an axis. */
  public enum Kind {
    SIZES,
    LOGARITHMIC,
    LINEAR,
    ROWS,
    SEQUENCE
  }
}
