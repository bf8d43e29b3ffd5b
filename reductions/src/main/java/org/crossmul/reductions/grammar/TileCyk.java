package org.crossmul.reductions.grammar;

import static org.crossmul.reductions.grammar.ParseChart.TILE;

import java.util.List;
import org.crossmul.reductions.grammar.NormalForm.Pair;

/** The base case of Valiant's algorithm: CYK within one tile, on the 64 cells of a row at once. */
final class TileCyk {
  private final ParseChart chart;
  private final int[] lefts;
  private final int[] rights;
  private final int[][] heads;

  /** The current row, a word for each nonterminal. */
  private final long[] words;

  /** The pairs whose right side has cells on the diagonal tile, and those tiles. */
  private final int[] active;

  private final long[][] activeTiles;

  TileCyk(ParseChart chart, NormalForm grammar) {
    List<Pair> pairs = grammar.pairs();
    this.chart = chart;
    this.lefts = pairs.stream().mapToInt(Pair::left).toArray();
    this.rights = pairs.stream().mapToInt(Pair::right).toArray();
    this.heads =
        pairs.stream()
            .map(pair -> pair.heads().stream().mapToInt(head -> head).toArray())
            .toArray(int[][]::new);
    this.words = new long[grammar.nonterminals()];
    this.active = new int[pairs.size()];
    this.activeTiles = new long[pairs.size()][];
  }

  /** Adds the splits among the tile's own rows and columns, from its bottom row up. */
  void complete(int row, int col) {
    if (chart.isBlank(row, col)) {
      return;
    }
    for (int i = (row + 1) * TILE - 1; i >= row * TILE; i--) {
      chart.read(i, col, words);
      if (row != col) {
        splitAmongRows(i, col);
      }
      splitAmongColumns(col);
      chart.add(i, col, words);
    }
  }

  private void splitAmongRows(int i, int col) {
    int row = i / TILE;
    for (int pair = 0; pair < lefts.length; pair++) {
      if (!chart.isBlank(rights[pair], row, col)) {
        long[] right = chart.tile(rights[pair], row, col);
        long found = 0;
        for (long splits = chart.word(lefts[pair], i, row); splits != 0; splits &= splits - 1) {
          found |= right[Long.numberOfTrailingZeros(splits)];
        }
        derive(pair, found);
      }
    }
  }

  /** From left to right, since each split adds cells further right, which are splits in turn. */
  private void splitAmongColumns(int col) {
    long splits = 0;
    for (long word : words) {
      splits |= word;
    }
    int count = splits == 0 ? 0 : activate(col);
    for (; splits != 0; splits &= splits - 1) {
      int k = Long.numberOfTrailingZeros(splits);
      for (int at = 0; at < count; at++) {
        int pair = active[at];
        long found = activeTiles[at][k] & -((words[lefts[pair]] >>> k) & 1);
        derive(pair, found);
        splits |= found;
      }
    }
  }

  private int activate(int col) {
    int count = 0;
    for (int pair = 0; pair < rights.length; pair++) {
      if (!chart.isBlank(rights[pair], col, col)) {
        active[count] = pair;
        activeTiles[count++] = chart.tile(rights[pair], col, col);
      }
    }
    return count;
  }

  private void derive(int pair, long found) {
    if (found != 0) {
      for (int head : heads[pair]) {
        words[head] |= found;
      }
    }
  }
}
