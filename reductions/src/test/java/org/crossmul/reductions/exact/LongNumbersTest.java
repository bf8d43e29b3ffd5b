package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.TooLargeException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LongNumbersTest {
  private final ExactAlgebra exact = ExactAlgebra.on(new PlainEngine());
  private final Random random = new Random(1);

  @Test
  @Tag("slow")
  void theGcdAgreesWithTheJdks() {
    BigInteger[] fibonacci = {BigInteger.ONE, BigInteger.ONE};
    while (fibonacci[0].bitLength() < 18_000) {
      fibonacci = new BigInteger[] {fibonacci[0].add(fibonacci[1]), fibonacci[0]};
    }
    BigInteger x = new BigInteger(20_000, random);
    List<BigInteger> numbers =
        List.of(
            BigInteger.ZERO,
            x,
            x.negate(),
            x.add(BigInteger.ONE),
            x.shiftLeft(9_000),
            x.multiply(fibonacci[0]),
            fibonacci[0],
            fibonacci[1],
            BigInteger.TEN.pow(6_000));
    for (int i = 0; i < numbers.size(); i++) {
      for (BigInteger other : numbers.subList(0, i + 1)) {
        assertThat(Gcd.of(numbers.get(i), other)).isEqualTo(other.gcd(numbers.get(i)));
      }
    }
  }

  @Test
  @Tag("slow")
  void longEntriesGiveTheRightAnswers() {
    Rational x = Rational.of(new BigInteger(40_000, random).negate());
    Rational y = Rational.of(BigInteger.ONE, new BigInteger(34_000, random));
    RationalMatrix a = RationalMatrix.of(2, 2, (i, j) -> i != j ? Rational.of(3) : i == 0 ? x : y);
    Rational det = x.multiply(y).subtract(Rational.of(9));
    assertThat(exact.det(a)).isEqualTo(det);
    assertThat(exact.charpoly(a)).containsExactly(Rational.ONE, x.add(y).negate(), det);
  }

  @Test
  void aNumberBeyondTheLimitIsNotRead() {
    for (String text :
        List.of(
            "7".repeat(1_000_001),
            "0." + "3".repeat(1_000_000),
            "1/" + "7".repeat(1_000_001),
            "1e999999999",
            "1e-999999999")) {
      assertThatThrownBy(() -> Rational.parse(text))
          .isInstanceOf(NumberFormatException.class)
          .hasMessageContaining("the limit is");
    }
  }

  @Test
  void everyOperationRefusesAnAnswerBeyondTheLimitAtOnce() {
    ExactAlgebra watched =
        exact.withProgress((stage, done, total) -> assertThat(total).isLessThan(1000));
    Rational huge = Rational.of(BigInteger.ONE.shiftLeft(1_700_000));
    RationalMatrix a = RationalMatrix.of(3, 3, (i, j) -> i == j ? huge : Rational.ONE);
    RationalMatrix singular = RationalMatrix.of(3, 3, (i, j) -> huge);
    Rational tiny = new Rational(BigInteger.ONE, huge.numerator());
    RationalMatrix fractions = RationalMatrix.of(3, 3, (i, j) -> i == j ? tiny : Rational.ZERO);
    List<ThrowingCallable> jobs =
        List.of(
            () -> watched.multiply(a, a),
            () -> watched.power(RationalMatrix.parse("3"), 10_000_000),
            () -> watched.power(RationalMatrix.parse("3"), Long.MIN_VALUE),
            () -> watched.det(a),
            () -> watched.det(fractions),
            () -> watched.rank(singular),
            () -> watched.lup(a),
            () -> watched.lqup(a),
            () -> watched.solve(a, a),
            () -> watched.inverse(a),
            () -> watched.lstsq(a, a),
            () -> watched.pinv(a),
            () -> watched.drazin(a),
            () -> watched.charpoly(a),
            () -> watched.polyeval(Collections.nCopies(3, Rational.ONE), List.of(huge)));
    for (ThrowingCallable job : jobs) {
      assertThatThrownBy(job)
          .isInstanceOf(TooLargeException.class)
          .hasMessageContaining("the limit is 1,000,000");
    }
  }
}
