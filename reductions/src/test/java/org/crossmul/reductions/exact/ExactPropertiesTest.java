package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.reductions.exact.Definitions.RATIONAL;
import static org.crossmul.reductions.exact.Textbook.product;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.SingularMatrixException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExactPropertiesTest {
  @Provide
  Arbitrary<ExactAlgebra> algebras() {
    return Arbitraries.of(TestEngines.builtIn().map(ExactAlgebra::on).toList());
  }

  @Property(seed = "1", tries = 60)
  void productsAgreeWithTheDefinition(
      @ForAll("algebras") ExactAlgebra exact,
      @ForAll Family family,
      @ForAll @IntRange(max = 12) int n,
      @ForAll Random random) {
    RationalMatrix a = family.sample(n, random);
    RationalMatrix b = Family.fractions(n, random.nextInt(9), random);
    assertThat(exact.multiply(a, b)).isEqualTo(product(a, b));
  }

  @Property(seed = "2", tries = 100)
  void detRankAndSolveAgreeWithFractionFreeElimination(
      @ForAll("algebras") ExactAlgebra exact,
      @ForAll Family family,
      @ForAll @IntRange(max = 12) int n,
      @ForAll Random random) {
    assertEliminationAgrees(exact, family.sample(n, random), random);
  }

  @Property(seed = "3", tries = 80)
  void lupMultipliesBack(
      @ForAll("algebras") ExactAlgebra exact,
      @ForAll @IntRange(max = 9) int m,
      @ForAll @IntRange(max = 9) int n,
      @ForAll Random random) {
    int rank = Math.max(0, Math.min(m, n) - random.nextInt(2));
    RationalMatrix basis =
        RationalMatrix.of(
            m,
            rank,
            (i, j) -> i == j ? Rational.ONE : Rational.of(j < i ? random.nextInt(3) : 0, 7));
    RationalMatrix rows = Family.fractions(rank, n, random);
    if (Textbook.eliminate(rows).rank() == rank) {
      RationalMatrix a = product(basis, rows);
      ExactLup<RationalMatrix> lup = exact.lup(a);
      RATIONAL.assertLup(a, lup.lower(), lup.upper(), lup.permutation());
    }
  }

  @Property(seed = "4", tries = 80)
  void thePseudoinverseMeetsPenrosesEquations(
      @ForAll("algebras") ExactAlgebra exact,
      @ForAll Family family,
      @ForAll @IntRange(max = 7) int m,
      @ForAll @IntRange(max = 7) int n,
      @ForAll Random random) {
    RationalMatrix a = RationalMatrix.of(m, n, family.sample(Math.max(m, n), random)::get);
    RationalMatrix b = Family.fractions(m, 2, random);
    RationalMatrix x = exact.pinv(a);
    RATIONAL.assertMoorePenrose(a, x);
    assertThat(exact.lstsq(a, b)).isEqualTo(product(x, b));
  }

  @Property(seed = "5", tries = 100)
  void theDrazinInverseMeetsItsEquationsAtTheLeastIndex(
      @ForAll("algebras") ExactAlgebra exact,
      @ForAll Family family,
      @ForAll @IntRange(max = 8) int n,
      @ForAll Random random) {
    RationalMatrix a = family.sample(n, random);
    Drazin<RationalMatrix> drazin = exact.drazin(a);
    RATIONAL.assertDrazin(a, drazin.inverse(), drazin.index());
  }

  @Property(seed = "6", tries = 100)
  void theCharacteristicPolynomialMeetsCayleyHamilton(
      @ForAll("algebras") ExactAlgebra exact,
      @ForAll Family family,
      @ForAll @IntRange(max = 10) int n,
      @ForAll Random random) {
    RationalMatrix a = family.sample(n, random);
    List<Rational> polynomial = exact.charpoly(a);
    assertThat(Textbook.evaluate(polynomial, a)).isEqualTo(Textbook.zeros(n));
    assertThat(polynomial)
        .isEqualTo(Textbook.charpoly(a))
        .isEqualTo(exact.charpoly(a, CharpolyMethod.BRANCHING));
  }

  @Property(seed = "7", tries = 50)
  void polynomialValuesAgreeWithHorner(
      @ForAll("algebras") ExactAlgebra exact,
      @ForAll @IntRange(max = 30) int terms,
      @ForAll @IntRange(max = 6) int count,
      @ForAll Random random) {
    List<Rational> f = fractions(terms, random);
    List<Rational> points = fractions(count, random);
    assertThat(exact.polyeval(f, points))
        .isEqualTo(points.stream().map(x -> Textbook.horner(f, x)).toList());
  }

  @ParameterizedTest
  @MethodSource(TestEngines.BUILT_IN)
  void everyEngineServesBeyondTheBaseCase(MultiplicationEngine engine) {
    Random random = new Random(8);
    ExactAlgebra exact = ExactAlgebra.on(engine);
    RationalMatrix generic = Family.integers(19, 19, 9, random);
    assertEliminationAgrees(exact, generic, random);
    assertEliminationAgrees(exact, Family.ofRank(35, 35, 21, random), random);
    assertThat(List.of(CharpolyMethod.values()))
        .map(method -> exact.charpoly(generic, method))
        .containsOnly(Textbook.charpoly(generic));
  }

  private static void assertEliminationAgrees(ExactAlgebra exact, RationalMatrix a, Random random) {
    Textbook.Echelon expected = Textbook.eliminate(a);
    Minor rank = exact.rank(a);
    assertThat(exact.det(a)).isEqualTo(expected.det());
    assertThat(rank.size()).isEqualTo(expected.rank());
    assertThat(Textbook.eliminate(Textbook.minor(a, rank)).det()).isNotEqualTo(Rational.ZERO);
    RationalMatrix b = Family.fractions(a.rows(), 2, random);
    if (expected.rank() == a.rows()) {
      assertThat(product(a, exact.solve(a, b))).isEqualTo(b);
    } else {
      assertThatThrownBy(() -> exact.solve(a, b)).isInstanceOf(SingularMatrixException.class);
    }
  }

  private static List<Rational> fractions(int count, Random random) {
    return Stream.generate(() -> Family.fractions(1, 1, random).get(0, 0)).limit(count).toList();
  }
}
