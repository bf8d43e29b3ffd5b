package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTest {
  private static final MultiplicationEngine ENGINE = Engines.load("tiled:threads=1");
  private static final ExactAlgebra EXACT = ExactAlgebra.on(ENGINE);
  private static final ModularAlgebra FIELD = ModularAlgebra.on(ENGINE, 1_000_003);
  private static final RationalMatrix FIBONACCI = RationalMatrix.parse("1 1; 1 0");

  @Property(seed = "1")
  void everyNumberSystemAgreesWithOneProductAfterAnother(
      @ForAll @IntRange(min = -12, max = 12) int k) {
    RationalMatrix a = RationalMatrix.parse("2 1 0; -1 1/2 3; 0 1 1");
    RationalMatrix factor = k < 0 ? EXACT.inverse(a) : a;
    RationalMatrix expected =
        Collections.nCopies(Math.abs(k), factor).stream()
            .reduce(RationalMatrix.identity(3), EXACT::multiply);

    assertThat(EXACT.power(a, k)).isEqualTo(expected);
    assertThat(FIELD.power(FIELD.residues(a), k)).isEqualTo(FIELD.residues(expected));
    assertThat(LinearAlgebra.on(ENGINE).power(a.toDoubles(), k).data())
        .containsExactly(expected.toDoubles().data(), within(1e-9));
  }

  @Test
  void theFirstPowerIsANewMatrix() {
    Matrix a = Matrix.identity(2);

    assertThat(LinearAlgebra.on(ENGINE).power(a, 1).data())
        .isNotSameAs(a.data())
        .isEqualTo(a.data());
  }

  @Test
  void theLargestExponentsWorkWhereTheEntriesStayShort() {
    RationalMatrix shear = RationalMatrix.parse("1 1; 0 1");
    ResidueMatrix fibonacci = FIELD.residues(FIBONACCI);

    assertThat(EXACT.power(shear, Long.MAX_VALUE).get(0, 1)).isEqualTo(Rational.of(Long.MAX_VALUE));
    assertThat(EXACT.power(shear, Long.MIN_VALUE).get(0, 1)).isEqualTo(Rational.of(Long.MIN_VALUE));
    // 1000003 is 3 modulo 5, so the Fibonacci numbers repeat after 2·(p + 1) steps.
    assertThat(FIELD.power(fibonacci, 2_000_008L * 4_000_000_000L + 1)).isEqualTo(fibonacci);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 1; 1 0", "1/2 0; 0 0", "0 2; 2 0"})
  void aPowerThatCannotBeStoredIsRefusedWhileItsEntriesAreStillShort(String matrix) {
    ExactAlgebra impatient =
        EXACT.withProgress((stage, done, total) -> assertThat(total).isLessThan(100));

    assertThatThrownBy(() -> impatient.power(RationalMatrix.parse(matrix), 1L << 60))
        .isInstanceOf(TooLargeException.class);
  }

  @Test
  void theRefusalCountsEveryEntry() {
    AtomicInteger steps = new AtomicInteger();
    // One product reports each of its 10,000 entries a few times at most.
    ExactAlgebra impatient =
        EXACT.withProgress(
            (stage, done, total) -> assertThat(steps.incrementAndGet()).isLessThan(50_000));

    assertThatThrownBy(
            () -> impatient.power(RationalMatrix.of(100, 100, (i, j) -> Rational.of(1)), 1L << 26))
        .isInstanceOf(TooLargeException.class);
  }

  @Test
  void aRectangleAndTheInverseOfASingularMatrixAreRefused() {
    assertThatThrownBy(() -> LinearAlgebra.on(ENGINE).power(Matrix.zeros(2, 3), 0))
        .isInstanceOf(ShapeException.class);
    assertThatThrownBy(() -> EXACT.power(RationalMatrix.parse("1 2; 2 4"), -1))
        .isInstanceOf(SingularMatrixException.class);
  }
}
