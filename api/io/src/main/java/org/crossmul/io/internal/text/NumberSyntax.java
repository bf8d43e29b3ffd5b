package org.crossmul.io.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.jspecify.annotations.Nullable;

/** The ways to spell a number with a decimal point, for every text format. */
public final class NumberSyntax {
  private static final Pattern FRACTION = Pattern.compile("[+-]?\\d++/0*+[1-9]\\d*+");
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.])[dq](?=[+-]?\\d)");

  /** Fortran drops the letter when the exponent has three digits: 0.15-100. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d?\\.\\d++)([+-]\\d{3})");

  private static final Pattern COMPLEX =
      Pattern.compile("\\(?[+-]?[\\d.][\\d.e+\\- ]*+(?:[ij]|im)\\)?", Pattern.CASE_INSENSITIVE);

  private NumberSyntax() {}

  /** Returns the number that {@code text} spells, or null if it spells none. */
  public static @Nullable Numeral parse(String text) {
    return isPlain(text) ? decimal(text) : parseUnusual(fold(text));
  }

  /** Returns the number that {@code text} spells, or says why it spells none. */
  public static Numeral require(String text) {
    Numeral numeral = parse(text);
    if (numeral == null) {
      throw notANumber(text);
    }
    return numeral;
  }

  /** Returns the count that {@code text} spells. {@code what} names it in a refusal. */
  public static long whole(String text, String what) {
    Numeral numeral = parse(text);
    OptionalLong value = numeral == null ? OptionalLong.empty() : numeral.toWhole();
    if (value.orElse(-1) < 0) {
      throw new BadValueException(
          "%s is %s, which is out of range or not a whole number"
              .formatted(what, Printable.excerpt(text)));
    }
    return value.getAsLong();
  }

  /** Returns, counted from 0, the index from 1 to {@code size} that {@code text} spells. */
  public static int index(String text, String what, int size) {
    long index = whole(text, what);
    if (index == 0) {
      throw new BadValueException(what + " is 0, but this format counts from 1");
    }
    if (index > size) {
      throw new BadValueException(
          what + " " + index + " is out of range: the file declares " + size);
    }
    return (int) index - 1;
  }

  public static BadValueException notANumber(String text) {
    String cause =
        COMPLEX.matcher(text).matches()
            ? " is complex, and only real matrices are supported"
            : " is not a number; write numbers like -1.5, 2e-3 or 2/3";
    return new BadValueException(Printable.excerpt(text) + cause);
  }

  /** Brings typographic signs and full-width digits to ASCII, and letters to lower case. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\u2212' || (c >= '\u2010' && c <= '\u2013')) {
        folded.append('-');
      } else if (c >= '\uff01' && c <= '\uff5e') {
        // Only this block: the same normalization would turn 10² into 102.
        folded.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else {
        folded.append(c);
      }
    }
    return folded.toString().toLowerCase(Locale.ROOT);
  }

  private static @Nullable Numeral parseUnusual(String text) {
    String withLetter = FORTRAN_EXPONENT.matcher(text).replaceFirst("e");
    if (isPlain(withLetter)) {
      return decimal(withLetter);
    }
    Matcher bare = BARE_EXPONENT.matcher(text);
    if (bare.matches()) {
      return decimal(bare.group(1) + "e" + bare.group(2));
    }
    if (FRACTION.matcher(text).matches()) {
      int slash = text.indexOf('/');
      return new Numeral.Fraction(decimal(text.substring(0, slash)), text.substring(slash + 1));
    }
    return switch (text) {
      case "inf", "+inf", "infinity", "+infinity", "∞", "+∞" ->
          new Numeral.Binary(Double.POSITIVE_INFINITY);
      case "-inf", "-infinity", "-∞" -> new Numeral.Binary(Double.NEGATIVE_INFINITY);
      case "nan", "+nan", "-nan" -> new Numeral.Binary(Double.NaN);
      case "true" -> Numeral.Binary.ONE;
      case "false" -> new Numeral.Binary(0);
      default -> null;
    };
  }

  private static Numeral.Decimal decimal(String text) {
    return new Numeral.Decimal(text.charAt(0) == '+' ? text.substring(1) : text);
  }

  /** Matches [+-]? digits [. digits]? [e [+-]? digits]? by hand, as it runs for every cell. */
  private static boolean isPlain(String text) {
    int start = skipSign(text, 0);
    int end = skipDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      end = skipDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (digits == 0 || end == text.length()) {
      return digits > 0;
    }
    int exponent = skipSign(text, end + 1);
    return (text.charAt(end) == 'e' || text.charAt(end) == 'E')
        && exponent < text.length()
        && skipDigits(text, exponent) == text.length();
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
