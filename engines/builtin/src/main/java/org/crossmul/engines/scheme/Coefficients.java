package org.crossmul.engines.scheme;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/**
 * Reads coefficients: {@code -3}, {@code 1/8}, {@code 0.25}, or terms in x such as {@code -2x2}
 * (for −2x²), {@code xi} (1/x), {@code x2i}, {@code x^-2} and {@code (1/5x+-x2)}. Some files write
 * X for x.
 */
final class Coefficients {
  /** A decimal number without a sign. */
  static final String NUMBER =
      "(?:[0-9]{1,60}(?:\\.[0-9]{0,60})?|\\.[0-9]{1,60})(?:[eE][+-]?[0-9]{1,2})?";

  private static final int MAX_POWER = 16;

  private static final Pattern TERM =
      Pattern.compile(
          "(?<signs>[+-]{0,2})"
              + "(?:(?<top>"
              + NUMBER
              + ")(?:/(?<bottom>"
              + NUMBER
              + "))?(?:\\*(?=[xX]))?)?"
              + "(?<x>[xX](?:\\^(?<signed>-?[0-9]{1,3})|(?<power>[0-9]{1,3})?(?<inverse>i)?))?"
              + "(?=[+-]|$)");

  /** A file repeats a few words many thousand times. */
  private final Map<String, Polynomial> seen = new HashMap<>();

  Polynomial read(String word, SourceLine line) {
    return seen.computeIfAbsent(word, unseen -> parse(unseen, line));
  }

  /** Reads text that matches {@link #NUMBER}. */
  static BigFraction number(String text) {
    BigDecimal decimal = new BigDecimal(text);
    BigFraction scale = new BigFraction(BigInteger.TEN).pow(decimal.scale());
    return new BigFraction(decimal.unscaledValue()).divide(scale);
  }

  private static Polynomial parse(String word, SourceLine line) {
    String text = word.replace(" ", "").replace("\t", "");
    if (text.startsWith("-(")) {
      return parse(text.substring(1), line).times(Polynomial.MINUS_ONE);
    }
    if (text.startsWith("(") && text.endsWith(")")) {
      text = text.substring(1, text.length() - 1);
    }
    Matcher term = TERM.matcher(text);
    Polynomial sum = Polynomial.ZERO;
    int at = 0;
    do {
      boolean found = term.region(at, text.length()).lookingAt();
      if (!found || (term.group("top") == null && term.group("x") == null)) {
        throw line.error(
            SourceLine.quote(word)
                + " is not a coefficient; write an integer, a fraction, a decimal or a term in x");
      }
      sum = sum.plus(Polynomial.of(multiple(term, line), power(term, line)));
      at = term.end();
    } while (at < text.length());
    return sum;
  }

  private static BigFraction multiple(Matcher term, SourceLine line) {
    BigFraction top = numberOrOne(term, "top");
    BigFraction bottom = numberOrOne(term, "bottom");
    if (bottom.signum() == 0) {
      throw line.error(SourceLine.quote(term.group()) + " divides by zero");
    }
    boolean negative = term.group("signs").replace("+", "").equals("-");
    return (negative ? top.negate() : top).divide(bottom);
  }

  private static BigFraction numberOrOne(Matcher term, String group) {
    return term.group(group) == null ? BigFraction.ONE : number(term.group(group));
  }

  private static int power(Matcher term, SourceLine line) {
    if (term.group("x") == null) {
      return 0;
    }
    String digits = term.group("signed") != null ? term.group("signed") : term.group("power");
    int power = digits == null ? 1 : Integer.parseInt(digits);
    if (Math.abs(power) > MAX_POWER) {
      throw line.error(SourceLine.quote(term.group()) + " has a power of x beyond " + MAX_POWER);
    }
    return term.group("inverse") == null ? power : -power;
  }
}
