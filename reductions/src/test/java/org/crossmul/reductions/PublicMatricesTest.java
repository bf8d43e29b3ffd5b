package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.recursion.Submatrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** SuiteSparse matrices, against figures from NumPy and from exact arithmetic. */
class PublicMatricesTest {
  private final MultiplicationEngine fast = BuiltinEngines.fast();
  private final LinearAlgebra algebra = LinearAlgebra.on(fast);

  @ParameterizedTest
  @CsvSource({
    "west0067, -1, -4.38992227, 130, 50.441437545, 1e-8",
    "west0479, 1, 133.596625, 3.3e11, 1.0477e6, 1e-2",
    "494_bus, 1, 707.20775426, 2.4e6, 83.090232, 1e-5",
    "olm1000, 1, 2053.74157776, 1.5e6, 43.881645, 1e-5"
  })
  void lupGivesTheDeterminantTheConditionAndTheInverse(
      String name, int sign, double log10, double condition, double norm, double percent) {
    Matrix a = PublicMatrices.read(name);

    Lup lup = algebra.lup(a);

    assertThat(lup.determinant().sign()).isEqualTo(sign);
    assertThat(lup.determinant().log10Abs()).isCloseTo(log10, within(5e-7));
    assertThat(lup.conditioning().estimate()).isCloseTo(condition, withinPercentage(10));
    assertThat(Norms.frobenius(algebra.inverse(a))).isCloseTo(norm, withinPercentage(percent));
    assertThat(Residuals.on(fast).lup(a, lup).ratio()).isLessThan(30);
  }

  @ParameterizedTest
  @CsvSource({
    "west0067, 21.25392522146",
    "west0479, 3.170995157520e8",
    "494_bus, 1.289839209957e9",
    "olm1000, 1.094262167751e10",
    "gent113, 106.6020637699"
  })
  void theSquareHasThePublishedNorm(String name, double norm) {
    Matrix a = PublicMatrices.read(name);

    assertThat(Norms.frobenius(algebra.multiply(a, a))).isCloseTo(norm, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "west0067, 67, 130, 50.441437545, 1e-8",
    "west0479, 479, 3.3e11, 1.0477e6, 1e-2",
    "494_bus, 494, 2.4e6, 83.090232, 1e-5",
    "olm1000, 1000, 1.5e6, 43.881645, 1e-5",
    "ash219, 85, 3.02, 4.6850169780, 1e-8",
    "lp_afiro, 27, 11.2, 4.0526995704, 1e-8",
    "gent113, 107, , 35.659121087, 1e-8"
  })
  void leastSquaresGivesTheRankTheConditionAndThePseudoInverse(
      String name, int rank, Double condition, double norm, double percent) {
    LeastSquares factors = algebra.leastSquares(PublicMatrices.read(name));

    assertThat(factors.rank()).isEqualTo(rank);
    assertThat(Norms.frobenius(factors.pseudoInverse())).isCloseTo(norm, withinPercentage(percent));
    if (condition != null) {
      assertThat(factors.conditioning().estimate()).isCloseTo(condition, withinPercentage(10));
    }
  }

  @ParameterizedTest
  @MethodSource(BuiltinEngines.ALL)
  void everyEngineFindsTheRankAndRefusesTheInverse(MultiplicationEngine engine) {
    Map.of("karate", 24, "GD98_a", 14, "Ragusa16", 18, "gent113", 107)
        .forEach((name, rank) -> assertSingularOfRank(engine, name, rank));
  }

  @Test
  void aSparseSingularMatrixHasTheDeterminantZeroInAnyOrderOfItsRows() {
    Matrix a = PublicMatrices.read("gent113");
    List<Integer> order = new ArrayList<>(IntStream.range(0, a.rows()).boxed().toList());
    Random random = new Random(1);

    for (int i = 0; i < 100; i++) {
      Collections.shuffle(order, random);
      Matrix shuffled = Submatrices.rows(a, order.stream().mapToInt(row -> row).toArray());
      assertThat(algebra.det(shuffled).sign()).as("order %s", order).isZero();
    }
  }

  @Test
  void aLargeDisconnectedGraphHasThePublishedRank() {
    assertSingularOfRank(fast, "Erdos971", 413);
  }

  @Test
  void schurGivesADeterminantBeyondTheRangeOfADouble() {
    Matrix a = PublicMatrices.read("494_bus");

    Answer<Determinant> det = algebra.detBy(DeterminantMethod.SCHUR, a);

    assertThat(det.value().toString()).matches("1\\.61344534\\d\\de\\+707");
    assertThat(det.notes()).isEmpty();
    assertThat(Norms.frobenius(algebra.inverseBy(InverseMethod.SCHUR, a).value()))
        .isCloseTo(83.090232, withinPercentage(1e-5));
  }

  private void assertSingularOfRank(MultiplicationEngine engine, String name, int rank) {
    Matrix a = PublicMatrices.read(name);
    LinearAlgebra tested = LinearAlgebra.on(engine);

    LeastSquares factors = tested.leastSquares(a);

    assertThat(factors.rank()).as(name).isEqualTo(rank);
    Matrix minor = factors.minor().of(a);
    assertThat(minor.rows()).isEqualTo(rank);
    assertThat(algebra.lup(minor).conditioning().estimate()).as(name).isLessThan(1e7);
    assertThat(tested.det(a).sign()).as(name).isZero();
    assertThatThrownBy(() -> tested.inverse(a)).isInstanceOf(SingularMatrixException.class);
  }
}
