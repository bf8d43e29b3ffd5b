package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.crossmul.reductions.Samples.assertClose;
import static org.crossmul.reductions.Samples.matrix;
import static org.crossmul.reductions.Samples.product;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  private final LinearAlgebra algebra = LinearAlgebra.on(new PlainEngine());
  private final Matrix column = matrix("1; 2");

  private final List<Consumer<Matrix>> squareOperations =
      List.of(
          algebra::inverse,
          algebra::det,
          algebra::lowerTriangle,
          a -> algebra.solve(a, column),
          a -> algebra.lup(a).solve(column),
          a -> algebra.solveBy(SolveMethod.INVERSE, a, column),
          a -> algebra.inverseBy(InverseMethod.SCHUR, a),
          a -> algebra.inverseBy(InverseMethod.NORMAL, a),
          a -> algebra.detBy(DeterminantMethod.SCHUR, a));

  private static void assertRefused(
      Class<? extends ReductionException> type, String message, ThrowingCallable call) {
    assertThatExceptionOfType(type).isThrownBy(call).withMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 3; 4 5 6; 7 8 9", ".1 .2 .3; .4 .5 .6; .7 .8 .9", "0 0; 1 1", "0"})
  void aSingularMatrixIsRefusedWithItsConditionEstimate(String rows) {
    for (InverseMethod method : List.of(InverseMethod.LUP, InverseMethod.NORMAL)) {
      assertThatExceptionOfType(SingularMatrixException.class)
          .isThrownBy(() -> algebra.inverseBy(method, matrix(rows)))
          .withMessageContaining("singular to working precision (condition estimate")
          .satisfies(e -> assertThat(e.conditionEstimate()).isGreaterThan(1e15));
    }
  }

  @ParameterizedTest
  @MethodSource(BuiltinEngines.ALL)
  void noEnginesErrorsHideThatAMatrixIsSingular(MultiplicationEngine engine) {
    LinearAlgebra tested = LinearAlgebra.on(engine);
    Random random = new Random(1);
    for (int n : new int[] {2, 3, 4, 5, 7, 17, 33, 64, 130}) {
      for (int rank : new int[] {n - 1, n / 2}) {
        Matrix a = Samples.ofRank(n, n, rank, random);
        Matrix gram = product(a.transpose(), a);

        assertThat(tested.lup(a).isSingular()).as("%d of %d", rank, n).isTrue();
        assertThat(tested.det(a).sign()).isZero();
        assertThat(tested.rank(a)).isEqualTo(rank);
        assertRefused(
            SingularMatrixException.class, "", () -> tested.inverseBy(InverseMethod.NORMAL, a));
        assertRefused(
            ReductionException.class, "", () -> tested.inverseBy(InverseMethod.SCHUR, gram));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bini322-10-52-approx", "schonhage333-21-117-approx"})
  void anApproximateEngineStillTellsSingularFromRegular(String name) {
    String spec = "scheme:leaf=naive,levels=1,file=" + PublicMatrices.file("schemes", name);
    try (MultiplicationEngine engine = Engines.load(spec)) {
      LinearAlgebra tested = LinearAlgebra.on(engine);
      Matrix singular = Samples.ofRank(90, 90, 87, new Random(1));

      assertThat(tested.lup(singular).isSingular()).isTrue();
      assertThat(tested.rank(singular)).isEqualTo(87);
      assertThat(tested.lup(Samples.gaussian(90, 90, new Random(2))).isSingular()).isFalse();
    }
  }

  @Test
  void normalIsNamedAsTheCauseForAMatrixThatLupInverts() {
    Matrix a = Samples.hilbert(9);
    a.set(0, 1, 0.50001);

    assertThat(algebra.lup(a).isSingular()).isFalse();
    assertRefused(
        SingularMatrixException.class,
        "the method normal squares the condition number",
        () -> algebra.inverseBy(InverseMethod.NORMAL, a));
    assertRefused(
        SingularMatrixException.class,
        "the method schur squares the condition number",
        () -> algebra.detBy(DeterminantMethod.SCHUR, a));
  }

  @Test
  void schurSaysWhyAMatrixIsNotPositiveDefinite() {
    assertRefused(
        NotPositiveDefiniteException.class,
        "not symmetric: entry (1, 2) is 1.0 and entry (2, 1) is 0.0",
        () -> algebra.inverseBy(InverseMethod.SCHUR, matrix("2 1; 0 2")));
    for (String rows : List.of("1 2; 2 1", "0 1; 1 0", "-1", "1e-300 1e300; 1e300 1e-300")) {
      assertRefused(
          NotPositiveDefiniteException.class,
          "not positive definite",
          () -> algebra.inverseBy(InverseMethod.SCHUR, matrix(rows)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
  void anEntryThatIsNotFiniteIsNamed(String entry) {
    Matrix a = matrix("1 2; " + entry + " 4");
    String message = "holds " + entry + " in row 2, column 1";

    squareOperations.forEach(
        operation -> assertRefused(NonFiniteException.class, message, () -> operation.accept(a)));
    assertRefused(NonFiniteException.class, message, () -> algebra.rank(a));
    assertRefused(NonFiniteException.class, message, () -> algebra.solve(Matrix.identity(2), a));
    assertRefused(NonFiniteException.class, message, () -> algebra.lstsq(column, a));
  }

  @Test
  void aWrongShapeIsNamed() {
    Matrix wide = matrix("1 2 3; 4 5 6");

    squareOperations.forEach(
        operation -> assertRefused(ShapeException.class, "2x3", () -> operation.accept(wide)));
    assertRefused(ShapeException.class, "2x3 matrix by a 2x3", () -> algebra.multiply(wide, wide));
    assertRefused(ShapeException.class, "is 2x1", () -> algebra.solve(Matrix.identity(3), column));
    assertRefused(ShapeException.class, "is 2x1", () -> algebra.lstsq(wide.transpose(), column));
  }

  @ParameterizedTest
  @EnumSource
  void anAnswerThatOverflowsIsRefused(SolveMethod method) {
    assertRefused(OutOfRangeException.class, "inverse", () -> algebra.inverse(matrix("1e-310")));
    assertRefused(
        OutOfRangeException.class,
        "solution",
        () -> algebra.solveBy(method, matrix("1e-200"), matrix("1e200")));
  }

  @Test
  void factorsAreGivenOnlyWhereTheyExist() {
    Matrix lastRowDepends = matrix("1 2; 2 4");
    Lup lup = algebra.lup(lastRowDepends);

    assertClose(product(lup.lower(), lup.upper(), lup.permutation()), lastRowDepends, 0);
    assertRefused(
        SingularMatrixException.class, "row 1 is zero", algebra.lup(matrix("0 0; 1 1"))::lower);
  }

  @Test
  void aTriangleWithAZeroOnItsDiagonalMultipliesButDoesNotSolve() {
    TriangularMatrix t = algebra.upperTriangle(matrix("1 2; NaN 0"));

    assertClose(t.multiply(column), matrix("5; 0"), 0);
    assertRefused(SingularMatrixException.class, "singular", () -> t.solve(column));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-9, 1, Double.NaN})
  void aToleranceMustBeAShare(double tolerance) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> algebra.leastSquares(column, tolerance))
        .withMessageContaining("at least 0 and below 1");
  }
}
