package org.crossmul.io.internal;

import java.util.List;
import java.util.stream.Collectors;

/** Makes text from a file safe to show on a terminal. */
public final class Printable {
  private static final int EXCERPT_LENGTH = 40;
  private static final int LIST_LENGTH = 6;

  private Printable() {}

  /** Returns {@code text} with its control and invisible characters spelled as code points. */
  public static String of(String text) {
    return text.codePoints()
        .mapToObj(c -> isVisible(c) ? Character.toString(c) : "<U+%04X>".formatted(c))
        .collect(Collectors.joining());
  }

  /** Returns the start of {@code text} in quotes. */
  public static String excerpt(String text) {
    boolean cut = text.codePointCount(0, text.length()) > EXCERPT_LENGTH;
    String start = cut ? text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH)) : text;
    return "'" + of(start.replace('\t', ' ')) + (cut ? "...'" : "'");
  }

  /** Returns the first few of {@code texts}, each in quotes. */
  public static String list(List<String> texts) {
    String first =
        texts.stream().limit(LIST_LENGTH).map(Printable::excerpt).collect(Collectors.joining(", "));
    return texts.size() > LIST_LENGTH
        ? first + " and " + (texts.size() - LIST_LENGTH) + " more"
        : first;
  }

  /** Returns a count with its noun, such as {@code 1 row} or {@code 2 rows}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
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
