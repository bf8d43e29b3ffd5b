package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.modular.Primes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each matrix holds q, a product of the very primes that its job will try: those at set bits. */
class UnluckyPrimesTest {
  private static final int FIRST = 0b1;
  private static final int ALTERNATE = 0b101010;
  private static final int FIRST_THIRTY = (1 << 30) - 1;

  private final ExactAlgebra exact = ExactAlgebra.on(new PlainEngine());

  @ParameterizedTest
  @ValueSource(ints = {FIRST, ALTERNATE, FIRST_THIRTY})
  void aRankThatFallsIsDropped(int chosen) {
    RationalMatrix a = withProductOfPrimes("1 1 2; 0 q q; 1 1 2", chosen);
    assertThat(exact.rank(a)).isEqualTo(new Minor(List.of(0, 1), List.of(0, 1)));
    Definitions.RATIONAL.assertMoorePenrose(a, exact.pinv(a));
  }

  @ParameterizedTest
  @ValueSource(ints = {FIRST, ALTERNATE, FIRST_THIRTY})
  void aMatrixThatOnlySeemsSingularIsInverted(int chosen) {
    assertThat(exact.inverse(withProductOfPrimes("q 0; 0 1", chosen)))
        .isEqualTo(withProductOfPrimes("1/q 0; 0 1", chosen));
  }

  @ParameterizedTest
  @ValueSource(ints = {FIRST, ALTERNATE, FIRST_THIRTY})
  void aPivotThatVanishesDoesNotChangeTheOrder(int chosen) {
    assertThat(exact.lup(withProductOfPrimes("q 1; 1 0", chosen)))
        .isEqualTo(
            new ExactLup<>(
                withProductOfPrimes("1 0; 1/q 1", chosen),
                withProductOfPrimes("q 1; 0 -1/q", chosen),
                RationalMatrix.identity(2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {FIRST, ALTERNATE, FIRST_THIRTY})
  void anIndexThatFallsIsDropped(int chosen) {
    assertThat(exact.drazin(withProductOfPrimes("0 q 0; 0 0 0; 0 0 2", chosen)))
        .isEqualTo(new Drazin<>(RationalMatrix.parse("0 0 0; 0 0 0; 0 0 1/2"), 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {FIRST, ALTERNATE, FIRST_THIRTY})
  void anIndexThatRisesIsDropped(int chosen) {
    RationalMatrix a = withProductOfPrimes("q 1; 0 0", chosen);
    Drazin<RationalMatrix> drazin = exact.drazin(a);
    assertThat(drazin.index()).isEqualTo(1);
    Definitions.RATIONAL.assertDrazin(a, drazin.inverse(), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {FIRST, ALTERNATE, FIRST_THIRTY})
  void aMinimalPolynomialThatShortensIsDropped(int chosen) {
    RationalMatrix a = withProductOfPrimes("1 q; q 1", chosen);
    for (CharpolyMethod method : CharpolyMethod.values()) {
      assertThat(exact.charpoly(a, method)).isEqualTo(Textbook.charpoly(a));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {FIRST, ALTERNATE, FIRST_THIRTY})
  void aPrimeThatDividesADenominatorIsDropped(int chosen) {
    RationalMatrix a = withProductOfPrimes("1/q 1; 2/q 2", chosen);
    assertThat(exact.charpoly(a)).isEqualTo(Textbook.charpoly(a));
    Definitions.RATIONAL.assertDrazin(a, exact.drazin(a).inverse(), 1);
    assertThat(exact.polyeval(List.of(Rational.of(2), Rational.ZERO), List.of(a.get(0, 0))))
        .containsExactly(a.get(1, 0));
  }

  private static RationalMatrix withProductOfPrimes(String rows, int chosen) {
    Primes primes = new Primes(new PlainEngine(), 3);
    BigInteger q = BigInteger.ONE;
    for (int rest = chosen; rest != 0; rest >>= 1) {
      q = q.multiply(BigInteger.valueOf(primes.next().modulus().prime()).pow(rest % 2));
    }
    return RationalMatrix.parse(rows.replace("q", q.toString()));
  }
}
