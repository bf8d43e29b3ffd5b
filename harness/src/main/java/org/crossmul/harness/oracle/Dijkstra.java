package org.crossmul.harness.oracle;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/** Shortest paths from one vertex, in O(n²). */
public final class Dijkstra {
  private Dijkstra() {}

  /** Takes infinity for no edge, and returns it for no path. */
  public static double[] from(int source, Matrix weights) {
    int n = weights.rows();
    double[] distances = new double[n];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    boolean[] settled = new boolean[n];
    for (int nearest = source; nearest >= 0; ) {
      settled[nearest] = true;
      int next = -1;
      for (int j = 0; j < n; j++) {
        distances[j] = Math.min(distances[j], distances[nearest] + weights.get(nearest, j));
        if (!settled[j] && (next < 0 || distances[j] < distances[next])) {
          next = j;
        }
      }
      nearest = next;
    }
    return distances;
  }
}
