package org.crossmul.io.internal.npy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;

/**
 * The type of the elements of a NumPy array.
 *
 * @param kind NumPy's letter: f for float, i for signed, u for unsigned, b for Boolean
 * @param size the bytes of one element
 */
record NpyType(char kind, int size, ByteOrder order) {
  private static final Pattern SUPPORTED = Pattern.compile("([<>|=]?)(f[248]|[iu][1248]|b1)");

  /** Parses the value of {@code descr}, with its opening quote or bracket. */
  static NpyType of(String descr) {
    String name = descr.substring(1);
    Matcher matcher = SUPPORTED.matcher(name);
    if (!matcher.matches()) {
      throw new BadValueException(refusal(name));
    }
    ByteOrder order = matcher.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    String code = matcher.group(2);
    return new NpyType(code.charAt(0), code.charAt(1) - '0', order);
  }

  private static String refusal(String name) {
    if (name.matches(".?c\\d+")) {
      return "the array is complex, and only real matrices are supported";
    }
    String cause;
    if (name.isEmpty()) {
      cause = "the array holds records";
    } else if (name.matches(".?O\\d*")) {
      cause = "this is an object array, which is never unpickled";
    } else {
      cause = "the element type " + Printable.excerpt(name) + " is not supported";
    }
    return cause + "; save it as numbers, with astype(float)";
  }

  /** Takes one element from a buffer that has this type's byte order. */
  Numeral read(ByteBuffer buffer) {
    long bits =
        switch (size) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return switch (kind) {
      case 'f' -> new Numeral.Binary(floating(bits));
      case 'b' -> new Numeral.Binary(bits == 0 ? 0 : 1);
      case 'i' -> signed(bits);
      default -> unsigned(bits & (-1L >>> (Long.SIZE - Byte.SIZE * size)));
    };
  }

  private double floating(long bits) {
    return switch (size) {
      case 2 -> half((int) bits);
      case 4 -> Float.intBitsToFloat((int) bits);
      default -> Double.longBitsToDouble(bits);
    };
  }

  /** IEEE binary16: a sign, 5 bits of exponent with bias 15, 10 bits of fraction. */
  private static double half(int bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (fraction + 0x400), exponent - 25);
        };
    return bits < 0 ? -magnitude : magnitude;
  }

  private static Numeral signed(long value) {
    boolean fitsDouble = value >= -(1L << 53) && value <= 1L << 53;
    return fitsDouble
        ? new Numeral.Binary((double) value)
        : new Numeral.Decimal(Long.toString(value));
  }

  private static Numeral unsigned(long value) {
    return value >= 0 ? signed(value) : new Numeral.Decimal(Long.toUnsignedString(value));
  }
}
