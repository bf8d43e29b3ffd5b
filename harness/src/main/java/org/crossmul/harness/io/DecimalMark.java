package org.crossmul.harness.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What precedes the fraction of a number. The other mark may then group its thousands. */
public enum DecimalMark {
  /** 1,234.5 */
  POINT('.', ','),
  /** 1.234,5 */
  COMMA(',', '.');

  private final char mark;
  private final char other;

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  private final Pattern grouped;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    this.other = other;
    String group = "[" + other + "'\u2019\u00a0\u202f\u2009]";
    this.grouped =
        Pattern.compile("([+-]?[1-9]\\d{0,2}(?:" + group + "\\d{3})++)([" + mark + "]\\d*+)?");
  }

  /** Returns the number that {@code text} spells with this mark, or null if it spells none. */
  @Nullable Numeral parse(String text) {
    Numeral numeral = text.indexOf(other) < 0 ? NumberSyntax.parse(text.replace(mark, '.')) : null;
    if (numeral != null) {
      return numeral;
    }
    Matcher matcher = grouped.matcher(NumberSyntax.fold(text));
    if (!matcher.matches()) {
      return null;
    }
    String fraction = matcher.group(2) == null ? "" : matcher.group(2).replace(mark, '.');
    return NumberSyntax.parse(matcher.group(1).replaceAll("[^\\d-]", "") + fraction);
  }

  static boolean isNumberWithEither(String text) {
    return POINT.parse(text) != null || COMMA.parse(text) != null;
  }
}
