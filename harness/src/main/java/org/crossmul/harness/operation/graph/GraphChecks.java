package org.crossmul.harness.operation.graph;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.InputSpec;
import org.crossmul.harness.operation.check.OperandShapes;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.operation.check.Severity;
import org.crossmul.harness.oracle.BreadthFirstSearch;
import org.crossmul.reductions.graph.Graph;
import org.crossmul.reductions.graph.Graphs;
import org.crossmul.reports.results.Failure;

/** Builds a variant on graphs from its call, and compares answers cell by cell. */
public final class GraphChecks {
  public static final int VERIFIED_SIZE = 200;
  public static final int TIMED_SIZE = 1000;

  /** A library's closure may take n⁴ steps. */
  private static final Severity.Rule SMALL_FOR_LIBRARIES =
      (on, n) -> on instanceof Implementation.Engine || n <= 100 ? Severity.FAILURE : Severity.NONE;

  /**
   * A search of a sparse graph has hardly more steps than its answer has cells, so only work far
   * beyond the timed call's can be told from copying.
   */
  private static final double LEAST_HIDDEN_SHARE = 3;

  /** A graph's components set the shapes of its products, and so which kernels they use. */
  private static final int WARM_UP_GRAPHS = 8;

  private GraphChecks() {}

  /** For an operation that the SPI defines on an adjacency matrix. */
  public static Reduction of(
      String name,
      Function<RandomInput, Matrix> timed,
      BiFunction<Implementation, Matrix, CheckedCall<?>> call) {
    Function<Function<RandomInput, Matrix>, CheckSpec.Maker> maker =
        generator -> (on, random) -> call.apply(on, generator.apply(random));
    return new Reduction(
        name,
        InputSpec.doubles(OperandShapes.SQUARE, (on, a, b) -> call.apply(on, a)),
        CheckSpec.timed(TIMED_SIZE, maker.apply(timed)).under(SMALL_FOR_LIBRARIES),
        List.of(
            check("sparse", "a sparse directed graph", maker.apply(RandomGraphs::sparse)),
            check("dense", "a dense directed graph with loops", maker.apply(RandomGraphs::dense)),
            check("acyclic", "a dense acyclic graph", maker.apply(RandomGraphs::acyclic)),
            check("disconnected", "a disconnected graph", maker.apply(RandomGraphs::disconnected)),
            check(
                "path", "a directed path", maker.apply(random -> RandomGraphs.path(random, false))),
            check(
                "chain",
                "an undirected path",
                maker.apply(random -> RandomGraphs.path(random, true)))),
        true,
        LEAST_HIDDEN_SHARE,
        WARM_UP_GRAPHS);
  }

  public static CheckSpec check(String name, String title, CheckSpec.Maker maker) {
    return CheckSpec.of(name, title, VERIFIED_SIZE, maker).under(SMALL_FOR_LIBRARIES);
  }

  /** Prepares a library's operation of this name, or else {@code work} on the engine. */
  public static PreparedCall<Matrix> prepare(
      Implementation on, String name, Matrix a, BiFunction<Graphs, Graph, Matrix> work) {
    if (on instanceof Implementation.Provider library) {
      return library.prepare(name, List.of(a), a.rows(), a.rows());
    }
    Graphs graphs = Graphs.on(on.engine());
    Graph graph = Graph.fromAdjacency(a).unweighted();
    return PreparedCall.of(() -> work.apply(graphs, graph));
  }

  /** Returns whether this is the search that judges all others, and so needs another judge. */
  public static boolean isTheOracle(Implementation on) {
    return on instanceof Implementation.Provider library
        && library.provider() instanceof BreadthFirstSearch;
  }

  public static Outcome compare(Matrix expected, Matrix actual) {
    return compareRows(i -> expected.block(i, 0, 1, expected.cols()).copy().data(), actual, 1);
  }

  public static Outcome compareRows(IntFunction<double[]> expected, Matrix actual, int stride) {
    for (int i = 0; i < actual.rows(); i += stride) {
      double[] row = expected.apply(i);
      for (int j = 0; j < row.length; j++) {
        if (actual.get(i, j) != row[j]) {
          return new Outcome.Mismatch(
              "cell (" + i + ", " + j + ")",
              Double.toString(row[j]),
              Double.toString(actual.get(i, j)),
              new Failure.Cell(i, j));
        }
      }
    }
    return Outcome.right();
  }
}
