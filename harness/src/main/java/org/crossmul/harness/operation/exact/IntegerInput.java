package org.crossmul.harness.operation.exact;

import java.util.BitSet;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.harness.oracle.PlainField;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.reports.results.Shape;

/**
 * An exact input.
 *
 * @param b the right-hand sides, or the second factor
 * @param known the rank and determinant modulo {@link PlainField#TIMED}, where they come with the
 *     input
 */
public record IntegerInput(Matrix a, Matrix b, Optional<Residues.Echelon> known) {
  /** The largest magnitude of an entry in rational work. */
  public static final long SMALL = 1000;

  /** Entries this large are spread over any field. */
  static final long LARGE = 1L << 31;

  static IntegerInput of(Matrix a, Matrix b) {
    return new IntegerInput(a, b, Optional.empty());
  }

  /** A random matrix, and one right-hand side. */
  public static IntegerInput random(RandomInput random, long largest) {
    return system(random.integers(random.shape().m(), random.shape().k(), largest), random);
  }

  static IntegerInput factors(RandomInput random, long largest) {
    Shape shape = random.shape();
    return of(
        random.integers(shape.m(), shape.k(), largest),
        random.integers(shape.k(), shape.n(), largest));
  }

  /**
   * A dense matrix of full rank modulo {@link PlainField#TIMED}, with a known determinant: each row
   * of a triangle has a multiple of the finished row above it added.
   */
  static IntegerInput disguisedTriangle(RandomInput random) {
    long p = PlainField.TIMED.prime();
    Matrix a = Matrix.zeros(random.shape().m(), random.shape().k());
    int rank = Math.min(a.rows(), a.cols());
    long determinant = 1;
    long[] row = new long[a.cols()];
    for (int i = 0; i < a.rows(); i++) {
      long factor = random.generator().nextLong(1, p);
      for (int j = 0; j < row.length; j++) {
        long entry = j < i ? 0 : random.generator().nextLong(1, p);
        determinant = j == i ? determinant * entry % p : determinant;
        row[j] = (entry + factor * row[j]) % p;
        a.set(i, j, (double) row[j]);
      }
    }
    BitSet independent = new BitSet();
    independent.set(0, rank);
    return new IntegerInput(
        a, system(a, random).b, Optional.of(new Residues.Echelon(independent, determinant)));
  }

  /** Rows beyond two thirds of the full rank depend on the others. */
  static IntegerInput lowRank(RandomInput random) {
    Shape shape = random.shape();
    int rank = 2 * Math.min(shape.m(), shape.k()) / 3;
    return system(
        PlainEngine.product(
            random.integers(shape.m(), rank, 9), random.integers(rank, shape.k(), 9)),
        random);
  }

  /** So many zeros that pivots must be sought. */
  static IntegerInput sparse(RandomInput random) {
    int n = random.n();
    Matrix a = random.ones(n, n, 2.0 / n);
    int[] order = random.order(n);
    for (int i = 0; i < n; i++) {
      a.set(i, order[i], random.generator().nextInt(2, 10));
    }
    return system(a, random);
  }

  /** Jordan blocks of size 4 for the eigenvalue 0, in another basis. */
  static IntegerInput nilpotent(RandomInput random) {
    Matrix a = Matrix.zeros(random.n(), random.n());
    for (int i = 1; i < a.rows(); i++) {
      a.set(i - 1, i, i % 4 == 0 ? 0 : 1);
    }
    return system(similar(a, random), random);
  }

  /** One block twice and a nilpotent rest, in another basis: no vector is cyclic. */
  static IntegerInput repeatedBlocks(RandomInput random) {
    int n = random.n();
    int size = 2 * n / 5;
    Matrix a = Matrix.zeros(n, n);
    Matrix block = random.integers(size, size, 3);
    a.block(0, 0, size, size).copyFrom(block);
    a.block(size, size, size, size).copyFrom(block);
    for (int i = 2 * size + 1; i < n; i++) {
      a.set(i - 1, i, i % 3 == 0 ? 0 : 1);
    }
    return system(similar(a, random), random);
  }

  /** Adds rows to rows, and takes the inverse step on the columns. */
  private static Matrix similar(Matrix a, RandomInput random) {
    int n = a.rows();
    for (int step = 0; step < 2 * n && n > 1; step++) {
      int to = random.generator().nextInt(n);
      int from = (to + random.generator().nextInt(1, n)) % n;
      for (int j = 0; j < n; j++) {
        a.set(to, j, a.get(to, j) + a.get(from, j));
      }
      for (int i = 0; i < n; i++) {
        a.set(i, from, a.get(i, from) - a.get(i, to));
      }
    }
    return a;
  }

  private static IntegerInput system(Matrix a, RandomInput random) {
    return of(a, random.integers(a.rows(), 1, SMALL));
  }
}
