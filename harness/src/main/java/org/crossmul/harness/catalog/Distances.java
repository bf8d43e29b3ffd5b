package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.Severity.Rule.ENGINES_ONLY;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeOption;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.GraphOperand;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.graph.GraphChecks;
import org.crossmul.harness.operation.graph.RandomGraphs;
import org.crossmul.harness.oracle.BreadthFirstSearch;
import org.crossmul.harness.oracle.Dijkstra;
import org.crossmul.reductions.graph.DistanceMethod;
import org.crossmul.reductions.graph.Graph;
import org.crossmul.reductions.graph.Graphs;

/** The lengths of the shortest paths between all pairs of vertices. */
final class Distances implements Operation {
  private static final ComputeOption<Boolean> UNWEIGHTED =
      ComputeOption.flag("--unweighted", "count edges, whatever they weigh.");

  /** Dijkstra's method checks as many rows as it can in this many steps. */
  private static final double STEPS = 7e7;

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "distances", "shortest paths: seidel where it applies, else powers", OperandSpec.GRAPH)
        .withMethods(DistanceMethod.values())
        .withOptions(GraphOperand.UNDIRECTED, UNWEIGHTED);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Graphs graphs = Graphs.on(job.engine());
    Graph weighted = GraphOperand.read(job);
    Graph graph = job.arguments().has(UNWEIGHTED) ? weighted.unweighted() : weighted;
    return ComputeResult.of(
        job.arguments()
            .method(DistanceMethod.class)
            .map(method -> graphs.distances(graph, method))
            .orElseGet(() -> graphs.distances(graph)));
  }

  @Override
  public List<Variant> variants() {
    return List.of(
        GraphChecks.of(
                "distances", random -> RandomGraphs.undirected(random, 0.1), Distances::check)
            .with(List.of(weighted("light", 3), weighted("heavy", 1000))));
  }

  private static CheckedCall<?> check(Implementation on, Matrix a) {
    return CheckedCall.of(
        GraphChecks.prepare(on, "distances", a, Graphs::distances),
        distances ->
            GraphChecks.isTheOracle(on)
                ? compareWithDijkstra(unitWeights(a), distances)
                : GraphChecks.compare(BreadthFirstSearch.answer(a, false), distances));
  }

  private static CheckSpec weighted(String name, int heaviest) {
    CheckSpec.Maker maker =
        (on, random) -> {
          Matrix weights = RandomGraphs.weighted(random, heaviest);
          return CheckedCall.calling(
              () -> Graphs.on(on.engine()).distances(Graph.fromWeights(weights)),
              distances -> compareWithDijkstra(weights, distances));
        };
    return CheckSpec.of(name, "weights from 0 to " + heaviest, GraphChecks.VERIFIED_SIZE / 2, maker)
        .under(ENGINES_ONLY);
  }

  private static Matrix unitWeights(Matrix adjacency) {
    Matrix weights = adjacency.copy();
    double[] cells = weights.data();
    Arrays.setAll(cells, at -> cells[at] == 0 ? Double.POSITIVE_INFINITY : 1);
    return weights;
  }

  private static Outcome compareWithDijkstra(Matrix weights, Matrix actual) {
    int stride = (int) Math.ceil(Math.pow(weights.rows(), 3) / STEPS);
    return GraphChecks.compareRows(i -> Dijkstra.from(i, weights), actual, stride);
  }
}
