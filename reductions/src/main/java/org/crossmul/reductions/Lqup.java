package org.crossmul.reductions;

import java.util.List;

/**
 * The factorization A = L·Q·U·P of Ibarra, Moran and Hui, which every m×n matrix of rank r has. L
 * is m×m and unit lower triangular, U is m×n and upper triangular with zeros from row r on, and Q
 * and P are permutations.
 *
 * <p>Only the parts that matter are stored, so A = {@code lower}·{@code upper}·P. Column {@code
 * pivotRows.get(k)} of L is column k of {@code lower}, and its other columns are those of I.
 *
 * @param lower the first r columns of L·Q
 * @param upper the first r rows of U, with no zero on their diagonal
 * @param pivotRows the r rows of A that do not depend on the rows above them, ascending from 0
 * @param columnOrder P as indices: column k of L·Q·U is column {@code columnOrder.get(k)} of A
 * @param <M> the type of matrix
 */
public record Lqup<M>(M lower, M upper, List<Integer> pivotRows, List<Integer> columnOrder) {
  /** Copies the lists. */
  public Lqup {
    pivotRows = List.copyOf(pivotRows);
    columnOrder = List.copyOf(columnOrder);
  }

  /** Returns r. */
  public int rank() {
    return pivotRows.size();
  }
}
