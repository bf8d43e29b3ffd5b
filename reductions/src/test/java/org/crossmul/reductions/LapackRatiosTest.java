package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.reductions.Samples.gaussian;
import static org.crossmul.reductions.Samples.product;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LapackRatiosTest {
  private static final int[] SIZES = {1, 2, 3, 5, 10, 16, 17, 50, 97};

  private final Residuals residuals = Residuals.on(new PlainEngine());
  private final List<Case> square = new ArrayList<>();
  private final List<Case> symmetric = new ArrayList<>();
  private final List<Case> rectangular = new ArrayList<>();

  private record Case(LapackType type, Matrix a, Matrix b) {
    static Case of(LapackType type, Matrix a, Random random) {
      return new Case(type, a, product(a, gaussian(a.cols(), 3, random)));
    }

    String describe(String operation) {
      return operation + " of " + type + ", " + a.rows() + "x" + a.cols();
    }
  }

  @BeforeAll
  void generate() {
    Random random = new Random(1988);
    for (LapackType type : LapackType.values()) {
      for (int n : SIZES) {
        square.add(Case.of(type, type.general(n, n, random), random));
        if (!type.isSingular()) {
          symmetric.add(Case.of(type, type.symmetric(n, random), random));
        }
      }
      for (int[] shape : new int[][] {{1, 5}, {5, 1}, {20, 45}, {45, 20}, {33, 33}}) {
        rectangular.add(Case.of(type, type.general(shape[0], shape[1], random), random));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BuiltinEngines.CLASSICAL)
  void squareSystemsStayBelowThirty(MultiplicationEngine engine) {
    LinearAlgebra algebra = LinearAlgebra.on(engine);
    SoftAssertions softly = new SoftAssertions();
    for (Case c : square) {
      if (c.type.isSingular()) {
        assertThatThrownBy(() -> algebra.solve(c.a, c.b), c.describe("solve"))
            .isInstanceOf(SingularMatrixException.class);
        continue;
      }
      Lup lup = algebra.lup(c.a);
      check(softly, c.describe("lup"), residuals.lup(c.a, lup));
      check(softly, c.describe("lup.solve"), residuals.solve(c.a, lup.solve(c.b), c.b));
      check(softly, c.describe("inverse"), residuals.inverse(c.a, algebra.inverse(c.a)));
      for (SolveMethod method : SolveMethod.values()) {
        Matrix x = algebra.solveBy(method, c.a, c.b).value();
        check(softly, c.describe("solve by " + method), residuals.solve(c.a, x, c.b));
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource(BuiltinEngines.CLASSICAL)
  void schurStaysBelowThirty(MultiplicationEngine engine) {
    SoftAssertions softly = new SoftAssertions();
    for (Case c : symmetric) {
      Matrix inverse = LinearAlgebra.on(engine).inverseBy(InverseMethod.SCHUR, c.a).value();
      check(softly, c.describe("schur"), residuals.inverse(c.a, inverse));
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource(BuiltinEngines.CLASSICAL)
  void anyShapeStaysBelowThirty(MultiplicationEngine engine) {
    LinearAlgebra algebra = LinearAlgebra.on(engine);
    SoftAssertions softly = new SoftAssertions();
    for (Case c : rectangular) {
      LeastSquares factors = algebra.leastSquares(c.a);
      check(softly, c.describe("lup"), residuals.lup(c.a, algebra.lup(c.a)));
      check(softly, c.describe("lstsq"), residuals.leastSquares(c.a, factors.solve(c.b), c.b));
      check(softly, c.describe("pinv"), residuals.pseudoInverse(c.a, factors.pseudoInverse()));
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource(BuiltinEngines.NORMWISE)
  void normwiseEnginesLoseAtMostTwoMoreDigits(MultiplicationEngine engine) {
    LinearAlgebra algebra = LinearAlgebra.on(engine);
    for (Case c : square) {
      if (!c.type.isSingular() && c.type != LapackType.CONDITION_LIMIT) {
        assertThat(residuals.solve(c.a, algebra.solve(c.a, c.b), c.b).ratio())
            .as(c.describe("solve"))
            .isLessThan(3000);
        assertThat(residuals.inverse(c.a, algebra.inverse(c.a)).ratio())
            .as(c.describe("inverse"))
            .isLessThan(3000);
      }
    }
  }

  private static void check(SoftAssertions softly, String description, Residual residual) {
    if (!residual.isAcceptable()) {
      softly.fail(description + " has the ratio " + residual.ratio());
    }
  }
}
