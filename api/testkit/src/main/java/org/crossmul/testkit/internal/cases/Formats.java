package org.crossmul.testkit.internal.cases;

import java.util.Locale;
import org.crossmul.api.NumberType;

/** Numbers and names as text, whatever the locale. */
public final class Formats {
  private Formats() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  /** Returns digits that read back as {@code value}; a whole number has no fraction. */
  public static String number(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) <= 0x1p53;
    boolean negativeZero = Double.compare(value, -0.0) == 0;
    return whole && !negativeZero ? Long.toString((long) value) : Double.toString(value);
  }

  /** Returns digits that read back as the number of {@code type} nearest to {@code value}. */
  public static String number(NumberType type, double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) <= type.exactIntegers();
    return type == NumberType.FLOAT32 && !whole ? Float.toString((float) value) : number(value);
  }

  /** Returns {@code TINY_A} as {@code tiny-a}. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
