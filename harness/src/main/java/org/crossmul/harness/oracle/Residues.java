package org.crossmul.harness.oracle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A matrix over a prime field, with the textbook's methods. */
public final class Residues {
  /** A sum below this takes one more product of two residues without overflow. */
  private static final long SUM_LIMIT = 1L << 62;

  private final PlainField field;
  private final int[][] cells;
  private final int cols;

  /** Gives each cell as a residue. */
  public interface Cells {
    long at(int i, int j);
  }

  /**
   * The outcome of Gaussian elimination.
   *
   * @param independent the rows that do not depend on those above them
   */
  public record Echelon(BitSet independent, long determinant) {
    public int rank() {
      return independent.cardinality();
    }
  }

  public Residues(PlainField field, int rows, int cols, Cells source) {
    this.field = field;
    this.cells = new int[rows][cols];
    this.cols = cols;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        cells[i][j] = (int) source.at(i, j);
      }
    }
  }

  /** Compares two products on random columns, in O(n²). The empty product is I. */
  public static boolean sameProduct(List<Residues> left, List<Residues> right) {
    Residues probe = left.get(left.size() - 1).probe();
    return product(left, probe).sameAs(product(right, probe));
  }

  private static Residues product(List<Residues> factors, Residues start) {
    Residues product = start;
    for (int i = factors.size() - 1; i >= 0; i--) {
      product = factors.get(i).times(product);
    }
    return product;
  }

  /** Returns whether the cell in each row and column passes a test. */
  public boolean allCells(BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, rows())
        .allMatch(i -> IntStream.range(0, cols).allMatch(j -> test.test(i, j)));
  }

  public PlainField field() {
    return field;
  }

  public int rows() {
    return cells.length;
  }

  public int cols() {
    return cols;
  }

  public long get(int i, int j) {
    return cells[i][j];
  }

  public Residues transpose() {
    return new Residues(field, cols, rows(), (i, j) -> cells[j][i]);
  }

  public Residues times(Residues other) {
    int[][] columns = other.transpose().cells;
    return new Residues(field, rows(), other.cols, (i, j) -> dot(cells[i], columns[j]));
  }

  /** Returns this matrix plus {@code factor} times the other. */
  public Residues plus(long factor, Residues other) {
    return new Residues(
        field, rows(), cols, (i, j) -> (get(i, j) + factor * other.get(i, j)) % field.prime());
  }

  public boolean sameAs(Residues other) {
    return Arrays.deepEquals(cells, other.cells);
  }

  /** Returns random columns to multiply this matrix by. */
  public Residues probe() {
    SplittableRandom random = new SplittableRandom(cols);
    return new Residues(field, cols, field.probes(), (i, j) -> random.nextLong(field.prime()));
  }

  /** Each row's first entry that is not zero clears its column in the rows below. */
  public Echelon eliminate() {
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
      if (sum >= SUM_LIMIT) {
        sum %= field.prime();
      }
    }
    return sum % field.prime();
  }
}
