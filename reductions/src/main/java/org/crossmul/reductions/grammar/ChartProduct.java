package org.crossmul.reductions.grammar;

import static org.crossmul.reductions.grammar.ParseChart.TILE;

import java.util.Arrays;
import java.util.List;
import org.crossmul.reductions.grammar.NormalForm.Pair;

/**
 * Multiplies blocks of a chart through the engine: one product of zeros and ones for each pair B C.
 * Rows, splits and columns that cannot take part are left out, so a sparse chart costs little.
 */
record ChartProduct(ParseChart chart, List<Pair> pairs, CountingProduct product) {
  /** Three operands of 2048×2048 doubles take 96 MiB, 64 times as much as their bits. */
  private static final int MAX_TILES = 2048 / TILE;

  /** T[rows, cols] ← T[rows, cols] ∪ T[rows, inner]·T[inner, cols]. */
  void add(Span rows, Span inner, Span cols) {
    if (isBlank(rows, inner) || isBlank(inner, cols)) {
      return;
    }
    if (rows.size() > MAX_TILES) {
      add(rows.first(), inner, cols);
      add(rows.second(), inner, cols);
    } else if (cols.size() > MAX_TILES) {
      add(rows, inner, cols.first());
      add(rows, inner, cols.second());
    } else if (inner.size() > MAX_TILES) {
      add(rows, inner.first(), cols);
      add(rows, inner.second(), cols);
    } else {
      pairs.forEach(pair -> add(pair, rows, inner, cols));
    }
  }

  private void add(Pair pair, Span rows, Span inner, Span cols) {
    long[] splits = usedColumns(pair.left(), rows, everything(rows), inner);
    if (isEmpty(splits)) {
      return;
    }
    long[] continued = usedRows(pair.right(), inner, cols, everything(cols));
    Arrays.setAll(splits, tile -> splits[tile] & continued[tile]);
    if (!isEmpty(splits)) {
      product.add(
          pair,
          new Positions(rows, usedRows(pair.left(), rows, inner, splits)),
          new Positions(inner, splits),
          new Positions(cols, usedColumns(pair.right(), inner, splits, cols)));
    }
  }

  /** Returns the columns that have a cell in one of the chosen rows. */
  private long[] usedColumns(int nonterminal, Span rows, long[] chosen, Span cols) {
    long[] used = new long[cols.size()];
    TileVisitor markColumns =
        (tile, row, col) -> {
          for (long rest = chosen[row]; rest != 0; rest &= rest - 1) {
            used[col] |= tile[Long.numberOfTrailingZeros(rest)];
          }
        };
    forEachTile(nonterminal, rows, cols, markColumns);
    return used;
  }

  /** Returns the rows that have a cell in one of the chosen columns. */
  private long[] usedRows(int nonterminal, Span rows, Span cols, long[] chosen) {
    long[] used = new long[rows.size()];
    TileVisitor markRows =
        (tile, row, col) -> {
          for (int i = 0; i < TILE; i++) {
            used[row] |= (tile[i] & chosen[col]) == 0 ? 0 : ParseChart.bit(i);
          }
        };
    forEachTile(nonterminal, rows, cols, markRows);
    return used;
  }

  private interface TileVisitor {
    /** Takes a tile with its row and column, counted from the block's corner. */
    void visit(long[] tile, int row, int col);
  }

  private void forEachTile(int nonterminal, Span rows, Span cols, TileVisitor visitor) {
    for (int row = rows.from(); row < rows.to(); row++) {
      for (int col = cols.from(); col < cols.to(); col++) {
        if (!chart.isBlank(nonterminal, row, col)) {
          visitor.visit(chart.tile(nonterminal, row, col), row - rows.from(), col - cols.from());
        }
      }
    }
  }

  private boolean isBlank(Span rows, Span cols) {
    for (int row = rows.from(); row < rows.to(); row++) {
      for (int col = cols.from(); col < cols.to(); col++) {
        if (!chart.isBlank(row, col)) {
          return false;
        }
      }
    }
    return true;
  }

  private static long[] everything(Span span) {
    long[] words = new long[span.size()];
    Arrays.fill(words, -1);
    return words;
  }

  private static boolean isEmpty(long[] words) {
    return Arrays.stream(words).allMatch(word -> word == 0);
  }
}
