package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crossmul.reductions.Samples.assertClose;
import static org.crossmul.reductions.Samples.matrix;
import static org.crossmul.reductions.Samples.product;
import static org.crossmul.reductions.Samples.times;

import java.util.Random;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Triangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs with known answers, most of which some library has once got wrong. */
class ExamplesTest {
  private static final String SINGULAR_LEADING_BLOCK = "2 1 0; 6 3 1; -3 0 2";

  private final LinearAlgebra algebra = LinearAlgebra.on(BuiltinEngines.fast());

  @Test
  void multipliesTwoCountingMatrices() {
    double[] values = IntStream.range(0, 32).asDoubleStream().toArray();

    assertClose(
        algebra.multiply(Matrix.wrap(values, 0, 4, 4, 4, 1), Matrix.wrap(values, 16, 4, 4, 4, 1)),
        matrix("152 158 164 170; 504 526 548 570; 856 894 932 970; 1208 1262 1316 1370"),
        0);
  }

  @ParameterizedTest
  @EnumSource(names = {"LUP", "NORMAL"})
  void aSingularLeadingBlockIsNoObstacle(InverseMethod method) {
    Matrix exchange = matrix("0 0 1 0; 0 0 0 1; 1 0 0 0; 0 1 0 0");

    assertClose(algebra.inverseBy(method, exchange).value(), exchange, 0);
    assertClose(
        algebra.inverseBy(method, matrix(SINGULAR_LEADING_BLOCK)).value(),
        times(1.0 / 3, matrix("-6 2 -1; 15 -4 2; -9 3 0")),
        1e-12);
  }

  @Test
  void aWideLupPivotsOnTheLargestEntryOfEachRow() {
    Matrix a = matrix("0 0 3 6 2 2 3; 1 7 2 -9 3 4 -5; 0 -2 0 4 -3 2 2; 2 3 -1 -6 6 7 2");

    Lup lup = algebra.lup(a);

    assertClose(product(lup.lower(), lup.upper(), lup.permutation()), a, 1e-15);
    assertThat(lup.columnOrder()).startsWith(3, 1);
    for (int i = 0; i < 4; i++) {
      assertThat(lup.lower().get(i, i)).isEqualTo(1);
      assertThat(Math.abs(lup.upper().get(i, i)))
          .isEqualTo(Norms.largest(lup.upper().block(i, 0, 1, 7)));
    }
  }

  @ParameterizedTest
  @CsvSource({SINGULAR_LEADING_BLOCK + ", -3", "0 1; 1 0, -1", "0 1 0; 0 0 1; 1 0 0, 1", "0, 0"})
  void theDeterminantKeepsItsSign(String rows, double expected) {
    assertThat(algebra.det(matrix(rows)).doubleValue()).isCloseTo(expected, within(1e-14));
  }

  @Test
  void theDeterminantNeitherOverflowsNorUnderflows() {
    Determinant tiny = algebra.det(times(0.1, Matrix.identity(400)));

    assertThat(tiny).hasToString("1.0000000000e-400");
    assertThat(tiny.fitsDouble()).isFalse();
    assertThat(tiny.logAbs()).isCloseTo(-400 * Math.log(10), within(1e-10));
    assertThat(algebra.det(matrix("0 1e300; 2.5e300 0"))).hasToString("-2.5000000000e+600");
    assertThat(algebra.det(matrix("0x1p-1074 0; 0 0x1p1023"))).hasToString("" + 0x1p-51);
  }

