package org.crossmul.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.example.ExampleEngine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every provider of LU promises, tried on the plugin jars. */
@ParameterizedClass
@MethodSource("providers")
@Tag("slow")
class SolversIT {
  /** LAPACK's own tests accept a residual of up to 30·n·ε, relative to the operands. */
  private static final double RATIO = 30;

  @Parameter OperationProvider provider;

  static List<OperationProvider> providers() throws IOException {
    List<OperationProvider> providers = Built.providers("openblas", "ejml", "ojalgo");
    assertThat(providers)
        .extracting(OperationProvider::id)
        .containsExactly("openblas-lapack", "ejml-solvers", "ojalgo-solvers");
    return providers;
  }

  @BeforeEach
  void needsItsLibrary() {
    Built.assumeBlas(provider.unavailableReason().isEmpty());
  }

  /** At 520 OpenBLAS needs its deep stack, and ojAlgo changes its algorithm. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "7, 2", "130, 1", "520, 3"})
  void theFactorsMultiplyBackToTheMatrix(int n, int threads) {
    Matrix a = random(n, n);

    List<Matrix> plu = Built.compute(provider, "lup", threads, a);

    assertProduct(plu.get(0), times(plu.get(1), plu.get(2)), a);
    assertThat(largest(plu.get(1))).isEqualTo(Math.min(n, 1));
    for (int i = 0; i < n; i++) {
      assertThat(largest(plu.get(1).block(0, i, i, 1)) + largest(plu.get(2).block(i, 0, 1, i)))
          .isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "7, 2", "130, 1", "520, 3"})
  void theInverseUndoesTheMatrix(int n, int threads) {
    Matrix a = random(n, n);

    assertProduct(a, Built.compute(provider, "inverse", threads, a).get(0), Matrix.identity(n));
  }

  @ParameterizedTest
  @CsvSource({"0, 2, 1", "3, 0, 1", "7, 1, 2", "40, 300, 2", "130, 5, 1", "520, 2, 3"})
  void theSolutionGivesTheRightHandSide(int n, int columns, int threads) {
    Matrix a = random(n, n);
    Matrix b = random(n, columns);

    assertProduct(a, Built.compute(provider, "solve", threads, a, b).get(0), b);
  }

  @Test
  void theDeterminantKeepsThePermutationsSign() {
    assertThat(determinant(Matrix.of(new double[][] {{0, 1}, {1, 0}}))).containsExactly(-1, 0);
    assertThat(determinant(Matrix.of(new double[][] {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}})))
        .containsExactly(1, 0);
    assertThat(determinant(Matrix.zeros(0, 0))).containsExactly(1, 0);
  }

  @Test
  void theDeterminantDoesNotUnderflow() {
    Matrix a = Matrix.identity(401);
    a.scale(-0.1);

    assertThat(determinant(a))
        .containsExactly(new double[] {-1, 401 * Math.log(0.1)}, within(1e-9));
  }

  @Test
  void aZeroPivotGivesADeterminantOfZeroAndNoInverse() {
    Matrix a = Matrix.of(new double[][] {{1, 2}, {2, 4}});

    assertThat(determinant(a)).containsExactly(0, Double.NEGATIVE_INFINITY);
    assertThatThrownBy(() -> Built.compute(provider, "inverse", 1, a))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("column 2");
    assertThatThrownBy(
            () -> Built.compute(provider, "solve", 2, Matrix.zeros(120, 120), random(120, 1)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aBadlyScaledMatrixIsNotSingular() {
    Matrix a = Matrix.of(new double[][] {{0x1p-100, 0}, {0, 0x1p100}});

    assertThat(Built.compute(provider, "inverse", 1, a).get(0).data())
        .containsExactly(new double[] {0x1p100, 0, 0, 0x1p-100}, within(0.0));
  }

  @Test
  void inputsThatDoNotFitNeverReachTheLibrary() {
    assertThatThrownBy(() -> Built.compute(provider, "lup", 1, random(2, 3)))
        .hasMessage("lup needs a square matrix, not 2x3");
    assertThatThrownBy(() -> Built.compute(provider, "solve", 1, random(2, 2), random(3, 1)))
        .hasMessage("solve needs a right-hand side of 2 rows, not 3");
    assertThatThrownBy(() -> Built.compute(provider, "rank", 1, random(2, 2)))
        .hasMessageEndingWith("it has det, inverse, lup, solve");
  }

  private double[] determinant(Matrix a) {
    return Built.compute(provider, "det", 1, a).get(0).data();
  }

  /** A transposed block, so that a provider must mind the offset and both strides. */
  private static Matrix random(int rows, int cols) {
    double[] cells =
        new Random(31L * rows + cols).doubles((rows + 1L) * (cols + 1), -1, 1).toArray();
    return Matrix.wrap(cells, 0, rows + 1, cols + 1, 1, rows + 1).block(1, 1, rows, cols);
  }

  private static void assertProduct(Matrix a, Matrix x, Matrix expected) {
    Matrix residual = times(a, x);
    assertThat(residual.cols()).isEqualTo(expected.cols());
    double[] wanted = expected.copy().data();
    for (int i = 0; i < wanted.length; i++) {
      residual.data()[i] -= wanted[i];
    }
    assertThat(largest(residual))
        .isLessThanOrEqualTo(RATIO * a.rows() * Math.ulp(1.0) * largest(a) * largest(x));
  }

  private static Matrix times(Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    new ExampleEngine().multiply(1, a.copy(), b.transpose().copy().transpose(), 0, c);
    return c;
  }

  private static double largest(Matrix x) {
    return Arrays.stream(x.copy().data()).map(Math::abs).max().orElse(0);
  }
}
