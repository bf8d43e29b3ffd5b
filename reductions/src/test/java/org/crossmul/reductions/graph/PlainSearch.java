package org.crossmul.reductions.graph;

import java.util.Arrays;
import java.util.Random;
import org.crossmul.api.Matrix;

/** Random graphs, and their right answers from a search at each vertex. */
final class PlainSearch {
  private PlainSearch() {}

  /** About {@code degree} edges a vertex, loops and parallel edges among them. */
  static Graph random(int n, double degree, int heaviest, boolean directed, Random random) {
    Graph.Builder builder = Graph.builder(n);
    for (int e = 0; e < (int) (degree * n); e++) {
      int from = random.nextInt(n);
      int to = random.nextInt(n);
      int weight = random.nextInt(heaviest + 1);
      builder.edge(from, to, weight);
      if (!directed) {
        builder.edge(to, from, weight);
      }
    }
    return builder.build();
  }

  /** Dijkstra's algorithm. */
  static double[][] distances(Graph graph) {
    int n = graph.vertices();
    double[][] distances = new double[n][n];
    for (int source = 0; source < n; source++) {
      double[] best = distances[source];
      boolean[] done = new boolean[n];
      Arrays.fill(best, Double.POSITIVE_INFINITY);
      best[source] = 0;
      for (int nearest = source; nearest >= 0; nearest = nearestOpen(best, done)) {
        done[nearest] = true;
        for (int next = 0; next < n; next++) {
          best[next] = Math.min(best[next], best[nearest] + graph.weight(nearest, next));
        }
      }
    }
    return distances;
  }

  /** Depth-first search. */
  static double[][] closure(Graph graph) {
    double[][] closure = new double[graph.vertices()][graph.vertices()];
    for (int source = 0; source < closure.length; source++) {
      visit(graph, source, closure[source]);
    }
    return closure;
  }

  /** Whether the two agree in every bit, which tells −0 from 0 too. */
  static boolean same(Matrix actual, double[][] expected) {
    return Arrays.deepEquals(actual.toArray(), expected);
  }

  private static void visit(Graph graph, int from, double[] reached) {
    for (int to = 0; to < reached.length; to++) {
      if (reached[to] == 0 && Double.isFinite(graph.weight(from, to))) {
        reached[to] = 1;
        visit(graph, to, reached);
      }
    }
  }

  private static int nearestOpen(double[] best, boolean[] done) {
    int nearest = -1;
    for (int v = 0; v < best.length; v++) {
      if (!done[v] && best[v] < (nearest < 0 ? Double.POSITIVE_INFINITY : best[nearest])) {
        nearest = v;
      }
    }
    return nearest;
  }
}
