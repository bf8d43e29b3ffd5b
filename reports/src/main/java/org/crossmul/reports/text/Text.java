package org.crossmul.reports.text;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** Builds English phrases, and makes text from plugins and users safe to show. */
public final class Text {
  private static final int LONGEST_SLUG = 60;
  private static final Pattern PLAIN_SLUG = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private static final Pattern MAYBE_INVISIBLE = Pattern.compile("[^ -~®-ÿ]");

  private Text() {}

  /**
   * Returns the text on one line, with a Java escape for every character that could move a cursor,
   * reorder text or break XML.
   */
  public static String visible(String text) {
    if (!MAYBE_INVISIBLE.matcher(text).find()) {
      return text;
    }
    return text.codePoints()
        .mapToObj(c -> isInvisible(c) ? escape(c) : Character.toString(c))
        .collect(joining());
  }

  /** Returns the lines of the text, each {@linkplain #visible visible}, with spaces for tabs. */
  public static List<String> lines(String text) {
    return text.lines().map(line -> visible(line.replace("\t", "  "))).toList();
  }

  /** Returns at most {@code length} characters of the text. Text that was cut ends with "…". */
  public static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** Returns "1 engine" or "3 engines". */
  public static String count(long count, String noun) {
    return Units.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns "a", "a and b" or "a, b and c". */
  public static String list(Collection<?> items) {
    List<String> words = items.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** Returns a constant's name as words: "timed out" for {@code TIMED_OUT}. */
  public static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /**
   * Returns a name that is safe in a file's name and in a URL. A name that had to be changed gets a
   * digest of the original, so that different names stay different.
   */
  public static String slug(String name) {
    if (name.length() <= LONGEST_SLUG && PLAIN_SLUG.matcher(name).matches()) {
      return name;
    }
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String start = plain.substring(0, Math.min(plain.length(), LONGEST_SLUG));
    return (start + "-" + digest(name)).replaceAll("-+", "-").replaceAll("^-", "");
  }

  /** Returns eight hexadecimal digits that depend on all of the text. */
  public static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString().substring(0, 8);
  }

  static String escape(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> String.format(Locale.ROOT, "\\u%04x", c);
    };
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> c == 0xFFFE || c == 0xFFFF;
    };
  }
}
