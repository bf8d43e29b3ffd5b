package org.crossmul.harness.catalog;

import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeOption;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.GraphOperand;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.graph.GraphChecks;
import org.crossmul.harness.operation.graph.RandomGraphs;
import org.crossmul.harness.oracle.BitMatrix;
import org.crossmul.harness.oracle.BreadthFirstSearch;
import org.crossmul.reductions.graph.Graph;
import org.crossmul.reductions.graph.Graphs;

/** The transitive closure of a graph. */
final class Closure implements Operation {
  private static final ComputeOption<Boolean> REFLEXIVE =
      ComputeOption.flag("--reflexive", "every vertex reaches itself.");

  @Override
  public Syntax syntax() {
    return Syntax.of("closure", "1 where a path leads from row to column", OperandSpec.GRAPH)
        .withOptions(REFLEXIVE, GraphOperand.UNDIRECTED);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Graphs graphs = Graphs.on(job.engine());
    Graph graph = GraphOperand.read(job);
    return ComputeResult.ofIntegers(
        job.arguments().has(REFLEXIVE) ? graphs.reflexiveClosure(graph) : graphs.closure(graph));
  }

  @Override
  public List<Variant> variants() {
    return List.of(GraphChecks.of("closure", RandomGraphs::sparse, Closure::check));
  }

  private static CheckedCall<?> check(Implementation on, Matrix a) {
    return CheckedCall.of(
        GraphChecks.prepare(on, "closure", a, Graphs::closure),
        closure -> GraphChecks.compare(expected(on, a), closure));
  }

  private static Matrix expected(Implementation on, Matrix a) {
    return GraphChecks.isTheOracle(on)
        ? BitMatrix.of(a).closure().toMatrix()
        : BreadthFirstSearch.answer(a, true);
  }
}
