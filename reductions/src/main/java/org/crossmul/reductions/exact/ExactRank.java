package org.crossmul.reductions.exact;

import java.util.Arrays;
import java.util.List;
import org.crossmul.reductions.recursion.Factors;

/**
 * The rank of a matrix, shown by a largest non-singular minor.
 *
 * @param rows the minor's rows, counted from 0, ascending
 * @param columns the minor's columns, likewise
 */
public record ExactRank(List<Integer> rows, List<Integer> columns) {
  /** Copies the lists. */
  public ExactRank {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
  }

  static ExactRank of(Factors factors) {
    return new ExactRank(
        Arrays.stream(factors.pivotRows()).boxed().toList(),
        Arrays.stream(factors.pivotColumns()).sorted().boxed().toList());
  }

  /** Returns the size of the minor. */
  public int rank() {
    return rows.size();
  }
}
