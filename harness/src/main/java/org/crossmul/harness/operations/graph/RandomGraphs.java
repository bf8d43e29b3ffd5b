package org.crossmul.harness.operations.graph;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.RandomInput;

/** Adjacency matrices to verify and time on. */
final class RandomGraphs {
  private RandomGraphs() {}

  /** Directed, with 2n different edges where that many exist, and no self-loop. */
  static Matrix sparse(RandomInput draw) {
    int n = draw.n();
    Matrix a = Matrix.zeros(n, n);
    for (long left = Math.min(2L * n, (long) n * (n - 1)); left > 0; ) {
      int from = draw.random().nextInt(n);
      int to = draw.random().nextInt(n);
      if (from != to && a.get(from, to) == 0) {
        a.set(from, to, 1);
        left--;
      }
    }
    return a;
  }

  /** Directed, with self-loops. */
  static Matrix dense(RandomInput draw) {
    return draw.ones(draw.n(), draw.n(), 0.3);
  }

  static Matrix undirected(RandomInput draw, double density) {
    Matrix a = draw.ones(draw.n(), draw.n(), density);
    for (int i = 0; i < a.rows(); i++) {
      a.set(i, i, 0);
      a.block(0, i, i, 1).copyFrom(a.block(i, 0, 1, i).transpose());
    }
    return a;
  }

  /** Undirected, with so few edges that it falls into many parts. */
  static Matrix disconnected(RandomInput draw) {
    return undirected(draw, 1.2 / draw.n());
  }

  /** One path through all vertices in a random order, so that every term of a product counts. */
  static Matrix path(RandomInput draw, boolean bothWays) {
    int[] order = draw.order(draw.n());
    Matrix a = Matrix.zeros(order.length, order.length);
    for (int i = 1; i < order.length; i++) {
      a.set(order[i - 1], order[i], 1);
      a.set(order[i], order[i - 1], bothWays ? 1 : 0);
    }
    return a;
  }

  /** Directed, with weights from 0 to {@code heaviest}, and infinity for no edge. */
  static Matrix weighted(RandomInput draw, int heaviest) {
    Matrix a = draw.ones(draw.n(), draw.n(), 5.0 / draw.n());
    double[] cells = a.data();
    Arrays.setAll(
        cells,
        at -> cells[at] == 0 ? Double.POSITIVE_INFINITY : draw.random().nextInt(heaviest + 1));
    return a;
  }
}
