package org.crossmul.reductions.graph;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/**
 * Seidel's algorithm. Joining the vertices that are two steps apart halves every distance, rounded
 * up; one more product tells which distances were odd. All matrices here are row-major and
 * symmetric, and 0 stands for the diagonal and for "no path" alike.
 */
record Seidel(IntegerProducts products) {
  /** Returns the distances in the graph of a symmetric 0/1 matrix, which is overwritten. */
  Matrix distances(Matrix adjacency) {
    Matrix distances = hops(new Level(Graph.withDiagonal(0, adjacency))).cells();
    double[] cells = distances.data();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cells[i] == 0 ? Graph.NO_EDGE : cells[i];
    }
    return Graph.withDiagonal(0, distances);
  }

  private Hops hops(Level level) {
    int n = level.adjacency.rows();
    if (level.edges() == (long) n * (n - 1)) {
      return new Hops(level.adjacency, 1);
    }
    Level squared = square(level);
    if (squared.edges() == level.edges()) {
      return new Hops(level.adjacency, 1);
    }
    Hops halves = hops(squared);
    return halves.bound == 1 ? withinTwoSteps(level, halves.cells) : unhalve(level, halves);
  }

  /** The graph of the pairs that are one or two steps apart. */
  private Level square(Level level) {
    Matrix a = level.adjacency;
    int n = a.rows();
    IntegerProducts.Counts paths = products.count(a, a, 1, level.largestDegree());
    Matrix squared = Matrix.zeros(n, n);
    long[] row = new long[n];
    for (int i = 0; i < n; i++) {
      paths.read(i, row);
      row[i] = 0;
      for (int j = 0, at = i * n; j < n; j++, at++) {
        squared.data()[at] = Long.signum(row[j] + (long) a.data()[at]);
      }
    }
    return new Level(squared);
  }

  /** D = 2·H − A, where no half-distance H is above 1. */
  private static Hops withinTwoSteps(Level level, Matrix halves) {
    double[] cells = halves.data();
    double[] edges = level.adjacency.data();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = 2 * cells[i] - edges[i];
    }
    return new Hops(halves, 2);
  }

  /** D = 2·H, less 1 where i's neighbours are on average nearer to j than i is: A·H < degree·H. */
  private Hops unhalve(Level level, Hops halves) {
    int n = halves.cells.rows();
    IntegerProducts.Counts sums =
        products.count(
            level.adjacency, halves.cells, halves.bound, halves.bound * level.largestDegree());
    double[] cells = halves.cells.data();
    long[] row = new long[n];
    for (int i = 0; i < n; i++) {
      sums.read(i, row);
      long degree = level.degrees[i];
      for (int j = 0, at = i * n; j < n; j++, at++) {
        long half = (long) cells[at];
        // The sign bit, since a branch here could not be predicted.
        cells[at] = (double) (2 * half - ((row[j] - degree * half) >>> 63));
      }
    }
    return new Hops(halves.cells, 2 * halves.bound);
  }

  /** Distances, none of them above {@code bound}. */
  private record Hops(Matrix cells, long bound) {}

  /** A graph without self-loops, and the degree of each vertex. */
  private static final class Level {
    final Matrix adjacency;
    final long[] degrees;

    Level(Matrix adjacency) {
      this.adjacency = adjacency;
      int n = adjacency.rows();
      double[] cells = adjacency.data();
      degrees = new long[n];
      for (int i = 0; i < n; i++) {
        long degree = 0;
        for (int at = i * n; at < (i + 1) * n; at++) {
          degree += (long) cells[at];
        }
        degrees[i] = degree;
      }
    }

    long edges() {
      return Arrays.stream(degrees).sum();
    }

    long largestDegree() {
      return Arrays.stream(degrees).max().orElse(0);
    }
  }
}
