package org.crossmul.peers.jgrapht;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.InputChecks;
import org.crossmul.peers.support.PeerDetails;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * Offers {@code closure} and {@code distances} from JGraphT. Building the graph and reading the
 * library's answer into a matrix are not timed.
 */
abstract class GraphProvider implements OperationProvider {
  /** An answer, in the library's own form, about each ordered pair of distinct vertices. */
  @FunctionalInterface
  interface Pairs {
    double at(int from, int to);
  }

  /** Returns 1 where a path leads and 0 elsewhere, and leaves the graph unchanged. */
  abstract Pairs closure(SimpleDirectedGraph<Integer, DefaultEdge> graph);

  /** Returns the fewest edges on a path, and leaves the graph unchanged. */
  abstract Pairs distances(SimpleDirectedGraph<Integer, DefaultEdge> graph);

  static String version() {
    return PeerDetails.version("org.jgrapht", "jgrapht-core");
  }

  @Override
  public Set<String> operations() {
    return Set.of("closure", "distances");
  }

  @Override
  public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
    InputChecks.check(this, operation, inputs, threads);
    Matrix adjacency = inputs.get(0).copy();
    var graph = withoutLoops(adjacency);
    int n = adjacency.rows();
    return operation.equals("closure")
        ? tabulated(n, () -> closure(graph)).map(paths -> List.of(withCycles(paths, adjacency)))
        : tabulated(n, () -> distances(graph)).map(List::of);
  }

  private static SimpleDirectedGraph<Integer, DefaultEdge> withoutLoops(Matrix adjacency) {
    var graph = new SimpleDirectedGraph<Integer, DefaultEdge>(DefaultEdge.class);
    for (int v = 0; v < adjacency.rows(); v++) {
      graph.addVertex(v);
    }
    for (int from = 0; from < adjacency.rows(); from++) {
      for (int to = 0; to < adjacency.cols(); to++) {
        if (from != to && adjacency.get(from, to) != 0) {
          graph.addEdge(from, to);
        }
      }
    }
    return graph;
  }

  private static PreparedCall<Matrix> tabulated(int n, Supplier<Pairs> algorithm) {
    Pairs[] answer = {(from, to) -> Double.NaN};
    return PreparedCall.of(() -> answer[0] = algorithm.get(), () -> withZeroDiagonal(n, answer[0]));
  }

  private static Matrix withZeroDiagonal(int n, Pairs pairs) {
    Matrix table = Matrix.zeros(n, n);
    for (int from = 0; from < n; from++) {
      for (int to = 0; to < n; to++) {
        table.set(from, to, from == to ? 0 : pairs.at(from, to));
      }
    }
    return table;
  }

  /** Fills the diagonal: v reaches itself by a loop, or by an edge to a vertex that reaches v. */
  private static Matrix withCycles(Matrix paths, Matrix adjacency) {
    for (int v = 0; v < paths.rows(); v++) {
      for (int next = 0; next < paths.rows(); next++) {
        if (adjacency.get(v, next) != 0 && (next == v || paths.get(next, v) != 0)) {
          paths.set(v, v, 1);
        }
      }
    }
    return paths;
  }
}
