package org.crossmul.engines.scheme;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** One product of a scheme: {@code a} times {@code b}, added to C with the weights in {@code c}. */
record SchemeProduct(LinearForm a, LinearForm b, LinearForm c) {
  /** Joins three equally long lists. */
  static List<SchemeProduct> zip(List<LinearForm> a, List<LinearForm> b, List<LinearForm> c) {
    return IntStream.range(0, a.size())
        .mapToObj(r -> new SchemeProduct(a.get(r), b.get(r), c.get(r)))
        .toList();
  }

  LinearForm form(Side side) {
    return switch (side) {
      case A -> a;
      case B -> b;
      case C -> c;
    };
  }

  Stream<LinearForm> forms() {
    return Stream.of(a, b, c);
  }

  Stream<Polynomial> coefficients() {
    return forms().flatMap(form -> form.coefficients().values().stream());
  }

  /** Whether the product adds nothing to C. */
  boolean isZero() {
    return forms().anyMatch(LinearForm::isEmpty);
  }

  /** The same product with coprime integers in its operands, and all common factors in c. */
  SchemeProduct withWholeOperands() {
    BigFraction left = commonFactor(a);
    BigFraction right = commonFactor(b);
    return new SchemeProduct(
        a.times(Polynomial.of(left.reciprocal())),
        b.times(Polynomial.of(right.reciprocal())),
        c.times(Polynomial.of(left.multiply(right))));
  }

  private static BigFraction commonFactor(LinearForm form) {
    return form.coefficients().values().stream()
        .flatMap(coefficient -> coefficient.terms().values().stream())
        .reduce(BigFraction.ZERO, SchemeProduct::gcd);
  }

  private static BigFraction gcd(BigFraction x, BigFraction y) {
    BigInteger p = x.getNumerator().multiply(y.getDenominator());
    BigInteger q = y.getNumerator().multiply(x.getDenominator());
    return new BigFraction(p.gcd(q), x.getDenominator().multiply(y.getDenominator()));
  }
}
