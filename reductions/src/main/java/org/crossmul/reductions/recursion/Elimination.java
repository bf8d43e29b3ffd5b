package org.crossmul.reductions.recursion;

import java.util.function.Consumer;
import org.crossmul.api.Matrix;

/**
 * One run of the LUP recursion of Bunch and Hopcroft, with the extension to any rank by Ibarra,
 * Moran and Hui: a row that has no pivot moves below the rows that have one.
 *
 * <pre>
 *   [ A11  A12 ]   [ L11   0  ] [ U11  U12 ]      1. [A11 A12] = L11·[U11 U12]·P1
 *   [          ] = [          ]·[          ]·P    2. L21 = A21·U11⁻¹
 *   [ A21  A22 ]   [ L21  L22 ] [  0   U22 ]      3. A22 − L21·U12 = L22·U22·P2
 * </pre>
 *
 * <p>The rows are halved, and U11 has one column for each pivot of the top half. Steps 1 and 3
 * recurse, and each then applies its column exchanges to the other half. U has the unit diagonal.
 */
final class Elimination {
  /** Rows that make more base cases than this are worth {@link #factorLookingAhead}. */
  private static final int FEW_PANELS = 16;

  /** Beyond this many, the products of the halving are large enough to keep all threads busy. */
  private static final int MANY_PANELS = 128;

  /** More blocks would make shallower products, and fewer a longer wait for the last ones. */
  private static final int BLOCKS = 8;

  private final Triangular triangular;
  private final NumberSystem numbers;
  private final Matrix a;
  private final RowOrder rowOrder;
  private final Swaps swaps;
  private final PanelElimination panels;

  Elimination(Triangular triangular, Matrix a) {
    this.triangular = triangular;
    this.numbers = triangular.numbers();
    this.a = a;
    this.rowOrder = new RowOrder(a);
    this.swaps = new Swaps(a.cols());
    this.panels = new PanelElimination(triangular, a, rowOrder, swaps);
  }

  LupFactors run() {
    int rank = factor(0, a.rows(), 0);
    return new LupFactors(triangular, a, rank, rowOrder.origins(), swaps);
  }

  /** Factors {@code height} rows from {@code top}, from column {@code left}. Returns their rank. */
  private int factor(int top, int height, int left) {
    int baseSize = triangular.baseSize();
    if (left == a.cols()) {
      return 0;
    }
    if (height <= baseSize) {
      return panels.factor(top, height, left);
    }
    if (height > FEW_PANELS * baseSize
        && height <= MANY_PANELS * baseSize
        && numbers.hasThreads()) {
      return factorLookingAhead(top, height, left);
    }
    int half = Halves.split(height, baseSize);
    int rank1 = factor(top, half, left);
    eliminate(rows(top, rank1), rows(top + half, height - half), left);
    int rank2 = factor(top + half, height - half, left + rank1);
    exchangeColumns(rows(top, rank1), left + rank1, left + rank1 + rank2);
    rowOrder.raise(top + half, rank2, top + rank1);
    return rank1 + rank2;
  }

  /**
   * As {@link #factor}, with the rows cut into more blocks than two. Choosing pivots is work for
   * one thread, so it factors each block while the others still eliminate the one before.
   */
  private int factorLookingAhead(int top, int height, int left) {
    int baseSize = triangular.baseSize();
    int step = ((height - 1) / (BLOCKS * baseSize) + 1) * baseSize;
    int blocks = (height - 1) / step + 1;
    // The pivots in the blocks before each block.
    int[] before = new int[blocks + 1];
    before[1] = factor(top, step, left);
    for (int i = 1; i < blocks; i++) {
      Matrix factored = rows(top + before[i - 1], before[i] - before[i - 1]);
      int next = top + i * step;
      int rank = eliminateAndFactorNext(factored, left + before[i - 1], next, step, top + height);
      rowOrder.raise(next, rank, top + before[i]);
      before[i + 1] = before[i] + rank;
    }
    for (int i = 1; i < blocks; i++) {
      Matrix factored = rows(top + before[i - 1], before[i] - before[i - 1]);
      exchangeColumns(factored, left + before[i], left + before[blocks]);
    }
    return before[blocks];
  }

  /**
   * Eliminates from the rows from {@code next} up to {@code end}, and factors the first {@code
   * step} of them. Returns their rank.
   */
  private int eliminateAndFactorNext(Matrix factored, int left, int next, int step, int end) {
    int height = Math.min(step, end - next);
    int below = next + height;
    // The next block, eliminated and factored, takes as long as twice as many of the rows below.
    int cost = 2 * height;
    int[] rank = new int[1];
    numbers.share(
        cost + end - below,
        (long) step * (a.cols() - left),
        (from, to) -> {
          boolean hasNext = from == 0 && to > 0;
          int first = hasNext ? next : below + Math.max(0, from - cost);
          eliminate(factored, rows(first, below + Math.max(0, to - cost) - first), left);
          if (hasNext) {
            rank[0] = factor(next, height, left + factored.rows());
          }
        });
    return rank[0];
  }

  /** Eliminates the factored rows [U11 U12], which start at column {@code left}, from the rest. */
  private void eliminate(Matrix factored, Matrix rest, int left) {
    int rank = factored.rows();
    int right = left + rank;
    Triangle u11 = Triangle.upper(factored.block(0, left, rank, rank)).unit();
    // L21 = A21·U11⁻¹
    shareRows(
        rest,
        NumberSystem.STEPS_PER_CELL * rank + Triangular.steps(rank),
        rows -> {
          swaps.applyToColumns(rows, left, right);
          triangular.solveRight(Submatrices.columnRange(rows, left, rank), u11);
        });
    // A22 ← A22 − L21·U12
    Matrix l21 = Submatrices.columnRange(rest, left, rank);
    numbers.accumulate(-1, l21, columnsFrom(right, factored), columnsFrom(right, rest));
  }

  /**
   * Applies the exchanges from {@code first} up to {@code end} to rows that were factored before.
   */
  private void exchangeColumns(Matrix factored, int first, int end) {
    shareRows(
        factored,
        NumberSystem.STEPS_PER_CELL * (end - first),
        rows -> swaps.applyToColumns(rows, first, end));
  }

  private void shareRows(Matrix rows, long steps, Consumer<Matrix> task) {
    numbers.share(
        rows.rows(), steps, (from, to) -> task.accept(Submatrices.rowRange(rows, from, to - from)));
  }

  private Matrix rows(int top, int height) {
    return Submatrices.rowRange(a, top, height);
  }

  private static Matrix columnsFrom(int left, Matrix rows) {
    return rows.block(0, left, rows.rows(), rows.cols() - left);
  }
}
