package org.crossmul.harness.operations.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A matrix over a prime field, with the textbook's methods. */
final class Residues {
  /** A sum below this takes one more product of two residues without overflow. */
  private static final long ROOM = 1L << 62;

  private final PlainField field;
  private final int[][] cells;
  private final int cols;

  /** Gives each cell as a residue. */
  interface Cells {
    long at(int i, int j);
  }

  /**
   * The outcome of Gaussian elimination.
   *
   * @param independent the rows that do not depend on those above them
   */
  record Echelon(BitSet independent, long determinant) {
    int rank() {
      return independent.cardinality();
    }
  }

  Residues(PlainField field, int rows, int cols, Cells source) {
    this.field = field;
    this.cells = new int[rows][cols];
    this.cols = cols;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        cells[i][j] = (int) source.at(i, j);
      }
    }
  }

  PlainField field() {
    return field;
  }

  int rows() {
    return cells.length;
  }

  int cols() {
    return cols;
  }

  long get(int i, int j) {
    return cells[i][j];
  }

  Residues transpose() {
    return new Residues(field, cols, rows(), (i, j) -> cells[j][i]);
  }

  Residues times(Residues other) {
    int[][] columns = other.transpose().cells;
    return new Residues(field, rows(), other.cols, (i, j) -> dot(cells[i], columns[j]));
  }

  /** Returns this matrix plus {@code factor} times the other. */
  Residues plus(long factor, Residues other) {
    return new Residues(
        field, rows(), cols, (i, j) -> (get(i, j) + factor * other.get(i, j)) % field.prime());
  }

  boolean sameAs(Residues other) {
    return Arrays.deepEquals(cells, other.cells);
  }

  /** Returns random columns to multiply this matrix by. */
  Residues probe() {
    SplittableRandom random = new SplittableRandom(cols);
    return new Residues(field, cols, field.probes(), (i, j) -> random.nextLong(field.prime()));
  }

  /** Each row's first entry that is not zero clears its column in the rows below. */
  Echelon eliminate() {
    long p = field.prime();
    int[][] rows = Arrays.stream(cells).map(int[]::clone).toArray(int[][]::new);
    BitSet independent = new BitSet();
    BitSet pivots = new BitSet();
    long determinant = 1;
    for (int i = 0; i < rows.length; i++) {
      int[] row = rows[i];
      int pivot = IntStream.range(0, cols).filter(j -> row[j] != 0).findFirst().orElse(-1);
      if (pivot < 0) {
        determinant = 0;
        continue;
      }
      boolean odd = pivots.get(pivot, cols).cardinality() % 2 == 1;
      determinant = determinant * (odd ? p - row[pivot] : row[pivot]) % p;
      independent.set(i);
      pivots.set(pivot);
      long inverse = field.inverse(row[pivot]);
      for (int below = i + 1; below < rows.length; below++) {
        long factor = (p - rows[below][pivot]) * inverse % p;
        for (int j = pivot; j < cols && factor != 0; j++) {
          rows[below][j] = (int) ((rows[below][j] + factor * row[j]) % p);
        }
      }
    }
    return new Echelon(independent, determinant);
  }

  private long dot(int[] x, int[] y) {
    long sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += (long) x[k] * y[k];
      if (sum >= ROOM) {
        sum %= field.prime();
      }
    }
    return sum % field.prime();
  }
}
