package org.crossmul.reductions.grammar;

import static org.crossmul.reductions.grammar.ParseChart.TILE;

import java.util.List;
import java.util.stream.Stream;
import org.crossmul.reductions.grammar.NormalForm.Pair;

/** The base case of Valiant's algorithm: CYK within one tile, on the 64 cells of a row at once. */
final class TileCyk {
  private final ParseChart chart;
  private final int[] lefts;
  private final int[] rights;
  private final int[][] heads;
  private final int[][] unitHeads;

  /** A stack of the nonterminals that have cells which their unit heads may lack. */
  private final int[] pending;

  private final boolean[] isPending;
  private int pendingCount;

  private final boolean[] isLeft;

  /**
   * The columns of the current row where some pair's left side ends, and that are yet to be tried.
   */
  private long splits;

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
    this.heads = arrays(pairs.stream().map(Pair::heads));
    this.unitHeads = arrays(grammar.unitHeads().stream());
    this.pending = new int[grammar.nonterminals()];
    this.isPending = new boolean[grammar.nonterminals()];
    this.isLeft = new boolean[grammar.nonterminals()];
    pairs.forEach(pair -> isLeft[pair.left()] = true);
    this.words = new long[grammar.nonterminals()];
    this.active = new int[pairs.size()];
    this.activeTiles = new long[pairs.size()][];
  }

  /**
   * Adds the unit rules and the splits among the tile's own rows and columns, from its bottom row
   * up.
   */
  void complete(int row, int col) {
    if (chart.isBlank(row, col)) {
      return;
    }
    for (int i = (row + 1) * TILE - 1; i >= row * TILE; i--) {
      chart.read(i, col, words);
      for (int a = 0; a < words.length; a++) {
        if (words[a] != 0) {
          noteNewCells(a, words[a]);
        }
      }
      if (row != col) {
        splitAmongRows(i, col);
      }
      applyUnitRules();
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
        for (long ends = chart.word(lefts[pair], i, row); ends != 0; ends &= ends - 1) {
          found |= right[Long.numberOfTrailingZeros(ends)];
        }
        derive(pair, found);
      }
    }
  }

  /** From left to right, since each split adds cells further right, which are splits in turn. */
  private void splitAmongColumns(int col) {

    int count = splits == 0 ? 0 : activate(col);
    for (; splits != 0; splits &= splits - 1) {
      int k = Long.numberOfTrailingZeros(splits);
      for (int at = 0; at < count; at++) {
        int pair = active[at];
        long found = activeTiles[at][k] & -((words[lefts[pair]] >>> k) & 1);
        derive(pair, found);
      }
      applyUnitRules();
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
      addTo(heads[pair], found);
    }
  }

  /** A nonterminal is pending only after it gains a cell, so this ends even on a cycle. */
  private void applyUnitRules() {
    while (pendingCount > 0) {
      int body = pending[--pendingCount];
      isPending[body] = false;
      addTo(unitHeads[body], words[body]);
    }
  }

  private void addTo(int[] nonterminals, long cells) {
    for (int a : nonterminals) {
      long added = cells & ~words[a];
      if (added != 0) {
        words[a] |= added;
        noteNewCells(a, added);
      }
    }
  }

  private void noteNewCells(int a, long cells) {
    splits |= isLeft[a] ? cells : 0;
    if (unitHeads[a].length > 0 && !isPending[a]) {
      isPending[a] = true;
      pending[pendingCount++] = a;
    }
  }

  private static int[][] arrays(Stream<List<Integer>> lists) {
    return lists.map(list -> list.stream().mapToInt(a -> a).toArray()).toArray(int[][]::new);
  }
}
