package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads rational numbers from text. */
final class RationalSyntax {
  /** A dozen characters must not be able to ask for a number that fills the memory. */
  private static final int MAX_EXPONENT = 100_000;

  /** BigInteger reads digits in quadratic time, so longer numbers are read in halves. */
  private static final int DIRECT_DIGITS = 2_000;

  private static final Pattern DECIMAL =
      Pattern.compile(
          "(?<sign>[+-]?)(?=\\.?\\d)(?<whole>\\d*+)(?:\\.(?<fraction>\\d*+))?"
              + "(?:[eEdD](?<exponent>[+-]?\\d++))?");

  private RationalSyntax() {}

  static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text);
    }
    Rational dividend = decimal(text.substring(0, slash));
    Rational divisor = decimal(text.substring(slash + 1));
    if (divisor.signum() == 0) {
      throw new NumberFormatException("the denominator is zero");
    }
    return dividend.divide(divisor);
  }

  private static Rational decimal(String text) {
    Matcher parts = DECIMAL.matcher(text);
    if (!parts.matches()) {
      throw new NumberFormatException(
          "not an exact number; write an integer, a decimal or a fraction such as 2/3");
    }
    String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
    if (parts.group("whole").length() + fraction.length() > Bits.MAX_DIGITS) {
      throw new NumberFormatException(
          "the number is too long for exact work; the limit is " + Bits.MAX_DIGITS + " digits");
    }
    BigInteger digits = digits(parts.group("whole") + fraction);
    if (digits.signum() == 0) {
      return Rational.ZERO;
    }
    BigInteger signed = parts.group("sign").equals("-") ? digits.negate() : digits;
    int scale =
        exponent(Objects.requireNonNullElse(parts.group("exponent"), "0")) - fraction.length();
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return scale >= 0 ? Rational.of(signed.multiply(power)) : Rational.of(signed, power);
  }

  private static int exponent(String text) {
    double exponent = Double.parseDouble(text);
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw new NumberFormatException(
          "the exponent is too large for exact work; the limit is " + MAX_EXPONENT + " either way");
    }
    return (int) exponent;
  }

  private static BigInteger digits(String digits) {
    if (digits.length() <= DIRECT_DIGITS) {
      return new BigInteger(digits);
    }
    int low = digits.length() / 2;
    int cut = digits.length() - low;
    return digits(digits.substring(0, cut))
        .multiply(BigInteger.TEN.pow(low))
        .add(digits(digits.substring(cut)));
  }
}
