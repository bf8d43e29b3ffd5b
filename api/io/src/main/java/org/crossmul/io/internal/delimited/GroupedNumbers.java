package org.crossmul.io.internal.delimited;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.DecimalMark;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.text.NumberSyntax;
import org.jspecify.annotations.Nullable;

/** Reads numbers that may have a decimal comma, and marks between their thousands. */
final class GroupedNumbers {
  private static final Pattern WITH_POINT = grouped('.', ',');
  private static final Pattern WITH_COMMA = grouped(',', '.');

  private GroupedNumbers() {}

  private static Pattern grouped(char mark, char other) {
    String group = "[" + other + " '\u2019\u00a0\u202f\u2009\u2007]";
    return Pattern.compile("([+-]?[1-9]\\d{0,2}(?:" + group + "\\d{3})++)([" + mark + "]\\d*+)?");
  }

  /** Returns the number that {@code text} spells with this mark, or null if it spells none. */
  static @Nullable Numeral parse(DecimalMark mark, String text) {
    boolean point = mark == DecimalMark.POINT;
    Numeral numeral =
        text.indexOf(point ? ',' : '.') < 0 ? NumberSyntax.parse(text.replace(',', '.')) : null;
    if (numeral != null) {
      return numeral;
    }
    Matcher matcher = (point ? WITH_POINT : WITH_COMMA).matcher(NumberSyntax.fold(text));
    if (!matcher.matches()) {
      return null;
    }
    String fraction = matcher.group(2) == null ? "" : matcher.group(2).replace(',', '.');
    return NumberSyntax.parse(matcher.group(1).replaceAll("[^\\d-]", "") + fraction);
  }

  static boolean isNumberWithEitherMark(String text) {
    return parse(DecimalMark.POINT, text) != null || parse(DecimalMark.COMMA, text) != null;
  }
}
