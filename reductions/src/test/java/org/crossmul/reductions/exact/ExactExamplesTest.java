package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.reductions.exact.RationalMatrix.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crossmul.api.ErrorModel;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.SingularMatrixException;
import org.crossmul.reductions.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExactExamplesTest {
  private final ExactAlgebra exact = ExactAlgebra.on(new PlainEngine());

  @Test
  void consecutiveIntegersMultiply() {
    RationalMatrix a = RationalMatrix.of(4, 4, (i, j) -> Rational.of(4L * i + j));
    RationalMatrix b = RationalMatrix.of(4, 4, (i, j) -> Rational.of(16 + 4L * i + j));
    assertThat(exact.multiply(a, b))
        .isEqualTo(parse("152 158 164 170; 504 526 548 570; 856 894 932 970; 1208 1262 1316 1370"));
  }

  @Test
  void aSingularLeadingBlockDoesNotStopTheInverse() {
    RationalMatrix a = parse("2 1 0; 6 3 1; -3 0 2");
    assertThat(exact.inverse(a)).isEqualTo(parse("-2 2/3 -1/3; 5 -4/3 2/3; -3 1 0"));
    assertThat(exact.det(a)).isEqualTo(Rational.of(-3));
  }

  @Test
  void lupPivotsOnTheFirstEntryThatIsNotZero() {
    RationalMatrix a = parse("0 0 3 6 2 2 3; 1 7 2 -9 3 4 -5; 0 -2 0 4 -3 2 2; 2 3 -1 -6 6 7 2");
    ExactLup<RationalMatrix> lup = exact.lup(a);
    assertThat(lup.lower()).isEqualTo(parse("1 0 0 0; 2/3 1 0 0; 0 -2/7 1 0; -1/3 3/7 11/2 1"));
    assertThat(IntStream.range(0, 4).mapToObj(k -> lup.upper().get(k, k)).toList())
        .hasToString("[3, 7, 2/7, 119/6]");
    Definitions.RATIONAL.assertLup(a, lup.lower(), lup.upper(), lup.permutation());
  }

  @ParameterizedTest
  @CsvSource({
    "100000001 100000000; 100000000 99999999, -1",
    "0 1; 1 0, -1",
    "0 1 0; 0 0 1; 1 0 0, 1",
    "0.1 0.2; 0.3 0.4, -1/50",
    "1 2 3; 4 5 6; 7 8 9, 0",
    "'', 1"
  })
  void determinantsAreExact(String a, String det) {
    assertThat(exact.det(parse(a))).hasToString(det);
  }

  @Test
  void aDeterminantOnHadamardsBoundKeepsItsSign() {
    Rational huge = Rational.of(BigInteger.TEN.pow(3000));
    RationalMatrix a = RationalMatrix.of(2, 2, (i, j) -> i + j == 2 ? huge.negate() : huge);
    assertThat(exact.det(a)).isEqualTo(Rational.parse("-2e6000"));
  }

  @Test
  void theInverseOfAHilbertMatrixHoldsIntegers() {
    RationalMatrix hilbert = RationalMatrix.of(20, 20, (i, j) -> Rational.of(1, i + j + 1));
    RationalMatrix inverse = exact.inverse(hilbert);
    assertThat(inverse.get(0, 0)).isEqualTo(Rational.of(400));
    assertThat(Textbook.product(hilbert, inverse)).isEqualTo(RationalMatrix.identity(20));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0; 0 0 0; 0 0 0, '[1, 0, 0, 0]'",
    "1 0 0; 0 1 0; 0 0 1, '[1, -3, 3, -1]'",
    "0 1 0; 0 0 0; 0 0 0, '[1, 0, 0, 0]'",
    "1/2 0; 0 1/2, '[1, -1, 1/4]'"
  })
  void onlyTheGenericMethodsRefuseARepeatedFactor(String text, String polynomial) {
    RationalMatrix a = parse(text);
    assertThat(exact.charpoly(a)).hasToString(polynomial);
    assertThat(exact.charpoly(a, CharpolyMethod.BRANCHING)).hasToString(polynomial);
    assertThatThrownBy(() -> exact.charpoly(a, CharpolyMethod.KRYLOV))
        .isInstanceOf(NotGenericException.class)
        .hasMessageContainingAll("not generic", "'krylov'", "branching");
    assertThatThrownBy(() -> exact.charpoly(a, CharpolyMethod.FAST))
        .isInstanceOf(NotGenericException.class)
        .hasMessageContaining("'fast'");
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodTakesTheSmallestMatrices(CharpolyMethod method) {
    assertThat(exact.charpoly(parse(""), method)).hasToString("[1]");
    assertThat(exact.charpoly(parse("-2/3"), method)).hasToString("[1, 2/3]");
  }

  @ParameterizedTest
  @CsvSource({
    "2 0 0; 0 0 1; 0 0 0, 1/2 0 0; 0 0 0; 0 0 0, 2",
    "0 0; 0 0, 0 0; 0 0, 1",
    "1 1; 0 0, 1 1; 0 0, 1",
    "1 2; 3 4, -2 1; 3/2 -1/2, 0"
  })
  void drazinReportsTheIndex(String a, String inverse, int index) {
    assertThat(exact.drazin(parse(a))).isEqualTo(new Drazin<>(parse(inverse), index));
  }

  @Test
  void leastSquaresTakesTheShortestOfTheBestSolutions() {
    assertThat(exact.lstsq(parse("1 1; 1 1"), parse("1; 2"))).isEqualTo(parse("3/4; 3/4"));
    assertThat(exact.pinv(parse("0 0 0"))).isEqualTo(parse("0; 0; 0"));
  }

  @Test
  void dependentRowsAreRefusedWithTheRankOrTheRow() {
    assertThatThrownBy(() -> exact.inverse(parse("1 2 3; 4 5 6; 7 8 9")))
        .isInstanceOf(SingularMatrixException.class)
        .hasMessage("the matrix is singular: its rank is 2, not 3");
    assertThatThrownBy(() -> exact.lup(parse("1 2 3; 2 4 6; 0 0 1")))
        .isInstanceOf(SingularMatrixException.class)
        .hasMessageContaining("row 2");
  }

  @Test
  void wrongShapesAreNamed() {
    RationalMatrix wide = parse("1 2 3; 4 5 6");
    assertThatThrownBy(() -> exact.charpoly(wide))
        .isInstanceOf(ShapeException.class)
        .hasMessageContaining("2x3");
    assertThatThrownBy(() -> exact.multiply(wide, wide)).isInstanceOf(ShapeException.class);
    assertThatThrownBy(() -> exact.lstsq(wide, parse("1"))).isInstanceOf(ShapeException.class);
  }

  @Test
  void anAnswerBeyondTheHeapIsRefusedBeforeAnyPrime() {
    Rational huge = Rational.parse("1e2000");
    RationalMatrix a =
        RationalMatrix.of(450, 450, (i, j) -> i == j ? huge : Rational.of(i < j ? 1 : 0));
    RationalMatrix column = RationalMatrix.of(1_000_000, 1, (i, j) -> Rational.ONE);
    ExactAlgebra watched =
        exact.withProgress(
            (stage, done, total) -> {
              throw new AssertionError(stage);
            });
    assertThatThrownBy(() -> watched.inverse(a))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContainingAll("the exact inverse may need", "MiB", "-Xmx");
    assertThatThrownBy(() -> watched.multiply(column, column.transpose()))
        .isInstanceOf(TooLargeException.class);
  }

  @Test
  void eachStageAdvancesToItsEnd() {
    List<String> finished = new ArrayList<>();
    List<Long> steps = new ArrayList<>();
    exact
        .withProgress(
            (stage, done, total) -> {
              assertThat(done).isBetween(0L, total);
              if (done == total) {
                finished.add(stage);
              } else if (stage.endsWith("primes")) {
                steps.add(done);
              }
            })
        .inverse(Family.integers(12, 12, 1000, new Random(1)));
    assertThat(finished)
        .containsExactly("inverse: primes", "inverse: integers", "inverse: fractions");
    assertThat(steps).hasSizeGreaterThan(3).isSorted();
  }

  @Test
  void enginesWithSmallLimitsGetPrimesThatSuitThem() {
    RationalMatrix a = Family.integers(40, 40, 1000, new Random(2));
    assertThat(List.of(TestEngines.cramped(60), TestEngines.strict(ErrorModel.normwise())))
        .map(engine -> ExactAlgebra.on(engine).det(a))
        .containsOnly(Textbook.eliminate(a).det());
  }

  @Test
  void enginesThatCannotBeExactAreRefusedByName() {
    RationalMatrix a = Family.integers(40, 40, 1000, new Random(3));
    assertThatThrownBy(() -> ExactAlgebra.on(TestEngines.approximate()).det(a))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContaining("'strict' is approximate");
    assertThatThrownBy(() -> ExactAlgebra.on(TestEngines.cramped(5)).det(a))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContaining("'strict' is exact for too few primes");
    assertThatThrownBy(() -> ExactAlgebra.on(TestEngines.singlePrecision()).det(a))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContaining("'faulty' gave a wrong product");
  }

  @Test
  void residuesThatContradictEachOtherGiveNoAnswer() {
    RationalMatrix a = Family.integers(40, 40, 1000, new Random(4));
    assertThatThrownBy(() -> ExactAlgebra.on(TestEngines.wrongFrom(12)).det(a))
        .isInstanceOf(InexactEngineException.class)
        .hasMessageContainingAll("'faulty'", "contradict");
  }
}
