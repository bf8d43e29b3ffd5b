package org.crossmul.harness.operation.dense;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.oracle.GaussJordan;
import org.crossmul.harness.oracle.PlainEngine;

/**
 * The kinds of matrix for which a library may have a special path, and those that nearly qualify.
 * All are well conditioned, so any stable method passes.
 */
enum Structure {
  DENSE("a dense matrix", 1),
  SCALAR("a multiple of the identity", 1),
  SIGNED_DIAGONAL("a diagonal matrix of any signs", 2),
  PERMUTATION("a permutation matrix of any signs", 2),
  TRIANGULAR("a triangular matrix", 2),
  UNIT_TRIANGULAR("a triangular matrix with ones on its diagonal", 2),
  SYMMETRIC("a symmetric matrix", 2),
  SADDLE_POINT("a symmetric matrix whose leading block is zero", 2),
  SKEW("a matrix that is skew-symmetric off its diagonal", 2),
  POSITIVE_DEFINITE("a positive definite matrix", 2),
  NEGATIVE_DEFINITE("a negative definite matrix", 2),
  DEFINITE_TRIDIAGONAL("a positive definite tridiagonal matrix", 3),
  TRIDIAGONAL("a tridiagonal matrix", 3),
  BANDED("a banded matrix", 4),
  HESSENBERG("a Hessenberg matrix", 3),
  BLOCK_DIAGONAL("a block diagonal matrix", 3),
  AFFINE("an affine transformation", 2),
  SPARSE("a sparse matrix", 2),
  ZERO_DIAGONAL("a matrix with zeros on its diagonal", 2),
  TINY_DIAGONAL("a matrix with tiny entries on its diagonal", 2),
  NEARLY_DIAGONAL("a matrix that is diagonal but for one cell", 2),
  NEARLY_TRIANGULAR("a matrix that is triangular but for one cell", 2),
  NEARLY_TRIDIAGONAL("a matrix that is tridiagonal but for one cell", 3),
  NEARLY_SYMMETRIC("a matrix that is positive definite but for one cell", 2);

  /** The condition number in the 1-norm is at most this multiple of n·√n. */
  private static final double CONDITION = 50;

  final String title;

  /** The least size at which it differs from the kinds before it. */
  final int least;

  Structure(String title, int least) {
    this.title = title;
    this.least = least;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Draws matrices, with ever smaller entries beside the pivots, until one is well conditioned. */
  DenseInput make(RandomInput random) {
    int n = random.n();
    for (int attempt = 0; ; attempt++) {
      // A small matrix is often singular by chance, and should keep its integers.
      Matrix drawn = draw(new Entries(random, Math.scalb(1.0, n <= 8 ? attempt / 8 : 2 * attempt)));
      Matrix a = (random.draw() + n) % 2 == 0 ? drawn : drawn.transpose().copy();
      GaussJordan found = GaussJordan.of(a);
      if (found.condition() <= CONDITION * n * Math.sqrt(n)) {
        return DenseInput.of(
            a, new KnownProperties(n, found.sign(), found.logarithm(), found.condition()), random);
      }
    }
  }

  private Matrix draw(Entries entries) {
    int n = entries.n();
    int half = n / 2;
    return switch (this) {
      case DENSE -> entries.fill((i, j) -> true);
      case SCALAR -> times(entries.nonZero(), Matrix.identity(n));
      case SIGNED_DIAGONAL -> entries.fill((i, j) -> false, i -> i);
      case PERMUTATION -> signs(entries.fill((i, j) -> false));
      case TRIANGULAR -> entries.fill((i, j) -> i < j, i -> i);
      case UNIT_TRIANGULAR -> withDiagonal(TRIANGULAR.draw(entries), old -> 1);
      case SYMMETRIC -> mirrored(1, entries.fill((i, j) -> true, i -> i));
      case SADDLE_POINT -> mirrored(1, entries.fill((i, j) -> j >= half, i -> n - 1 - i));
      case SKEW -> mirrored(-1, entries.fill((i, j) -> i < j, i -> n - 1 - i));
      // Large dense products are scaled down, to keep the determinant in range.
      case POSITIVE_DEFINITE ->
          times(1.0 / Integer.highestOneBit(n / 5 + 1), definite(DENSE.draw(entries)));
      case NEGATIVE_DEFINITE -> times(-1, POSITIVE_DEFINITE.draw(entries));
      case DEFINITE_TRIDIAGONAL -> definite(entries.fill((i, j) -> j == i + 1, i -> i));
      case TRIDIAGONAL -> entries.band(1, 1);
      case BANDED -> entries.band(1 + n / 8, 2 + n / 5);
      case HESSENBERG -> entries.band(1, n);
      case BLOCK_DIAGONAL ->
          entries.fill(
              (i, j) -> (i < half) == (j < half), i -> i < half ? half - 1 - i : n - 1 + half - i);
      case AFFINE ->
          withUnitCorner(entries.fill((i, j) -> i < n - 1, i -> i < n - 1 ? n - 2 - i : i));
      case SPARSE -> entries.fill((i, j) -> entries.random().generator().nextInt(n + 2) < 2);
      case ZERO_DIAGONAL -> entries.fill((i, j) -> i != j, i -> (i + 1) % n);
      case TINY_DIAGONAL ->
          withDiagonal(ZERO_DIAGONAL.draw(entries), old -> 1e-9 * entries.nonZero());
      case NEARLY_DIAGONAL -> entries.disturb(SIGNED_DIAGONAL.draw(entries));
      case NEARLY_TRIANGULAR -> entries.disturb(TRIANGULAR.draw(entries));
      case NEARLY_TRIDIAGONAL -> entries.disturb(TRIDIAGONAL.draw(entries));
      case NEARLY_SYMMETRIC -> entries.disturb(POSITIVE_DEFINITE.draw(entries));
    };
  }

  /** Returns Gᵀ·G + I. */
  private static Matrix definite(Matrix g) {
    return withDiagonal(PlainEngine.product(g.transpose(), g), old -> old + 1);
  }

  /** Overwrites the lower triangle with the upper one, transposed and times {@code sign}. */
  private static Matrix mirrored(int sign, Matrix a) {
    for (int i = 1; i < a.rows(); i++) {
      Matrix row = a.block(i, 0, 1, i);
      row.copyFrom(a.block(0, i, i, 1).transpose());
      row.scale(sign);
    }
    return a;
  }

  private static Matrix withDiagonal(Matrix a, DoubleUnaryOperator change) {
    for (int i = 0; i < a.rows(); i++) {
      a.set(i, i, change.applyAsDouble(a.get(i, i)));
    }
    return a;
  }

  private static Matrix withUnitCorner(Matrix a) {
    a.set(a.rows() - 1, a.rows() - 1, 1);
    return a;
  }

  private static Matrix signs(Matrix a) {
    Arrays.setAll(a.data(), at -> Math.signum(a.data()[at]));
    return a;
  }

  private static Matrix times(double factor, Matrix a) {
    a.scale(factor);
    return a;
  }
}
