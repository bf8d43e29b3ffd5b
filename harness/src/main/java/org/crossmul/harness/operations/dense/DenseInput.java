package org.crossmul.harness.operations.dense;

import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.PlainEngine;
import org.crossmul.harness.operations.derived.RandomInput;
import org.crossmul.reports.results.Shape;

/**
 * An input in doubles.
 *
 * @param b the right-hand sides, or the second factor
 * @param known absent for the user's matrices, and where no judge needs it
 * @param graded whether it is badly scaled, and so judged cell by cell
 */
record DenseInput(Matrix a, Matrix b, Optional<KnownProperties> known, boolean graded) {
  /** Rows and columns are scaled by up to 2^SPREAD either way. */
  private static final int SPREAD = 13;

  static DenseInput of(Matrix a, Matrix b) {
    return new DenseInput(a, b, Optional.empty(), false);
  }

  static DenseInput of(Matrix a, KnownProperties known, RandomInput draw) {
    return new DenseInput(a, draw.uniform(a.rows(), 3), Optional.of(known), false);
  }

  /** Entries from −1 to 1, and one right-hand side. */
  static DenseInput random(RandomInput draw) {
    int m = draw.shape().m();
    return of(draw.uniform(m, draw.shape().k()), draw.uniform(m, 1));
  }

  static DenseInput factors(RandomInput draw) {
    Shape shape = draw.shape();
    return of(draw.uniform(shape.m(), shape.k()), draw.uniform(shape.k(), shape.n()));
  }

  /** Upper triangular and well conditioned, which a triangle of even entries is not. */
  static DenseInput triangle(RandomInput draw) {
    int n = draw.n();
    Matrix t = upper(draw.uniform(n, n));
    t.scale(1 / Math.sqrt(n));
    for (int i = 0; i < n; i++) {
      t.set(i, i, Math.copySign(draw.random().nextDouble(1, 2), t.get(i, i)));
    }
    return of(t, KnownProperties.ofDiagonal(t, 4), draw);
  }

  /** A triangle between two reflections, its rows shuffled: dense, with a known determinant. */
  static DenseInput disguisedTriangle(RandomInput draw) {
    int n = draw.n();
    DenseInput triangle = triangle(draw);
    Matrix a = triangle.a;
    Reflections.apply(draw.uniform(n, 1), a);
    Reflections.apply(draw.uniform(n, 1), a.transpose());
    for (int i = 1; i < n; i++) {
      Matrix other = a.block(draw.random().nextInt(i), 0, 1, n);
      Matrix saved = other.copy();
      other.copyFrom(a.block(i, 0, 1, n));
      a.block(i, 0, 1, n).copyFrom(saved);
    }
    return of(a, triangle.known.orElseThrow().times(n % 2 == 0 ? -1 : 1, 0), draw);
  }

  /** Random rows, and then copies of them: the rank is three quarters of the most. */
  static DenseInput repeatedRows(RandomInput draw) {
    Matrix a = draw.uniform(draw.shape().m(), draw.shape().k());
    int most = Math.min(a.rows(), a.cols());
    int rank = most < 8 ? most : most - most / 4;
    for (int i = rank; i < a.rows(); i++) {
      a.block(i, 0, 1, a.cols()).copyFrom(a.block(i % rank, 0, 1, a.cols()));
    }
    return of(a, KnownProperties.singular(rank), draw);
  }

  /** A product of integers, so that the rank is exactly half the most. */
  static DenseInput lowRank(RandomInput draw) {
    Shape shape = draw.shape();
    int rank = Math.min(shape.m(), shape.k()) / 2;
    Matrix a =
        PlainEngine.product(
            draw.integers(shape.m(), rank, 1000), draw.integers(rank, shape.k(), 1000));
    return of(a, KnownProperties.singular(rank), draw);
  }

  static Matrix upper(Matrix a) {
    Matrix upper = a.copy();
    for (int i = 1; i < a.rows(); i++) {
      upper.block(i, 0, 1, i).scale(0);
    }
    return upper;
  }

  /** Returns this sample with as many right-hand sides as rows. */
  DenseInput withSquareB(RandomInput draw) {
    return new DenseInput(a, draw.uniform(a.rows(), a.rows()), known, graded);
  }

  /** Scales A's rows and columns, and B to match and by columns, with powers of two. */
  DenseInput badlyScaled(RandomInput draw) {
    Matrix left = a.copy();
    Matrix right = b.copy();
    int total = 0;
    for (int i = 0; i < left.rows(); i++) {
      int exponent = exponent(draw);
      left.block(i, 0, 1, left.cols()).scale(Math.scalb(1.0, exponent));
      right.block(i, 0, 1, right.cols()).scale(Math.scalb(1.0, exponent));
      total += exponent;
    }
    double logarithm = (total + scaleColumns(left, draw)) * Math.log(2);
    scaleColumns(right, draw);
    return new DenseInput(left, right, known.map(k -> k.times(1, logarithm)), true);
  }

  private static int scaleColumns(Matrix a, RandomInput draw) {
    int total = 0;
    for (int j = 0; j < a.cols(); j++) {
      int exponent = exponent(draw);
      a.block(0, j, a.rows(), 1).scale(Math.scalb(1.0, exponent));
      total += exponent;
    }
    return total;
  }

  private static int exponent(RandomInput draw) {
    return draw.random().nextInt(-SPREAD, SPREAD + 1);
  }

  int size() {
    return Math.max(a.rows(), a.cols());
  }

  boolean isSingular() {
    return known.filter(k -> k.sign() == 0).isPresent();
  }
}
