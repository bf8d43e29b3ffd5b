package org.crossmul.reductions.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.NonFiniteException;
import org.crossmul.reductions.ShapeException;

/**
 * A directed graph with weighted edges, on vertices counted from 0. An undirected graph has each
 * edge in both directions. Immutable.
 */
public final class Graph {
  static final double NO_EDGE = Double.POSITIVE_INFINITY;

  private final Matrix weights;
  private final List<String> names;

  /** For each vertex, a bit for the end of each of its edges. */
  private final long[][] edges;

  private Graph(Matrix weights, long[][] edges, List<String> names) {
    this.weights = weights;
    this.edges = edges;
    this.names = names;
  }

  private static Graph of(Matrix weights) {
    int n = weights.rows();
    long[][] edges = new long[n][];
    Arrays.setAll(edges, v -> CellBits.words(weights.data(), v * n, n, NO_EDGE));
    return new Graph(weights, edges, List.of());
  }

  /**
   * Returns the graph that has an edge from i to j, of that weight, wherever entry (i, j) is not 0.
   *
   * @throws ShapeException if the matrix is not square
   * @throws NonFiniteException if it holds NaN or an infinity
   */
  public static Graph fromAdjacency(Matrix adjacency) {
    ShapeException.requireSquare("a graph", adjacency);
    NonFiniteException.requireFinite("the adjacency matrix", adjacency);
    return of(map(adjacency, weight -> weight == 0 ? NO_EDGE : weight));
  }

  /**
   * Returns the graph that has an edge wherever the entry is finite: here 0 is a weight like any
   * other, and positive infinity means no edge.
   *
   * @throws ShapeException if the matrix is not square
   * @throws NonFiniteException if it holds NaN or negative infinity
   */
  public static Graph fromWeights(Matrix weights) {
    ShapeException.requireSquare("a graph", weights);
    NonFiniteException.requireFinite("the weight matrix", map(weights, w -> w == NO_EDGE ? 0 : w));
    // Adding 0 turns −0 into 0.
    return of(map(weights, weight -> weight + 0.0));
  }

  /** Starts a graph on this many vertices, without edges. */
  public static Builder builder(int vertices) {
    return new Builder(vertices);
  }

  /** Returns the number of vertices. */
  public int vertices() {
    return weights.rows();
  }

  /** Returns the weight of an edge, or infinity if there is no such edge. */
  public double weight(int from, int to) {
    return weights.get(from, to);
  }

  /** Returns this graph with every edge of weight 1, so that distances count edges. */
  public Graph unweighted() {
    return new Graph(map(weights, weight -> weight == NO_EDGE ? NO_EDGE : 1), edges, names);
  }

  /** Returns this graph with one name for each vertex, for use in error messages. */
  public Graph withVertexNames(List<String> vertexNames) {
    if (vertexNames.size() != vertices()) {
      throw new ShapeException(vertexNames.size() + " names for " + vertices() + " vertices");
    }
    return new Graph(weights, edges, List.copyOf(vertexNames));
  }

  /** A new row-major matrix with 1 for each edge, else 0. */
  Matrix adjacency() {
    return map(weights, weight -> weight == NO_EDGE ? 0 : 1);
  }

  /** The ends of a vertex's edges, in a new set. */
  BitSet successors(int vertex) {
    return BitSet.valueOf(edges[vertex]);
  }

  /** The weights themselves, row-major, not to be changed. */
  Matrix weights() {
    return weights;
  }

  String describeEdge(int from, int to) {
    BigDecimal weight = BigDecimal.valueOf(weight(from, to)).stripTrailingZeros();
    String text = Math.abs(weight.scale()) < 20 ? weight.toPlainString() : weight.toString();
    return "the edge from vertex %s to vertex %s has the weight %s"
        .formatted(name(from), name(to), text);
  }

  private String name(int vertex) {
    return names.isEmpty() ? Integer.toString(vertex + 1) : names.get(vertex);
  }

  /** A row-major copy of {@code a} with {@code change} applied to each entry. */
  static Matrix map(Matrix a, DoubleUnaryOperator change) {
    Matrix copy = a.copy();
    double[] cells = copy.data();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = change.applyAsDouble(cells[i]);
    }
    return copy;
  }

  /** Sets the diagonal of {@code a}, and returns {@code a}. */
  static Matrix withDiagonal(double value, Matrix a) {
    for (int i = 0; i < a.rows(); i++) {
      a.set(i, i, value);
    }
    return a;
  }

  /** Collects edges. A weight of 0 makes an edge, and of parallel edges the lightest counts. */
  public static final class Builder {
    private final Matrix weights;

    private Builder(int vertices) {
      weights = Matrix.zeros(vertices, vertices);
      Arrays.fill(weights.data(), NO_EDGE);
    }

    /** Adds an edge in one direction. */
    public Builder edge(int from, int to, double weight) {
      weights.set(from, to, Math.min(weights.get(from, to), weight));
      return this;
    }

    /** Adds an edge in both directions. */
    public Builder undirectedEdge(int one, int other, double weight) {
      return edge(one, other, weight).edge(other, one, weight);
    }

    /**
     * Returns the graph of the edges so far.
     *
     * @throws NonFiniteException if a weight is NaN or negative infinity
     */
    public Graph build() {
      return fromWeights(weights);
    }
  }
}
