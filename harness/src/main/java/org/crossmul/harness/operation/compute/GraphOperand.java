package org.crossmul.harness.operation.compute;

import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.io.GraphFile;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.graph.Graph;

/** Reads an operation's first file as a graph. */
public final class GraphOperand {
  public static final ComputeOption<Boolean> UNDIRECTED =
      ComputeOption.flag("--undirected", "each edge runs both ways.");

  private GraphOperand() {}

  public static Graph read(ComputeJob job) {
    GraphFile file = job.reader().graph(job.file(0));
    Matrix weights = file.weights();
    boolean edgeList = !file.vertexNames().isEmpty();
    if (weights.rows() != weights.cols()) {
      throw new ShapeException(
          "a graph needs a square matrix, but this one is %sx%s; for an edge list, pass --format edges"
              .formatted(weights.rows(), weights.cols()));
    }
    if (job.arguments().has(UNDIRECTED)) {
      mirror(weights);
    } else if (edgeList && !isSymmetric(weights)) {
      job.diagnostics()
          .note(job.nameOf(0) + ": each edge runs one way; for both, pass --undirected");
    }
    Graph graph = Graph.fromWeights(weights);
    return edgeList ? graph.withVertexNames(file.vertexNames()) : graph;
  }

  private static boolean isSymmetric(Matrix weights) {
    return IntStream.range(0, weights.rows())
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> weights.get(i, j) == weights.get(j, i)));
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
