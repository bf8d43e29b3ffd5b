package org.crossmul.reductions.recursion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;

/**
 * The LUP factorization of an m×n matrix A of any rank r. Only {@link #inverseDestroying} changes
 * it.
 *
 * <p>It is stored in A's own cells as (L·D)·(D⁻¹·U), with D the pivots. In doubles no entry of
 * D⁻¹·U then exceeds 1, and L·D has the size of A, which is what a normwise engine needs.
 */
public final class LupFactors {
  private final Triangular triangular;
  private final Matrix cells;
  private final int rank;
  private final int[] rowOrder;
  private final Swaps swaps;

  LupFactors(Triangular triangular, Matrix cells, int rank, int[] rowOrder, Swaps swaps) {
    this.triangular = triangular;
    this.cells = cells;
    this.rank = rank;
    this.rowOrder = rowOrder;
    this.swaps = swaps;
  }

  /** Factors {@code a} in place, and keeps it. Row-major storage is the fastest. */
  public static LupFactors overwriting(Matrix a, Triangular triangular) {
    return new Elimination(triangular, a).run();
  }

  public NumberSystem numbers() {
    return triangular.numbers();
  }

  public int rows() {
    return cells.rows();
  }

  private int cols() {
    return cells.cols();
  }

  /** Returns the number of pivots. */
  public int rank() {
    return rank;
  }

  /** Returns the rows of A that do not depend on the rows above them, in ascending order. */
  public int[] pivotRows() {
    return Arrays.copyOf(rowOrder, rank);
  }

  /** Returns the column of each pivot. With the pivot rows they select a non-singular minor. */
  public int[] pivotColumns() {
    return Arrays.copyOf(swaps.order(), rank);
  }

  /** Returns the pivots. Those of a square A of full rank multiply to ±det A. */
  public double[] pivots() {
    double[] pivots = new double[rank];
    for (int k = 0; k < rank; k++) {
      pivots[k] = cells.get(k, k);
    }
    return pivots;
  }

  /** Returns the sum of the magnitudes of the terms that were subtracted to give pivot k. */
  public double termsOfPivot(int k) {
    return IntStream.range(0, k)
        .mapToDouble(j -> Math.abs(cells.get(k, j) * cells.get(j, k)))
        .sum();
  }

  /** Returns whether det P is −1. */
  public boolean isOdd() {
    return swaps.isOdd();
  }

  /** Returns, for each column of L·U, the column of A that it equals. */
  public int[] columnOrder() {
    return swaps.order();
  }

  /**
   * Returns the first row that has no pivot although a later row has one, or −1 if there is none.
   * Only then does A = L·U·P hold without an exchange of rows.
   */
  public int firstSkippedRow() {
    return IntStream.range(0, rank).filter(k -> rowOrder[k] != k).findFirst().orElse(-1);
  }

  /**
   * Returns the message for a matrix with a {@linkplain #firstSkippedRow skipped row}.
   *
   * @param where the words that name the field, such as " modulo 7"
   */
  public static String whyNoFactors(String where, int skippedRow) {
    return "no L*U*P exists%s, since P exchanges only columns: ".formatted(where)
        + "row %s is zero or depends on the rows above it, ".formatted(skippedRow + 1)
        + "but a later row does not; --method general (lqup in Java) factors any matrix";
  }

  /** Returns the message for a singular matrix, with {@code where} as in {@link #whyNoFactors}. */
  public static String whySingular(String where, int rank, int size) {
    return "the matrix is singular" + where + ": its rank is " + rank + ", not " + size;
  }

  /** Returns L, which is m×min(m, n) with a unit diagonal. No row may have been skipped. */
  public Matrix lower() {
    return lower(Math.min(rows(), cols()));
  }

  /** Returns the first columns of L·Q, where A = L·Q·U·P. Q is I unless a row was skipped. */
  public Matrix lower(int width) {
    Matrix lower = Matrix.zeros(rows(), width);
    double[] column = new double[rows()];
    for (int k = 0; k < width; k++) {
      if (k < rank) {
        RowBuffers.read(cells.transpose(), k, column);
        numbers().divide(column, column[k], k + 1, rows());
        for (int i = k + 1; i < rows(); i++) {
          // A row that was skipped before this pivot holds only what was too small to be one.
          if (rowOrder[i] > rowOrder[k]) {
            lower.set(rowOrder[i], k, column[i]);
          }
        }
      }
      lower.set(rowOrder[k], k, 1);
    }
    return lower;
  }

