package org.crossmul.engines.scheme;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;

/**
 * A coefficient: a sum of rational multiples of powers of x, negative powers included. In most
 * schemes it is a plain number.
 *
 * @param terms the non-zero multiple of each power
 */
record Polynomial(SortedMap<Integer, BigFraction> terms) {
  /** Products and shared sums let a short file grow coefficients without end. */
  private static final int MAX_BITS = 4096;

  private static final int MAX_POWER = 128;

  static final Polynomial ZERO = of(BigFraction.ZERO);
  static final Polynomial ONE = of(BigFraction.ONE);
  static final Polynomial MINUS_ONE = of(BigFraction.MINUS_ONE);

  Polynomial {
    terms = new TreeMap<>(terms);
    terms.values().removeIf(value -> value.signum() == 0);
    terms.forEach(Polynomial::checkSize);
    terms = Collections.unmodifiableSortedMap(terms);
  }

  private static void checkSize(int power, BigFraction value) {
    if (Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength()) > MAX_BITS) {
      throw new SchemeLimitException("a coefficient grows beyond " + MAX_BITS + " bits");
    }
    if (Math.abs(power) > MAX_POWER) {
      throw new SchemeLimitException("a power of x grows beyond " + MAX_POWER);
    }
  }

  static Polynomial of(BigFraction value) {
    return of(value, 0);
  }

  static Polynomial of(BigFraction value, int power) {
    SortedMap<Integer, BigFraction> terms = new TreeMap<>();
    terms.put(power, value);
    return new Polynomial(terms);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isConstant() {
    return terms.keySet().stream().allMatch(power -> power == 0);
  }

  boolean isInteger() {
    return isConstant() && constant().getDenominator().equals(BigInteger.ONE);
  }

  BigFraction constant() {
    return terms.getOrDefault(0, BigFraction.ZERO);
  }

  /** The terms that do not vanish as x → 0. */
  Polynomial withoutPositivePowers() {
    return new Polynomial(terms.headMap(1));
  }

  Polynomial plus(Polynomial other) {
    SortedMap<Integer, BigFraction> sum = new TreeMap<>(terms);
    other.terms.forEach((power, value) -> sum.merge(power, value, BigFraction::add));
    return new Polynomial(sum);
  }

  Polynomial times(Polynomial other) {
    SortedMap<Integer, BigFraction> product = new TreeMap<>();
    terms.forEach(
        (p, x) ->
            other.terms.forEach((q, y) -> product.merge(p + q, x.multiply(y), BigFraction::add)));
    return new Polynomial(product);
  }

  /** The same number as p + q·x, where x² = {@code radicand}. */
  Polynomial withSquare(int radicand) {
    SortedMap<Integer, BigFraction> folded = new TreeMap<>();
    terms.forEach(
        (power, value) -> {
          BigFraction squares = new BigFraction(radicand).pow(Math.floorDiv(power, 2));
          folded.merge(Math.floorMod(power, 2), value.multiply(squares), BigFraction::add);
        });
    return new Polynomial(folded);
  }

  BigFraction at(BigFraction x) {
    BigFraction sum = BigFraction.ZERO;
    for (var term : terms.entrySet()) {
      sum = sum.add(term.getValue().multiply(x.pow(term.getKey())));
    }
    return sum;
  }

  /** Returns text such as {@code -1/2*x^-1 + 3}, with {@code x} as the variable. */
  String format(String x) {
    StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
    terms.forEach(
        (power, value) -> {
          String number = value.toString().replace(" ", "");
          text.add(power == 0 ? number : number + "*" + x + (power == 1 ? "" : "^" + power));
        });
    return text.toString().replace("+ -", "- ");
  }
}
