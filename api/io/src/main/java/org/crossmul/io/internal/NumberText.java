package org.crossmul.io.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Writes a double with the fewest digits that read back as the same double. */
public final class NumberText {
  private static final double SMALLEST_PLAIN = 1e-4;
  private static final double LARGEST_PLAIN = 0x1p53;

  private NumberText() {}

  /**
   * Returns text such as {@code 152}, {@code 0.25}, {@code 6e+199}, {@code inf} or {@code nan}: the
   * same in every locale and on every JDK.
   */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    // Double.toString gives needless digits before JDK 19.
    String shortest = NumberOutput.toString(value, /* useFastWriter= */ true);
    int mark = shortest.indexOf('E');
    if (mark < 0) {
      return withoutZeroFraction(shortest);
    }
    if (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) <= LARGEST_PLAIN) {
      return new BigDecimal(shortest).stripTrailingZeros().toPlainString();
    }
    String exponent = shortest.substring(mark + 1);
    return withoutZeroFraction(shortest.substring(0, mark))
        + (exponent.startsWith("-") ? "e" : "e+")
        + exponent;
  }

  private static String withoutZeroFraction(String digits) {
    return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
  }
}
