package org.crossmul.reports.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Formats numbers for people, the same in every locale. */
public final class Units {
  /** Timings are rarely repeatable beyond this many digits. */
  private static final int DIGITS = 3;

  private static final List<String> TIME_UNITS = List.of("ns", "µs", "ms", "s");
  private static final List<String> BYTE_UNITS = List.of("B", "kB", "MB", "GB", "TB");
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Units() {}

  /** Returns a time such as "1.25 ms". */
  public static String seconds(double seconds) {
    return seconds(seconds, DIGITS);
  }

  /** Returns a time with this many significant digits. */
  public static String seconds(double seconds, int digits) {
    return scaled(seconds * 1e9, digits, TIME_UNITS);
  }

  /** Returns the length of a run, such as "4.20 s" or "2 min 5 s". */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return seconds(seconds);
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }

  /** Returns an amount of memory, in powers of 1000, such as "8.39 MB". */
  public static String bytes(double bytes) {
    return bytes < 999.5 ? Math.round(bytes) + " B" : scaled(bytes, DIGITS, BYTE_UNITS);
  }

  /** Returns a number with three significant digits: "0.0123", "95.0", "1230" or "1.2e+09". */
  public static String figure(double value) {
    return figure(value, DIGITS);
  }

  /** Returns a number with this many significant digits. */
  public static String figure(double value, int digits) {
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e6 ? round(value, digits).toPlainString() : error(value);
  }

  /** Returns a number with a fixed count of decimals. */
  public static String decimals(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : error(value);
  }

  /** Returns an error such as "3.1e-16", or "0", "∞" or "NaN". */
  public static String error(double value) {
    if (value == 0) {
      return "0";
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value).replace("Infinity", "∞");
    }
    BigDecimal rounded = round(value, 2);
    int exponent = 1 - rounded.scale();
    return rounded.scaleByPowerOfTen(-exponent)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** Returns a ratio such as "2.50×". */
  public static String times(double ratio) {
    return figure(ratio) + "×";
  }

  /** Returns a share as a percentage: "12.5%" for 0.125. */
  public static String percent(double share) {
    return decimals(100 * share, 1) + "%";
  }

  /** Returns a change with its sign: "+12.5%" for 0.125. */
  public static String change(double share) {
    return (share > 0 ? "+" : "") + percent(share);
  }

  /** Returns a count such as "1,048,576". */
  public static String count(long count) {
    return Math.abs(count) < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a moment such as "2026-01-31 14:05 UTC". */
  public static String moment(Instant instant) {
    return MINUTE.format(instant);
  }

  /** Rounds before it picks the unit, so that 999.9 µs reads 1.00 ms. */
  private static String scaled(double value, int digits, List<String> units) {
    int last = units.size() - 1;
    if (value == 0 || !Double.isFinite(value)) {
      return error(value) + " " + units.get(last);
    }
    BigDecimal rounded = round(value, digits);
    int unit = Math.max(0, Math.min(last, (rounded.precision() - rounded.scale() - 1) / 3));
    return rounded.movePointLeft(3 * unit).toPlainString() + " " + units.get(unit);
  }

  /** Keeps trailing zeros: they are significant. */
  private static BigDecimal round(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }
}
