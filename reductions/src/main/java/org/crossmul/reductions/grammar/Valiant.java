package org.crossmul.reductions.grammar;

import static org.crossmul.reductions.grammar.ParseChart.TILE;

import java.util.List;
import java.util.Locale;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.TooLargeException;

/**
 * One run of Valiant's algorithm. The chart T is closed under T ← T ∪ T·T, where a product takes
 * the cells B(i, k) and C(k, j) to A(i, j) for each rule A → B C. That product is not associative,
 * so squaring does not close T; but the splits k can be ordered so that nearly all of them fall in
 * large block products.
 */
final class Valiant {
  /** An ambiguous grammar takes cubic time, which is minutes at this length. */
  private static final int MAX_LENGTH = 50_000;

  /** For the grammar's size times the length squared, which the base cases grow with. */
  private static final double MAX_WORK = 1e12;

  private final NormalForm grammar;
  private final ParseChart chart;
  private final ChartProduct product;
  private final TileCyk tiles;

  private Valiant(MultiplicationEngine engine, NormalForm grammar, int length) {
    this.grammar = grammar;
    this.chart = new ParseChart(grammar.nonterminals(), length + 1);
    this.product = new ChartProduct(chart, grammar.pairs(), new CountingProduct(engine, chart));
    this.tiles = new TileCyk(chart, grammar);
  }

  static boolean accepts(MultiplicationEngine engine, NormalForm grammar, List<String> input) {
    if (input.isEmpty()) {
      return grammar.derivesEmpty();
    }
    long longest = (long) Math.min(MAX_LENGTH, Math.sqrt(MAX_WORK / grammar.size()));
    if (input.size() > longest) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "the input has %,d symbols, but the limit for this grammar is %,d; recognize it in parts",
              input.size(),
              longest));
    }
    return grammar.producers().keySet().containsAll(input)
        && new Valiant(engine, grammar, input.size()).derives(input);
  }

  private boolean derives(List<String> input) {
    int i = 0;
    for (String symbol : input) {
      List<Integer> producers = grammar.producers().getOrDefault(symbol, List.of());
      chart.add(producers, i, (i + 1) / TILE, ParseChart.bit(i + 1));
      i++;
    }
    close(new Span(0, chart.side()));
    return chart.get(NormalForm.START, 0, input.size());
  }

  /** Finishes the triangle T[span, span]. */
  private void close(Span span) {
    if (span.size() == 1) {
      tiles.complete(span.from(), span.from());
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
      tiles.complete(rows.from(), cols.from());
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
}
