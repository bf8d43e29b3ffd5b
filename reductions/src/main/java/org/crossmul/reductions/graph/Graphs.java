package org.crossmul.reductions.graph;

import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.NonFiniteException;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.ShapeException;

/**
 * Graph algorithms on one engine. Every answer is exact, and every method throws {@link
 * InexactEngineException} for an approximate engine. An instance may be shared between threads.
 *
 * <pre>{@code
 * Graph graph = Graph.builder(3).edge(0, 1, 4).edge(1, 2, 0).build();
 * Matrix distances = Graphs.on(engine).distances(graph);
 * }</pre>
 */
public final class Graphs {
  private final IntegerProducts products;

  private Graphs(MultiplicationEngine engine) {
    products = new IntegerProducts(engine);
  }

  /** Returns the algorithms on {@code engine}, which the caller must close. */
  public static Graphs on(MultiplicationEngine engine) {
    return new Graphs(RestrictedEngineException.requireEveryShape(engine));
  }

  /**
   * Returns the Boolean product, in 0 and 1, of two matrices in which any entry but 0 is true.
   *
   * @throws ShapeException if the shapes do not match
   * @throws NonFiniteException if an entry is NaN or infinite
   */
  public Matrix booleanProduct(Matrix a, Matrix b) {
    products.requireExact("a Boolean product");
    ShapeException.requireProduct(a, b);
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    new Reachability(products)
        .accumulate(truths("the first factor", a), truths("the second factor", b), c);
    return c;
  }

  /**
   * Returns 1 where a path of one or more edges leads from i to j, else 0. On the diagonal that
   * means a cycle or a self-loop. Weights play no part.
   */
  public Matrix closure(Graph graph) {
    products.requireExact("a closure");
    return new Munro(new Reachability(products)).closure(graph);
  }

  /** Returns the {@link #closure} with ones on the diagonal. */
  public Matrix reflexiveClosure(Graph graph) {
    return Graph.withDiagonal(1, closure(graph));
  }

  /**
   * Returns the least total weight of a path from i to j: 0 on the diagonal, and infinity where
   * there is no path. Takes Seidel's algorithm where that applies.
   *
   * @throws UnsupportedGraphException if a weight is negative, is not an integer, or is so large
   *     that a path could pass 2⁵³
   */
  public Matrix distances(Graph graph) {
    products.requireExact("distances");
    return obstacleToSeidel(graph).isEmpty() ? bySeidel(graph) : byPowers(graph);
  }

  /**
   * Returns the {@linkplain #distances(Graph) distances} by the given method.
   *
   * @throws UnsupportedGraphException if the method cannot take one of the edges
   */
  public Matrix distances(Graph graph, DistanceMethod method) {
    products.requireExact("distances");
    if (method == DistanceMethod.POWERS) {
      return byPowers(graph);
    }
    Optional<String> obstacle = obstacleToSeidel(graph);
    if (obstacle.isPresent()) {
      throw new UnsupportedGraphException(
          "the method seidel needs an undirected graph whose edges all weigh 1, but "
              + obstacle.get()
              + "; use the method powers");
    }
    return bySeidel(graph);
  }

  private Matrix bySeidel(Graph graph) {
    return new Seidel(products).distances(graph.adjacency());
  }

  private Matrix byPowers(Graph graph) {
    requireIntegerWeights(graph);
    Matrix distances = Graph.withDiagonal(0, graph.weights().copy());
    new MinPlus(products).close(distances);
    return distances;
  }

  private static Optional<String> obstacleToSeidel(Graph graph) {
    for (int i = 0; i < graph.vertices(); i++) {
      for (int j = 0; j < graph.vertices(); j++) {
        double weight = graph.weight(i, j);
        if (weight == Graph.NO_EDGE) {
          continue;
        }
        if (i == j ? weight < 0 : weight != 1) {
          return Optional.of(graph.describeEdge(i, j));
        }
        if (graph.weight(j, i) == Graph.NO_EDGE) {
          return Optional.of(graph.describeEdge(i, j) + " and no edge leads back");
        }
      }
    }
    return Optional.empty();
  }

  private static void requireIntegerWeights(Graph graph) {
    long heaviest = (1L << 53) / Math.max(1, graph.vertices());
    for (int i = 0; i < graph.vertices(); i++) {
      for (int j = 0; j < graph.vertices(); j++) {
        double weight = graph.weight(i, j);
        if (weight < 0) {
          throw refusal(graph, i, j, "distances cannot take negative weights");
        }
        // No shortest path takes a self-loop, so its weight does not matter.
        if (weight == Graph.NO_EDGE || i == j) {
          continue;
        }
        if (weight != Math.rint(weight)) {
          throw refusal(graph, i, j, "distances need integer weights, so scale and round them");
        }
        if (weight > (double) heaviest) {
          throw refusal(graph, i, j, "distances stay exact only with weights up to " + heaviest);
        }
      }
    }
  }

  private static UnsupportedGraphException refusal(Graph graph, int from, int to, String rule) {
    return new UnsupportedGraphException(graph.describeEdge(from, to) + "; " + rule);
  }

  private static Matrix truths(String name, Matrix a) {
    NonFiniteException.requireFinite(name, a);
    return Graph.map(a, entry -> entry == 0 ? 0 : 1);
  }
}
