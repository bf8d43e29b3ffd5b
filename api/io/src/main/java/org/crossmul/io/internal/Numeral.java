package org.crossmul.io.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.OptionalLong;
import org.crossmul.reductions.exact.Rational;

/** A number as a file gave it, before it is rounded to a double or made a fraction. */
public sealed interface Numeral {
  /** The nearest double; infinite if the number is beyond their range. */
  double toDouble();

  /** The exact value: 0.1 in a text file is one tenth. */
  Rational toRational();

  boolean isZero();

  Numeral negate();

  /** The number as it would be quoted in a message. */
  String text();

  /** The value, if it is a whole number that a double holds exactly. */
  default OptionalLong toWhole() {
    double value = toDouble();
    boolean whole = Math.abs(value) < 0x1p53 && value == Math.rint(value);
    return whole ? OptionalLong.of((long) value) : OptionalLong.empty();
  }

  private static Rational exact(String text) {
    if (text.length() > ReadLimits.LONGEST_NUMBER) {
      throw new BadValueException(
          "%s is over the limit of %s characters for an exact number; shorten it"
              .formatted(Printable.excerpt(text), ReadLimits.LONGEST_NUMBER));
    }
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new BadValueException(Printable.excerpt(text) + ": " + e.getMessage());
    }
  }

  /** Digits in Java's syntax: an optional minus, an optional point, an optional exponent. */
  record Decimal(String text) implements Numeral {
    @Override
    public double toDouble() {
      return NumberInput.parseDouble(text, /* useFastParser= */ true);
    }

    @Override
    public Rational toRational() {
      return exact(text);
    }

    @Override
    public boolean isZero() {
      for (int i = 0; i < text.length() && text.charAt(i) != 'e' && text.charAt(i) != 'E'; i++) {
        if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
          return false;
        }
      }
      return true;
    }

    @Override
    public Decimal negate() {
      return new Decimal(text.startsWith("-") ? text.substring(1) : "-" + text);
    }

    /** Whether it is written with neither a point nor an exponent. */
    public boolean isInteger() {
      return text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    }
  }

  /** A quotient of integers. It is reduced only when its value is needed, as that is expensive. */
  record Fraction(Decimal numerator, String denominator) implements Numeral {
    @Override
    public double toDouble() {
      return toRational().doubleValue();
    }

    @Override
    public Rational toRational() {
      return exact(text());
    }

    @Override
    public boolean isZero() {
      return numerator.isZero();
    }

    @Override
    public Fraction negate() {
      return new Fraction(numerator.negate(), denominator);
    }

    @Override
    public String text() {
      return numerator.text() + "/" + denominator;
    }
  }

  /** A value that is a double already: from a binary file, or an infinity or a NaN. */
  record Binary(double value) implements Numeral {
    public static final Binary ONE = new Binary(1);

    @Override
    public double toDouble() {
      return value;
    }

    @Override
    public Rational toRational() {
      if (!Double.isFinite(value)) {
        throw new BadValueException(text() + " has no exact value; replace it with a number");
      }
      return Rational.fromDouble(value);
    }

    @Override
    public boolean isZero() {
      return value == 0;
    }

    @Override
    public Binary negate() {
      return new Binary(-value);
    }

    @Override
    public String text() {
      return NumberText.of(value);
    }
  }
}
