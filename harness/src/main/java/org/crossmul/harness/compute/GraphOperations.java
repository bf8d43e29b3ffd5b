package org.crossmul.harness.compute;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.harness.io.GraphFile;
import org.crossmul.harness.io.Heap;
import org.crossmul.harness.io.OutputMatrix;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.converse.Converses;
import org.crossmul.reductions.graph.DistanceMethod;
import org.crossmul.reductions.graph.Graph;
import org.crossmul.reductions.graph.Graphs;

/** The operations that read a matrix as a set of edges. */
final class GraphOperations {
  private final ComputeJob job;
  private final Graphs graphs;

  GraphOperations(ComputeJob job) {
    this.job = job;
    this.graphs = Graphs.on(job.engine());
  }

  ComputeResult run() {
    return switch (job.operation()) {
      case BOOLEAN_PRODUCT ->
          ComputeResult.of(OutputMatrix.ofIntegers(booleanProduct(edges(0), edges(1))));
      case CLOSURE -> ComputeResult.of(OutputMatrix.ofIntegers(closure(graph())));
      case DISTANCES -> ComputeResult.of(distances(graph()));
      default -> throw job.misrouted();
    };
  }

  private Matrix booleanProduct(Matrix a, Matrix b) {
    ShapeException.requireProduct(a, b);
    Heap.require("the product", a.rows(), b.cols(), Double.BYTES);
    ProductMethod.OfBooleans method =
        job.method(ProductMethod.OfBooleans.class).orElse(ProductMethod.OfBooleans.DIRECT);
    return switch (method) {
      case DIRECT -> graphs.booleanProduct(a, b);
      case CLOSURE -> Converses.on(job.engine()).byClosure(a, b);
    };
  }

  private Matrix closure(Graph graph) {
    return job.options().reflexive ? graphs.reflexiveClosure(graph) : graphs.closure(graph);
  }

  private Matrix distances(Graph weighted) {
    Graph graph = job.options().unweighted ? weighted.unweighted() : weighted;
    return job.method(DistanceMethod.class)
        .map(method -> graphs.distances(graph, method))
        .orElseGet(() -> graphs.distances(graph));
  }

  /** 1 for each edge of a file, and 0 elsewhere. */
  private Matrix edges(int operand) {
    Matrix edges = job.reader().graph(job.files().get(operand)).weights();
    double[] cells = edges.data();
    Arrays.setAll(cells, at -> cells[at] == Double.POSITIVE_INFINITY ? 0 : 1);
    return edges;
  }

  private Graph graph() {
    GraphFile file = job.reader().graph(job.files().get(0));
    Matrix weights = file.weights();
    boolean edgeList = !file.vertexNames().isEmpty();
    if (weights.rows() != weights.cols()) {
      throw new ShapeException(
          "a graph needs a square matrix, but this one is "
              + weights.rows()
              + "x"
              + weights.cols()
              + "; for an edge list, pass --format edges");
    }
    if (job.options().undirected) {
      mirror(weights);
    } else if (edgeList) {
      job.remarks().note(job.nameOf(0) + ": each edge runs one way; for both, pass --undirected");
    }
    Graph graph = Graph.fromWeights(weights);
    return edgeList ? graph.withVertexNames(file.vertexNames()) : graph;
  }

  private static void mirror(Matrix weights) {
    for (int i = 0; i < weights.rows(); i++) {
      for (int j = 0; j < i; j++) {
        double lighter = Math.min(weights.get(i, j), weights.get(j, i));
        weights.set(i, j, lighter);
        weights.set(j, i, lighter);
      }
    }
  }
}