  @Test
  void aNonsingularTriangleKeepsItsDeterminantHoweverIllConditioned() {
    Matrix a = Matrix.identity(60);
    IntStream.range(1, 60).forEach(i -> a.set(i, i - 1, 1e6));

    assertThat(algebra.det(a).doubleValue()).isCloseTo(1, within(1e-12));
    assertThat(algebra.det(a.transpose()).doubleValue()).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100, 300})
  void theDeterminantOfARandomTriangleIsThatOfItsDiagonal(int n) {
    Matrix a = new Triangle(Samples.gaussian(n, n, new Random(n)), true, false).toMatrix();
    double expected = IntStream.range(0, n).mapToDouble(i -> Math.log(Math.abs(a.get(i, i)))).sum();

    assertThat(algebra.det(a).logAbs()).isCloseTo(expected, within(1e-9));
    assertThat(algebra.det(a.transpose()).logAbs()).isCloseTo(expected, within(1e-9));
  }

  @Test
  void aSparseMatrixInvertsWhateverTheUnitsOfItsRowsAndColumns() {
    Random random = new Random(3);
    for (int n = 2; n < 40; n++) {
      Matrix b = sparseAndDominant(n, random);
      int[] rows = random.ints(n, -300, 300).toArray();
      int[] cols = random.ints(n, -300, 300).toArray();
      Matrix a = b.copy();
      PowersOfTwo.scale(rows, a, cols);
      double shift = IntStream.of(rows).sum() + IntStream.of(cols).sum();

      Matrix inverse = algebra.inverse(a);

      PowersOfTwo.scale(cols, inverse, rows);
      assertClose(inverse, algebra.inverse(b), 1e-8);
      assertThat(algebra.det(a).logAbs())
          .isCloseTo(algebra.det(b).logAbs() + shift * Math.log(2), within(1e-8));
      assertThat(algebra.lup(a).isSingular()).isFalse();
    }
  }

  @Test
  void rescalingASparseMatrixKeepsTheResidualSmall() {
    Random random = new Random(4);
    Residuals residuals = Residuals.on(new PlainEngine());
    for (int trial = 0; trial < 300; trial++) {
      int n = 3 + trial % 30;
      Matrix a = sparseAndDominant(n, random);
      PowersOfTwo.scale(random.ints(n, -50, 50).toArray(), a, random.ints(n, -50, 50).toArray());
      Matrix b = product(a, Samples.gaussian(n, 1, random));

      assertThat(residuals.solve(a, algebra.solve(a, b), b).ratio()).isLessThan(30);
      assertThat(residuals.solve(a, algebra.lup(a).solve(b), b).ratio()).isLessThan(30);
    }
  }

  private static Matrix sparseAndDominant(int n, Random random) {
    Matrix a = times(3, Matrix.identity(n));
    for (int i = 0; i < n; i++) {
      a.set(i, (i + 1) % n, 1);
      a.set(i, (i + 1 + random.nextInt(n - 1)) % n, -1);
    }
    return a;
  }

  @ParameterizedTest
  @EnumSource
  void smallEntriesAreNotSingular(InverseMethod method) {
    assertClose(
        algebra.inverseBy(method, times(1e-200, matrix("2 1; 1 3"))).value(),
        times(1e200, matrix("0.6 -0.2; -0.2 0.4")),
        1e-14);

    Answer<Matrix> graded = algebra.inverseBy(method, matrix("1e-30 0; 0 1e30"));
    assertThat(graded.value().get(0, 0)).isCloseTo(1e30, within(1e15));
    assertThat(graded.value().get(1, 1)).isCloseTo(1e-30, within(1e-45));
    assertThat(graded.conditioning().estimate()).isCloseTo(1e60, within(1e58));
    assertThat(graded.conditioning().warning()).isEmpty();
  }

  @Test
  void unknownsInVeryDifferentUnitsKeepAllTheirDigits() {
    // Unscaled, the first pivot would be the 100, which is tiny in its own column.
    Matrix a = matrix("100 1 2e-300; 1e20 1 1e-300; 1e20 3 1e-300");
    Matrix b = matrix("3; 3; 5");

    for (Matrix x : new Matrix[] {algebra.solve(a, b), algebra.lup(a).solve(b)}) {
      assertClose(product(matrix("1e20 0 0; 0 1 0; 0 0 1e-300"), x), matrix("1; 1; 1"), 1e-14);
    }
  }

  @Test
  void rankLeastSquaresAndPseudoInverseShareOneCutOff() {
    Matrix b = matrix("1; 1");
    Matrix kept = matrix("1e9 0; 0 1e-6");
    Matrix dropped = matrix("1e9 0; 0 1e-7");

    assertThat(algebra.leastSquares(kept).tolerance()).isEqualTo(0x1p-51);
    assertThat(algebra.rank(kept)).isEqualTo(2);
    assertClose(algebra.lstsq(kept, b), matrix("1e-9; 1e6"), 1e-15);
    assertClose(algebra.pinv(kept), matrix("1e-9 0; 0 1e6"), 1e-15);
    assertThat(algebra.rank(dropped)).isEqualTo(1);
    assertClose(algebra.lstsq(dropped, b), matrix("1e-9; 0"), 1e-15);
    assertClose(algebra.pinv(dropped), matrix("1e-9 0; 0 0"), 1e-15);
    assertThat(algebra.leastSquares(kept, 1e-14).rank()).isEqualTo(1);
  }

  @Test
  void theRankOfKahansMatrixIsFoundAlthoughNoPivotIsSmall() {
    int n = 150;
    Matrix a = Matrix.zeros(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        a.set(i, j, Math.pow(Math.sin(1.2), i) * (i == j ? 1 : -Math.cos(1.2)));
      }
    }

    assertThat(algebra.rank(a)).isEqualTo(n - 1);
    assertThat(algebra.lup(a).isSingular()).isTrue();
  }

  @Test
  void methodsStateTheirCaveats() {
    Matrix a = matrix(SINGULAR_LEADING_BLOCK);

    Answer<Determinant> absolute = algebra.detBy(DeterminantMethod.SCHUR, a);
    assertThat(absolute.value().doubleValue()).isCloseTo(3, within(1e-12));
    assertThat(absolute.notes()).singleElement().asString().contains("only the absolute value");
    assertThat(algebra.inverseBy(InverseMethod.NORMAL, a).notes())
        .singleElement()
        .asString()
        .contains("squares the condition number");
    assertThat(algebra.inverseBy(InverseMethod.LUP, a).notes()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theDeterminantOfASingularMatrixIsZeroWithANote(DeterminantMethod method) {
    Answer<Determinant> det = algebra.detBy(method, matrix("1 2 3; 4 5 6; 7 8 9"));

    assertThat(det.value()).hasToString("0.0");
    assertThat(det.notes()).singleElement().asString().contains("singular to working precision");
  }

  @Test
  void anIllConditionedMatrixGetsAWarningThatNormalMakesWorse() {
    Conditioning tenth = algebra.lup(Samples.hilbert(10)).conditioning();

    assertThat(tenth.estimate()).isCloseTo(1.6e13, within(1e12));
    assertThat(tenth.warning().orElseThrow()).contains("only about 2 digits");
    Matrix fifth = Samples.hilbert(5);
    assertThat(algebra.inverseBy(InverseMethod.LUP, fifth).conditioning().warning()).isEmpty();
    assertThat(algebra.inverseBy(InverseMethod.NORMAL, fifth).conditioning().warning()).isPresent();
  }
}