  /** Returns U, which is min(m, n)×n, with zeros from row r on. */
  public Matrix upper() {
    return upper(Math.min(rows(), cols()));
  }

  /** Returns the first rows of U, at least r of them. */
  public Matrix upper(int height) {
    Matrix upper = Matrix.zeros(height, cols());
    double[] row = new double[cols()];
    for (int k = 0; k < rank; k++) {
      RowBuffers.read(cells, k, row);
      Arrays.fill(row, 0, k, 0);
      numbers().scale(row, row[k], k + 1, cols());
      RowBuffers.write(row, upper, k);
    }
    return upper;
  }

  /** Returns P, which is n×n. */
  public Matrix permutation() {
    Matrix permutation = Matrix.identity(cols());
    swaps.applyToRows(permutation);
    return permutation;
  }

  /** B ← A⁻¹·B = Pᵀ·U⁻¹·L⁻¹·B, for a square A of full rank. */
  public void solve(Matrix b) {
    triangular.solveLeft(storedLower(), b);
    triangular.solveLeft(storedUpper(), b);
    swaps.undoOnRows(b);
  }

  /** B ← A⁻ᵀ·B, for a square A of full rank. */
  public void solveTransposed(Matrix b) {
    swaps.applyToRows(b);
    triangular.solveLeft(storedUpper().transpose(), b);
    triangular.solveLeft(storedLower().transpose(), b);
  }

  /** B ← A·B, for a square A of full rank. */
  public void multiply(Matrix b) {
    swaps.applyToRows(b);
    triangular.multiplyLeft(1, storedUpper(), b);
    triangular.multiplyLeft(1, storedLower(), b);
  }

  /** B ← Aᵀ·B, for a square A of full rank. */
  public void multiplyTransposed(Matrix b) {
    triangular.multiplyLeft(1, storedLower().transpose(), b);
    triangular.multiplyLeft(1, storedUpper().transpose(), b);
    swaps.undoOnRows(b);
  }

  /** Returns A⁻¹ = Pᵀ·U⁻¹·L⁻¹ in a new array, for a square A of full rank. */
  public Matrix inverse() {
    Matrix inverse = storedUpper().toMatrix();
    invertProduct(storedLower(), inverse);
    numbers()
        .sharePass(
            cols(),
            rows(),
            (from, to) -> swaps.undoOnRows(Submatrices.columnRange(inverse, from, to - from)));
    return inverse;
  }

  /**
   * Returns the same as {@link #inverse}, and destroys these factors. It is faster where their rows
   * are padded, since it works in their cells, while the answer's array holds L.
   */
  public Matrix inverseDestroying() {
    Matrix inverse = Matrix.zeros(rows(), cols());
    numbers().sharePass(rows(), cols() / 2, (from, to) -> moveLower(from, to, inverse));
    invertProduct(Triangle.lower(inverse), cells);
    int[] order = swaps.order();
    numbers()
        .sharePass(
            rows(),
            cols(),
            (from, to) -> {
              for (int k = from; k < to; k++) {
                RowBuffers.read(cells, k, inverse.data(), order[k] * cols());
              }
            });
    return inverse;
  }

  /** Moves some rows of L to {@code target}, and leaves those of U with their zeros and ones. */
  private void moveLower(int from, int to, Matrix target) {
    for (int i = from; i < to; i++) {
      Matrix row = cells.block(i, 0, 1, i + 1);
      RowBuffers.read(row, 0, target.data(), i * cols());
      row.scale(0);
      cells.set(i, i, 1);
    }
  }

  /** X ← X⁻¹·L⁻¹, where X is unit upper triangular, with its zeros and ones. */
  private void invertProduct(Triangle lower, Matrix x) {
    triangular.invert(Triangle.upper(x).unit());
    triangular.solveRight(x, lower);
  }

  private Triangle storedLower() {
    return Triangle.lower(cells);
  }

  private Triangle storedUpper() {
    return Triangle.upper(cells).unit();
  }
}
