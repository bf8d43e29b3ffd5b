package org.crossmul.harness.operations.exact;

import java.util.BitSet;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.PlainEngine;
import org.crossmul.harness.operations.derived.RandomInput;
import org.crossmul.reports.results.Shape;

/**
 * An exact input.
 *
 * @param b the right-hand sides, or the second factor
 * @param known the rank and determinant modulo {@link PlainField#TIMED}, where they come with the
 *     input
 */
record IntegerInput(Matrix a, Matrix b, Optional<Residues.Echelon> known) {
  /** The largest magnitude of an entry in rational work. */
  static final long SMALL = 1000;

  /** Entries this large are spread over any field. */
  static final long LARGE = 1L << 31;

  static IntegerInput of(Matrix a, Matrix b) {
    return new IntegerInput(a, b, Optional.empty());
  }

  /** A random matrix, and one right-hand side. */
  static IntegerInput random(RandomInput draw, long largest) {
    return system(draw.integers(draw.shape().m(), draw.shape().k(), largest), draw);
  }

  static IntegerInput factors(RandomInput draw, long largest) {
    Shape shape = draw.shape();
    return of(
        draw.integers(shape.m(), shape.k(), largest), draw.integers(shape.k(), shape.n(), largest));
  }

  /**
   * A dense matrix of full rank modulo {@link PlainField#TIMED}, with a known determinant: each row
   * of a triangle has a multiple of the finished row above it added.
   */
  static IntegerInput disguisedTriangle(RandomInput draw) {
    long p = PlainField.TIMED.prime();
    Matrix a = Matrix.zeros(draw.shape().m(), draw.shape().k());
    int rank = Math.min(a.rows(), a.cols());
    long determinant = 1;
    long[] row = new long[a.cols()];
    for (int i = 0; i < a.rows(); i++) {
      long factor = draw.random().nextLong(1, p);
      for (int j = 0; j < row.length; j++) {
        long entry = j < i ? 0 : draw.random().nextLong(1, p);
        determinant = j == i ? determinant * entry % p : determinant;
        row[j] = (entry + factor * row[j]) % p;
        a.set(i, j, (double) row[j]);
      }
    }
    BitSet independent = new BitSet();
    independent.set(0, rank);
    return new IntegerInput(
        a, system(a, draw).b, Optional.of(new Residues.Echelon(independent, determinant)));
  }

  /** Rows beyond two thirds of the full rank depend on the others. */
  static IntegerInput lowRank(RandomInput draw) {
    Shape shape = draw.shape();
    int rank = 2 * Math.min(shape.m(), shape.k()) / 3;
    return system(
        PlainEngine.product(draw.integers(shape.m(), rank, 9), draw.integers(rank, shape.k(), 9)),
        draw);
  }

  /** So many zeros that pivots must be sought. */
  static IntegerInput sparse(RandomInput draw) {
    int n = draw.n();
    Matrix a = draw.ones(n, n, 2.0 / n);
    int[] order = draw.order(n);
    for (int i = 0; i < n; i++) {
      a.set(i, order[i], draw.random().nextInt(2, 10));
    }
    return system(a, draw);
  }

  /** Jordan blocks of size 4 for the eigenvalue 0, in another basis. */
  static IntegerInput nilpotent(RandomInput draw) {
    Matrix a = Matrix.zeros(draw.n(), draw.n());
    for (int i = 1; i < a.rows(); i++) {
      a.set(i - 1, i, i % 4 == 0 ? 0 : 1);
    }
    return system(similar(a, draw), draw);
  }

  /** One block twice and a nilpotent rest, in another basis: no vector is cyclic. */
  static IntegerInput repeatedBlocks(RandomInput draw) {
    int n = draw.n();
    int size = 2 * n / 5;
    Matrix a = Matrix.zeros(n, n);
    Matrix block = draw.integers(size, size, 3);
    a.block(0, 0, size, size).copyFrom(block);
    a.block(size, size, size, size).copyFrom(block);
    for (int i = 2 * size + 1; i < n; i++) {
      a.set(i - 1, i, i % 3 == 0 ? 0 : 1);
    }
    return system(similar(a, draw), draw);
  }

  /** Adds rows to rows, and takes the inverse step on the columns. */
  private static Matrix similar(Matrix a, RandomInput draw) {
    int n = a.rows();
    for (int step = 0; step < 2 * n && n > 1; step++) {
      int to = draw.random().nextInt(n);
      int from = (to + draw.random().nextInt(1, n)) % n;
      for (int j = 0; j < n; j++) {
        a.set(to, j, a.get(to, j) + a.get(from, j));
      }
      for (int i = 0; i < n; i++) {
        a.set(i, from, a.get(i, from) - a.get(i, to));
      }
    }
    return a;
  }

  private static IntegerInput system(Matrix a, RandomInput draw) {
    return of(a, draw.integers(a.rows(), 1, SMALL));
  }
}
