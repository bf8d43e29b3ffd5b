package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings many fractions with one denominator d to lowest terms. A long gcd for each would take more
 * time than all other work for an inverse. But gcd(x, d) divides g = gcd(Πx, d), which takes one
 * long gcd and is usually short.
 */
final class Fractions {
  /** Below this length a gcd costs no more than avoiding it. */
  private static final int SHORT_BITS = 128;

  private Fractions() {}

  /** Returns each numerator over the denominator, which is not zero. */
  static List<Rational> over(BigInteger denominator, List<BigInteger> numerators) {
    if (denominator.bitLength() <= SHORT_BITS) {
      return numerators.stream()
          .map(x -> x.signum() == 0 ? Rational.ZERO : Rational.of(x, denominator))
          .toList();
    }
    BigInteger content = numerators.stream().reduce(denominator.abs(), Gcd::of);
    BigInteger common = denominator.signum() < 0 ? content.negate() : content;
    return overPositive(
        denominator.divide(common), numerators.stream().map(x -> quotient(x, common)).toList());
  }

  private static List<Rational> overPositive(BigInteger d, List<BigInteger> numerators) {
    BigInteger shared = Gcd.of(productModulo(d, numerators), d);
    Map<BigInteger, BigInteger> denominators = new HashMap<>();
    return numerators.stream()
        .map(
            x -> {
              if (x.signum() == 0) {
                return Rational.ZERO;
              }
              BigInteger gcd = shared.equals(BigInteger.ONE) ? shared : Gcd.of(x, shared);
              return new Rational(quotient(x, gcd), denominators.computeIfAbsent(gcd, d::divide));
            })
        .toList();
  }

  /** Barrett's reduction, which keeps the product below 4d with multiplications alone. */
  private static BigInteger productModulo(BigInteger d, List<BigInteger> factors) {
    int length = d.bitLength();
    BigInteger reciprocal = BigInteger.ONE.shiftLeft(2 * length + 2).divide(d);
    BigInteger product = BigInteger.ONE;
    for (BigInteger factor : factors) {
      if (factor.signum() != 0) {
        BigInteger whole = product.multiply(factor.abs().mod(d));
        BigInteger quotient =
            whole.shiftRight(length - 1).multiply(reciprocal).shiftRight(length + 3);
        product = whole.subtract(quotient.multiply(d));
      }
    }
    return product;
  }

  private static BigInteger quotient(BigInteger x, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? x : x.divide(divisor);
  }
}
