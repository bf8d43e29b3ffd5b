package org.crossmul.harness.operations.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operations.derived.CheckSpec;
import org.crossmul.harness.operations.derived.CheckedCall;
import org.crossmul.harness.operations.derived.InputSpec;
import org.crossmul.harness.operations.derived.OperandShapes;
import org.crossmul.harness.operations.derived.Outcome;
import org.crossmul.harness.operations.derived.PreparedCalls;
import org.crossmul.harness.operations.derived.RandomInput;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Severity;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.converse.Converses;
import org.crossmul.reductions.graph.Graph;
import org.crossmul.reductions.graph.Graphs;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.Shape;

/** The table of operations on graphs. */
public final class GraphOperations {
  private static final int VERIFIED_SIZE = 200;
  private static final int TIMED_SIZE = 1000;

  /** A library's closure may take n⁴ steps. */
  private static final Severity.Rule SMALL_FOR_LIBRARIES =
      (subject, n) -> subject.isLibrary() && n > 100 ? Severity.NONE : Severity.FAILURE;

  /** Dijkstra's method checks as many rows as it can in this many steps. */
  private static final double STEPS = 7e7;

  private GraphOperations() {}

  public static List<Reduction> all() {
    return List.of(
        onGraphs("closure", RandomGraphs::sparse, GraphOperations::closure, List.of()),
        onGraphs(
            "distances",
            draw -> RandomGraphs.undirected(draw, 0.1),
            GraphOperations::distances,
            List.of(weighted("light", 3), weighted("heavy", 1000))),
        booleanByClosure());
  }

  private static Reduction onGraphs(
      String name,
      Function<RandomInput, Matrix> timed,
      BiFunction<Subject, Matrix, CheckedCall<?>> call,
      List<CheckSpec> more) {
    Function<Function<RandomInput, Matrix>, CheckSpec.Maker> on =
        source -> (subject, draw) -> call.apply(subject, source.apply(draw));
    Stream<CheckSpec> shared =
        Stream.of(
            series("sparse", "a sparse directed graph", on.apply(RandomGraphs::sparse)),
            series("dense", "a dense directed graph with loops", on.apply(RandomGraphs::dense)),
            series("disconnected", "a disconnected graph", on.apply(RandomGraphs::disconnected)),
            series("path", "a directed path", on.apply(draw -> RandomGraphs.path(draw, false))),
            series("chain", "an undirected path", on.apply(draw -> RandomGraphs.path(draw, true))));
    return new Reduction(
        name,
        InputSpec.doubles(OperandShapes.SQUARE, (subject, a, b) -> call.apply(subject, a)),
        CheckSpec.timed(TIMED_SIZE, on.apply(timed)).under(SMALL_FOR_LIBRARIES),
        Stream.concat(shared, more.stream()).toList());
  }

  private static CheckSpec series(String name, String title, CheckSpec.Maker maker) {
    return CheckSpec.of(name, title, VERIFIED_SIZE, maker).under(SMALL_FOR_LIBRARIES);
  }

  private static CheckedCall<?> closure(Subject subject, Matrix a) {
    return CheckedCall.of(
        prepare(subject, "closure", a, Graphs::closure),
        closure ->
            compare(
                isTheReference(subject)
                    ? BitMatrix.of(a).closure().toMatrix()
                    : BreadthFirstSearch.answer(a, true),
                closure));
  }

  private static CheckedCall<?> distances(Subject subject, Matrix a) {
    return CheckedCall.of(
        prepare(subject, "distances", a, Graphs::distances),
        distances ->
            isTheReference(subject)
                ? compareWithDijkstra(unitWeights(a), distances)
                : compare(BreadthFirstSearch.answer(a, false), distances));
  }

  private static CheckSpec weighted(String name, int heaviest) {
    CheckSpec.Maker maker =
        (subject, draw) -> {
          Matrix weights = RandomGraphs.weighted(draw, heaviest);
          return CheckedCall.calling(
              () -> Graphs.on(subject.engine()).distances(Graph.fromWeights(weights)),
              distances -> compareWithDijkstra(weights, distances));
        };
    return CheckSpec.of(name, "weights from 0 to " + heaviest, VERIFIED_SIZE / 2, maker)
        .under(Severity.Rule.ENGINES_ONLY);
  }

  private static Reduction booleanByClosure() {
    CheckSpec.Maker square = GraphOperations::booleanProduct;
    return new Reduction(
        "boolean-by-closure",
        new InputSpec(
            OperandShapes.PRODUCT,
            // The graph has three times the size, and is held three times.
            shape -> 30 * Double.BYTES * InputSpec.cells(shape),
            false,
            GraphOperations::booleanProduct),
        CheckSpec.timed(TIMED_SIZE / 2, square),
        List.of(
            series("tall", "a tall first factor", (s, draw) -> square.make(s, draw.tall())),
            series("wide", "a wide first factor", (s, draw) -> square.make(s, draw.wide()))));
  }

  /** At a density of √(ln 2 ÷ k), half of the product is true. */
  private static CheckedCall<?> booleanProduct(Subject subject, RandomInput draw) {
    Shape shape = draw.shape();
    double density = Math.sqrt(Math.log(2) / shape.k());
    return booleanProduct(
        subject,
        draw.ones(shape.m(), shape.k(), density),
        draw.ones(shape.k(), shape.n(), density));
  }

  private static CheckedCall<?> booleanProduct(Subject subject, Matrix a, Matrix b) {
    Converses converses = Converses.on(subject.engine());
    return CheckedCall.calling(
        () -> converses.byClosure(a, b),
        c -> compare(BitMatrix.of(a).times(BitMatrix.of(b)).toMatrix(), c));
  }

  private static PreparedCall<Matrix> prepare(
      Subject subject, String name, Matrix a, BiFunction<Graphs, Graph, Matrix> work) {
    if (subject.isLibrary()) {
      return subject.offered(name, List.of(a), a.rows(), a.rows());
    }
    Graphs graphs = Graphs.on(subject.engine());
    Graph graph = Graph.fromAdjacency(a).unweighted();
    return PreparedCalls.of(() -> work.apply(graphs, graph));
  }

  private static boolean isTheReference(Subject subject) {
    return subject.as(BreadthFirstSearch.class).isPresent();
  }

  private static Matrix unitWeights(Matrix adjacency) {
    Matrix weights = adjacency.copy();
    double[] cells = weights.data();
    Arrays.setAll(cells, at -> cells[at] == 0 ? Double.POSITIVE_INFINITY : 1);
    return weights;
  }

  private static Outcome compare(Matrix expected, Matrix actual) {
    return compareRows(i -> expected.block(i, 0, 1, expected.cols()).copy().data(), actual, 1);
  }

  private static Outcome compareWithDijkstra(Matrix weights, Matrix actual) {
    int stride = (int) Math.ceil(Math.pow(weights.rows(), 3) / STEPS);
    return compareRows(i -> Dijkstra.from(i, weights), actual, stride);
  }

  private static Outcome compareRows(IntFunction<double[]> expected, Matrix actual, int stride) {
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
