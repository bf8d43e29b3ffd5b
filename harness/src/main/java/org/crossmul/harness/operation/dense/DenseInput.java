package org.crossmul.harness.operation.dense;

import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.reports.results.Shape;

/**
 * An input in doubles.
 *
 * @param b the right-hand sides, or the second factor
 * @param known absent for the user's matrices, and where no judge needs it
 * @param badlyScaled whether it is badly scaled, and so judged cell by cell
 */
public record DenseInput(Matrix a, Matrix b, Optional<KnownProperties> known, boolean badlyScaled) {
  /** Rows and columns are scaled by up to 2^SPREAD either way. */
  private static final int SPREAD = 13;

  public static DenseInput of(Matrix a, Matrix b) {
    return new DenseInput(a, b, Optional.empty(), false);
  }

  public static DenseInput of(Matrix a, KnownProperties known, RandomInput random) {
    return new DenseInput(a, random.uniform(a.rows(), 3), Optional.of(known), false);
  }

  /** Entries from −1 to 1, and one right-hand side. */
  public static DenseInput random(RandomInput random) {
    int m = random.shape().m();
    return of(random.uniform(m, random.shape().k()), random.uniform(m, 1));
  }

  public static DenseInput factors(RandomInput random) {
    Shape shape = random.shape();
    return of(random.uniform(shape.m(), shape.k()), random.uniform(shape.k(), shape.n()));
  }

  /** Upper triangular and well conditioned, which a triangle of even entries is not. */
  public static DenseInput triangle(RandomInput random) {
    int n = random.n();
    Matrix t = upper(random.uniform(n, n));
    t.scale(1 / Math.sqrt(n));
    for (int i = 0; i < n; i++) {
      t.set(i, i, Math.copySign(random.generator().nextDouble(1, 2), t.get(i, i)));
    }
    return of(t, KnownProperties.ofDiagonal(t, 4), random);
  }

  /** A triangle between two reflections, its rows shuffled: dense, with a known determinant. */
  public static DenseInput disguisedTriangle(RandomInput random) {
    int n = random.n();
    DenseInput triangle = triangle(random);
    Matrix a = triangle.a;
    Reflections.apply(random.uniform(n, 1), a);
    Reflections.apply(random.uniform(n, 1), a.transpose());
    for (int i = 1; i < n; i++) {
      Matrix other = a.block(random.generator().nextInt(i), 0, 1, n);
      Matrix saved = other.copy();
      other.copyFrom(a.block(i, 0, 1, n));
      a.block(i, 0, 1, n).copyFrom(saved);
    }
    return of(a, triangle.known.orElseThrow().times(n % 2 == 0 ? -1 : 1, 0), random);
  }

  /** Random rows, and then copies of them: the rank is three quarters of the most. */
  public static DenseInput repeatedRows(RandomInput random) {
    Matrix a = random.uniform(random.shape().m(), random.shape().k());
    int most = Math.min(a.rows(), a.cols());
    int rank = most < 8 ? most : most - most / 4;
    for (int i = rank; i < a.rows(); i++) {
      a.block(i, 0, 1, a.cols()).copyFrom(a.block(i % rank, 0, 1, a.cols()));
    }
    return of(a, KnownProperties.singular(rank), random);
  }

  /** A product of integers, so that the rank is exactly half the most. */
  static DenseInput lowRank(RandomInput random) {
    Shape shape = random.shape();
    int rank = Math.min(shape.m(), shape.k()) / 2;
    Matrix a =
        PlainEngine.product(
            random.integers(shape.m(), rank, 1000), random.integers(rank, shape.k(), 1000));
    return of(a, KnownProperties.singular(rank), random);
  }

  public static Matrix upper(Matrix a) {
    Matrix upper = a.copy();
    for (int i = 1; i < a.rows(); i++) {
      upper.block(i, 0, 1, i).scale(0);
    }
    return upper;
  }

  /** Returns this input with as many right-hand sides as rows. */
  public DenseInput withSquareB(RandomInput random) {
    return withB(random.uniform(a.rows(), a.rows()));
  }

  DenseInput withB(Matrix other) {
    return new DenseInput(a, other, known, badlyScaled);
  }

  /** Scales A's rows and columns, and B to match and by columns, with powers of two. */
  DenseInput scaleBadly(RandomInput random) {
    Matrix left = a.copy();
    Matrix right = b.copy();
    int total = 0;
    for (int i = 0; i < left.rows(); i++) {
      int exponent = exponent(random);
      left.block(i, 0, 1, left.cols()).scale(Math.scalb(1.0, exponent));
      right.block(i, 0, 1, right.cols()).scale(Math.scalb(1.0, exponent));
      total += exponent;
    }
    double logarithm = (total + scaleColumns(left, random)) * Math.log(2);
    scaleColumns(right, random);
    return new DenseInput(left, right, known.map(k -> k.times(1, logarithm)), true);
  }

  private static int scaleColumns(Matrix a, RandomInput random) {
    int total = 0;
    for (int j = 0; j < a.cols(); j++) {
      int exponent = exponent(random);
      a.block(0, j, a.rows(), 1).scale(Math.scalb(1.0, exponent));
      total += exponent;
    }
    return total;
  }

  private static int exponent(RandomInput random) {
    return random.generator().nextInt(-SPREAD, SPREAD + 1);
  }

  public int size() {
    return Math.max(a.rows(), a.cols());
  }

  public boolean isSingular() {
    return known.filter(k -> k.sign() == 0).isPresent();
  }
}
