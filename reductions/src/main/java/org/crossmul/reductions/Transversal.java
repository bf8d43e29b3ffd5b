package org.crossmul.reductions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;

/**
 * The scaling of Olschowka and Neumaier: no entry reaches 2, and n entries of at least 1 share no
 * row or column. Scaling rows and then columns cannot guarantee the second part where A has zeros.
 *
 * <p>The exponents are the dual of an assignment problem, solved by shortest augmenting paths. Its
 * invariant is that no {@link #slack} is negative, and that of each matched entry is 0.
 */
final class Transversal {
  private static final int FREE = -1;
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Matrix a;
  private final int[] rows;
  private final int[] cols;
  private final int[] rowOfColumn;

  private Transversal(Matrix a, int[] rows, int[] cols) {
    this.a = a;
    this.rows = rows;
    this.cols = cols;
    this.rowOfColumn = new int[a.cols()];
    Arrays.fill(rowOfColumn, FREE);
  }

  /**
   * Improves, in place, exponents under which no entry of the square A reaches 2. Returns false if
   * the pattern of zeros alone makes A singular.
   */
  static boolean improve(Matrix a, int[] rows, int[] cols) {
    return IntStream.range(0, a.rows()).allMatch(new Transversal(a, rows, cols)::match);
  }

  /** Dijkstra's search from a row to the nearest free column, along alternating paths. */
  private boolean match(int start) {
    Search search = new Search(a.cols());
    int column = search.relax(start, FREE);
    while (column != FREE && rowOfColumn[column] != FREE) {
      search.settled[column] = true;
      column = search.relax(rowOfColumn[column], column);
    }
    if (column == FREE) {
      return false;
    }
    int length = search.distance[column];
    rows[start] += length;
    for (int j = 0; j < cols.length; j++) {
      if (search.settled[j]) {
        rows[rowOfColumn[j]] += length - search.distance[j];
        cols[j] -= length - search.distance[j];
      }
    }
    for (int j = column; j != FREE; j = search.previous[j]) {
      rowOfColumn[j] = search.previous[j] == FREE ? start : rowOfColumn[search.previous[j]];
    }
    return true;
  }

  /** By how many binary places a scaled entry that is not zero lies below 1. */
  private int slack(int i, int j) {
    return -(PowersOfTwo.exponent(a.get(i, j)) + rows[i] + cols[j]);
  }

  private final class Search {
    final int[] distance;
    final int[] previous;
    final boolean[] settled;

    Search(int n) {
      distance = new int[n];
      previous = new int[n];
      settled = new boolean[n];
      Arrays.fill(distance, UNREACHED);
    }

    /** Follows the entries of a row that was reached by {@code via}. Returns the next column. */
    int relax(int row, int via) {
      int base = via == FREE ? 0 : distance[via];
      int nearest = FREE;
      for (int j = 0; j < distance.length; j++) {
        if (settled[j]) {
          continue;
        }
        if (a.get(row, j) != 0 && base + slack(row, j) < distance[j]) {
          distance[j] = base + slack(row, j);
          previous[j] = via;
        }
        if (distance[j] != UNREACHED && (nearest == FREE || precedes(j, nearest))) {
          nearest = j;
        }
      }
      return nearest;
    }

    /** Ties are common among exponents, and a free column ends the search. */
    private boolean precedes(int j, int other) {
      return distance[j] < distance[other]
          || (distance[j] == distance[other] && rowOfColumn[j] == FREE);
    }
  }
}
