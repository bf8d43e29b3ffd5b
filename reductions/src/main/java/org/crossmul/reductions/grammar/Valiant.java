package org.crossmul.reductions.grammar;

import static org.crossmul.reductions.grammar.Chart.TILE;

import java.util.BitSet;
import java.util.List;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.grammar.NormalForm.Pair;

/**
 * One run of Valiant's algorithm. The chart T is closed under T ← T ∪ T·T, where a product takes
 * the cells B(i, k) and C(k, j) to A(i, j) for each rule A → B C. That product is not associative,
 * so squaring does not close T; but the splits k can be ordered so that nearly all of them fall in
 * large block products.
 */
final class Valiant {
  private final NormalForm grammar;
  private final Chart chart;
  private final ChartProduct product;

  private Valiant(MultiplicationEngine engine, NormalForm grammar, int length) {
    this.grammar = grammar;
    this.chart = new Chart(grammar.nonterminals(), length + 1);
    this.product = new ChartProduct(engine, chart, grammar.pairs());
  }

  static boolean accepts(MultiplicationEngine engine, NormalForm grammar, List<String> input) {
    if (input.isEmpty()) {
      return grammar.derivesEmpty();
    }
    return grammar.producers().keySet().containsAll(input)
        && new Valiant(engine, grammar, input.size()).derives(input);
  }

  private boolean derives(List<String> input) {
    int i = 0;
    for (String symbol : input) {
      BitSet producers = grammar.producers().getOrDefault(symbol, new BitSet());
      chart.add(producers, i, (i + 1) / TILE, Chart.bit(i + 1));
      i++;
    }
    close(new Span(0, chart.side()));
    return chart.get(NormalForm.START, 0, input.size());
  }

  /** Finishes the triangle T[span, span]. */
  private void close(Span span) {
    if (span.size() == 1) {
      completeTile(span.from(), span.from());
      return;
    }
    close(span.first());
    close(span.second());
    complete(span.first(), span.second());
  }

  /**
   * Finishes the block T[I, J]. The triangles T[I, I] and T[J, J] are finished, and the block holds
   * what follows from every split between I and J.
   */
  private void complete(Span rows, Span cols) {
    if (rows.size() == 1 && cols.size() == 1) {
      completeTile(rows.from(), cols.from());
    } else if (rows.size() >= cols.size()) {
      // T[I1, J] ← T[I1, J] ∪ T[I1, I2]·T[I2, J]
      complete(rows.second(), cols);
      product.add(rows.first(), rows.second(), cols);
      complete(rows.first(), cols);
    } else {
      // T[I, J2] ← T[I, J2] ∪ T[I, J1]·T[J1, J2]
      complete(rows, cols.first());
      product.add(rows, cols.first(), cols.second());
      complete(rows, cols.second());
    }
  }

  /** The base case: CYK from the bottom row up, on the 64 cells of a row at once. */
  private void completeTile(int row, int col) {
    if (chart.isBlank(row, col)) {
      return;
    }
    for (int i = (row + 1) * TILE - 1; i >= row * TILE; i--) {
      if (row != col) {
        splitAmongRows(i, col);
      }
      splitAmongColumns(i, col);
    }
  }

  private void splitAmongRows(int i, int col) {
    int row = i / TILE;
    for (Pair pair : grammar.pairs()) {
      if (!chart.isBlank(pair.right(), row, col)) {
        long[] right = chart.tile(pair.right(), row, col);
        long found = 0;
        for (long splits = chart.word(pair.left(), i, row); splits != 0; splits &= splits - 1) {
          found |= right[Long.numberOfTrailingZeros(splits)];
        }
        chart.add(pair.heads(), i, col, found);
      }
    }
  }

  /** From left to right, since each split adds cells further right, which are splits in turn. */
  private void splitAmongColumns(int i, int col) {
    long splits = 0;
    for (Pair pair : grammar.pairs()) {
      splits |= chart.word(pair.left(), i, col);
    }
    for (; splits != 0; splits &= splits - 1) {
      int k = col * TILE + Long.numberOfTrailingZeros(splits);
      for (Pair pair : grammar.pairs()) {
        if (chart.get(pair.left(), i, k)) {
          long found = chart.word(pair.right(), k, col);
          chart.add(pair.heads(), i, col, found);
          splits |= found;
        }
      }
    }
  }
}
