package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 1/10",
    "-4/6, -2/3",
    "4/-6, -2/3",
    "+7, 7",
    "1.5e-3, 3/2000",
    "1.5D+03, 1500",
    "-.5, -1/2",
    "5., 5",
    "-0, 0",
    "0e99999999999999999999, 0",
    "0.5/0.25, 2",
    "123456789012345678901234567890, 123456789012345678901234567890"
  })
  void textIsReadExactly(String text, String value) {
    assertThat(Rational.parse(text)).hasToString(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", ".", "e5", "1e", "1/", "1/2/3", "NaN", "inf", "0x10", "1 2", "1,5", "--1", "٣"
      })
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> Rational.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining("not an exact number");
  }

  @ParameterizedTest
  @CsvSource({"1/0, denominator", "1e999999999, exponent", "1e-99999999999999999999, exponent"})
  void absurdNumbersAreRefusedWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> Rational.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aVeryLongIntegerKeepsEveryDigit() {
    BigInteger x = BigInteger.valueOf(7).pow(12_345);
    assertThat(Rational.parse(x.toString())).isEqualTo(Rational.of(x));
  }

  @Property(seed = "1", tries = 500)
  void aDoubleSurvivesTheRoundTrip(@ForAll long bits) {
    double x = Double.longBitsToDouble(bits);
    if (Double.isFinite(x)) {
      assertThat(Rational.fromDouble(x)).isEqualTo(Rational.parse(new BigDecimal(x).toString()));
      assertThat(Rational.fromDouble(x).doubleValue()).isEqualTo(x + 0.0);
    } else {
      assertThatThrownBy(() -> Rational.fromDouble(x)).isInstanceOf(ArithmeticException.class);
    }
  }

  @Property(seed = "2", tries = 500)
  void roundingAgreesWithTheJdk(
      @ForAll long digits, @ForAll @IntRange(min = -350, max = 320) int e) {
    String text = digits + "e" + e;
    assertThat(Rational.parse(text).doubleValue()).isEqualTo(Double.parseDouble(text));
  }

  @Test
  void tiesRoundToEven() {
    Rational half = Rational.of(1, 2);
    Rational least = Rational.fromDouble(Double.MIN_VALUE);
    Rational halfUlp = Rational.fromDouble(Math.ulp(Double.MAX_VALUE)).multiply(half);
    assertThat(Rational.of((1L << 53) + 1).doubleValue()).isEqualTo(0x1p53);
    assertThat(Rational.of((1L << 53) + 3).doubleValue()).isEqualTo(0x1p53 + 4);
    assertThat(least.multiply(half).doubleValue()).isZero();
    assertThat(least.multiply(Rational.of(3, 2)).doubleValue()).isEqualTo(2 * Double.MIN_VALUE);
    assertThat(Rational.fromDouble(Double.MAX_VALUE).add(halfUlp).doubleValue()).isInfinite();
  }

  @Test
  void arithmeticStaysInLowestTerms() {
    Rational x = Rational.of(-4, 15);
    Rational y = Rational.of(5, 6);
    assertThat(
            List.of(x.add(y), x.subtract(y), x.multiply(y), y.divide(x), y.multiply(Rational.ZERO)))
        .hasToString("[17/30, -11/10, -2/9, -25/8, 0]");
    assertThat(x).isLessThan(y);
    assertThatThrownBy(() -> x.divide(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
  }

  @Property(seed = "3", tries = 100)
  void fractionsReducedTogetherEqualThoseReducedAlone(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger shared = new BigInteger(random.nextInt(200), random).add(BigInteger.ONE);
    BigInteger denominator = Family.signed(300, random).multiply(shared).shiftLeft(3);
    List<BigInteger> numerators =
        Stream.generate(() -> Family.signed(random.nextInt(4) * 250, random))
            .map(x -> random.nextInt(6) > 0 ? x.multiply(shared) : x)
            .limit(8)
            .toList();
    assertThat(Fractions.over(denominator, numerators))
        .isEqualTo(numerators.stream().map(x -> Rational.of(x, denominator)).toList());
  }

  @Test
  void aMatrixIsReadByRowsAndRefusedWhenRagged() {
    assertThat(RationalMatrix.parse("1 2/3; 0.1 -4").transpose())
        .hasToString("2x2 [[1, 1/10], [2/3, -4]]");
    assertThatThrownBy(() -> RationalMatrix.parse("1 2; 3"))
        .hasMessage("one row has 2 entries, but another has 1");
  }
}
