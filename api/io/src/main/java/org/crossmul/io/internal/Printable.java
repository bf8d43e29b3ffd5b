package org.crossmul.io.internal;

import java.util.Locale;

/** Makes text from a file safe to show on a terminal. */
public final class Printable {
  private static final int EXCERPT_LENGTH = 40;

  private Printable() {}

  /** Returns {@code text} with its control and invisible characters spelled as code points. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (isVisible(c)) {
                safe.appendCodePoint(c);
              } else {
                safe.append(String.format(Locale.ROOT, "<U+%04X>", c));
              }
            });
    return safe.toString();
  }

  /** Returns the start of {@code text} in quotes. */
  public static String excerpt(String text) {
    boolean cut = text.codePointCount(0, text.length()) > EXCERPT_LENGTH;
    String start = cut ? text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH)) : text;
    return "'" + of(start.replace('\t', ' ')) + (cut ? "...'" : "'");
  }

  /** Returns a count with its noun, such as {@code 1 row} or {@code 2 rows}. */
  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }
}
