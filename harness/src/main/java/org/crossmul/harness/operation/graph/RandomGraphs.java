package org.crossmul.harness.operation.graph;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.check.RandomInput;

/** Adjacency matrices to verify and time on. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Directed, with 2n different edges where that many exist, and no self-loop. */
  public static Matrix sparse(RandomInput random) {
    int n = random.n();
    Matrix a = Matrix.zeros(n, n);
    for (long left = Math.min(2L * n, (long) n * (n - 1)); left > 0; ) {
      int from = random.generator().nextInt(n);
      int to = random.generator().nextInt(n);
      if (from != to && a.get(from, to) == 0) {
        a.set(from, to, 1);
        left--;
      }
    }
    return a;
  }

  /** Directed, with self-loops. */
  static Matrix dense(RandomInput random) {
    return random.ones(random.n(), random.n(), 0.3);
  }

  /** Directed and without a cycle, so that a closure can contract nothing. */
  static Matrix acyclic(RandomInput random) {
    Matrix a = random.ones(random.n(), random.n(), 0.1);
    int[] rank = random.order(random.n());
    Arrays.setAll(a.data(), at -> rank[at / a.cols()] < rank[at % a.cols()] ? a.data()[at] : 0);
    return a;
  }

  public static Matrix undirected(RandomInput random, double density) {
    Matrix a = random.ones(random.n(), random.n(), density);
    for (int i = 0; i < a.rows(); i++) {
      a.set(i, i, 0);
      a.block(0, i, i, 1).copyFrom(a.block(i, 0, 1, i).transpose());
    }
    return a;
  }

  /** Undirected, with so few edges that it falls into many parts. */
  static Matrix disconnected(RandomInput random) {
    return undirected(random, 1.2 / random.n());
  }

  /** One path through all vertices in a random order, so that every term of a product counts. */
  static Matrix path(RandomInput random, boolean bothWays) {
    int[] order = random.order(random.n());
    Matrix a = Matrix.zeros(order.length, order.length);
    for (int i = 1; i < order.length; i++) {
      a.set(order[i - 1], order[i], 1);
      a.set(order[i], order[i - 1], bothWays ? 1 : 0);
    }
    return a;
  }

  /** Directed, with weights from 0 to {@code heaviest}, and infinity for no edge. */
  public static Matrix weighted(RandomInput random, int heaviest) {
    Matrix a = random.ones(random.n(), random.n(), 5.0 / random.n());
    double[] cells = a.data();
    Arrays.setAll(
        cells,
        at -> cells[at] == 0 ? Double.POSITIVE_INFINITY : random.generator().nextInt(heaviest + 1));
    return a;
  }
}
