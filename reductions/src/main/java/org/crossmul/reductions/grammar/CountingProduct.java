package org.crossmul.reductions.grammar;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.grammar.NormalForm.Pair;
import org.crossmul.reductions.modular.ExactLimits;
import org.crossmul.reductions.packing.Packing;

/**
 * One Boolean product of chosen cells of a chart, as a product of zeros and ones that counts the
 * splits. Where the engine's exact limit allows, several rows share one row of doubles, each in a
 * field of bits that its counts cannot overflow.
 */
final class CountingProduct {
  private final MultiplicationEngine engine;
  private final ParseChart chart;
  private double[] workspace = new double[0];

  CountingProduct(MultiplicationEngine engine, ParseChart chart) {
    this.engine = engine;
    this.chart = chart;
  }

  /** Refuses an engine that may miscount in an m×k×n product of zeros and ones. */
  static void requireExact(MultiplicationEngine engine, int m, int k, int n) {
    if (engine.exactIntegerLimit(m, k, n) < 1) {
      throw ExactLimits.refusal(
          engine, "does not multiply zeros and ones exactly, which recognition needs");
    }
  }

  /** Adds left[rows, inner]·right[inner, cols] to each head of the pair. */
  void add(Pair pair, Positions rows, Positions inner, Positions cols) {
    int k = inner.size();
    int n = cols.size();
    Packing packing =
        Packing.densest(rows.size(), k, height -> engine.exactIntegerLimit(height, k, n));
    int m = packing.height(rows.size());
    requireExact(engine, m, k, n);
    if (workspace.length < m * k + k * n + m * n) {
      workspace = new double[m * k + k * n + m * n];
    }
    Matrix a = expand(pair.left(), rows, inner, packing, 0);
    Matrix b = expand(pair.right(), inner, cols, Packing.NONE, m * k);
    Matrix counts = Matrix.wrap(workspace, m * k + k * n, m, n, n, 1);
    engine.multiply(1, a, b, 0, counts);
    for (int i = 0; i < rows.size(); i++) {
      int start = counts.offset() + packing.packedRow(i) * n;
      long mask = packing.mask(i);
      for (int col = cols.span().from(); col < cols.span().to(); col++) {
        chart.add(pair.heads(), rows.position(i), col, cols.gather(col, workspace, start, mask));
      }
    }
  }

  private Matrix expand(
      int nonterminal, Positions rows, Positions cols, Packing packing, int offset) {
    int height = packing.height(rows.size());
    int width = cols.size();
    Arrays.fill(workspace, offset, offset + height * width, 0);
    for (int i = 0; i < rows.size(); i++) {
      int start = offset + packing.packedRow(i) * width;
      double unit = packing.unit(i);
      for (int col = cols.span().from(); col < cols.span().to(); col++) {
        cols.spread(chart.word(nonterminal, rows.position(i), col), col, workspace, start, unit);
      }
    }
    return Matrix.wrap(workspace, offset, height, width, width, 1);
  }
}
