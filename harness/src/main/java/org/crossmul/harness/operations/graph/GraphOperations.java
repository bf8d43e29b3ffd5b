package org.crossmul.harness.operations.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operations.derived.Calls;
import org.crossmul.harness.operations.derived.Draw;
import org.crossmul.harness.operations.derived.Exercise;
import org.crossmul.harness.operations.derived.Form;
import org.crossmul.harness.operations.derived.Grade;
import org.crossmul.harness.operations.derived.Inputs;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Series;
import org.crossmul.harness.operations.derived.Stakes;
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
  private static final Stakes.Rule SMALL_FOR_LIBRARIES =
      (subject, n) -> subject.isLibrary() && n > 100 ? Stakes.NONE : Stakes.FAILURE;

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
      Function<Draw, Matrix> timed,
      BiFunction<Subject, Matrix, Exercise<?>> call,
      List<Series> more) {
    Function<Function<Draw, Matrix>, Series.Maker> on =
        source -> (subject, draw) -> call.apply(subject, source.apply(draw));
    Stream<Series> shared =
        Stream.of(
            series("sparse", "a sparse directed graph", on.apply(RandomGraphs::sparse)),
            series("dense", "a dense directed graph with loops", on.apply(RandomGraphs::dense)),
            series("disconnected", "a disconnected graph", on.apply(RandomGraphs::disconnected)),
            series("path", "a directed path", on.apply(draw -> RandomGraphs.path(draw, false))),
            series("chain", "an undirected path", on.apply(draw -> RandomGraphs.path(draw, true))));
    return new Reduction(
        name,
        Inputs.doubles(Form.SQUARE, (subject, a, b) -> call.apply(subject, a)),
        Series.timed(TIMED_SIZE, on.apply(timed)).under(SMALL_FOR_LIBRARIES),
        Stream.concat(shared, more.stream()).toList());
  }

  private static Series series(String name, String title, Series.Maker maker) {
    return Series.of(name, title, VERIFIED_SIZE, maker).under(SMALL_FOR_LIBRARIES);
  }

  private static Exercise<?> closure(Subject subject, Matrix a) {
    return Exercise.of(
        prepare(subject, "closure", a, Graphs::closure),
        closure ->
            compare(
                isTheReference(subject)
                    ? BitMatrix.of(a).closure().toMatrix()
                    : BreadthFirstSearch.answer(a, true),
                closure));
  }

  private static Exercise<?> distances(Subject subject, Matrix a) {
    return Exercise.of(
        prepare(subject, "distances", a, Graphs::distances),
        distances ->
            isTheReference(subject)
                ? compareWithDijkstra(unitWeights(a), distances)
                : compare(BreadthFirstSearch.answer(a, false), distances));
  }

  private static Series weighted(String name, int heaviest) {
    Series.Maker maker =
        (subject, draw) -> {
          Matrix weights = RandomGraphs.weighted(draw, heaviest);
          return Exercise.calling(
              () -> Graphs.on(subject.engine()).distances(Graph.fromWeights(weights)),
              distances -> compareWithDijkstra(weights, distances));
        };
    return Series.of(name, "weights from 0 to " + heaviest, VERIFIED_SIZE / 2, maker)
        .under(Stakes.Rule.ENGINES_ONLY);
  }

  private static Reduction booleanByClosure() {
    Series.Maker square = GraphOperations::booleanProduct;
    return new Reduction(
        "boolean-by-closure",
        new Inputs(
            Form.PRODUCT,
            // The graph has three times the size, and is held three times.
            shape -> 30 * Double.BYTES * Inputs.cells(shape),
            false,
            GraphOperations::booleanProduct),
        Series.timed(TIMED_SIZE / 2, square),
        List.of(
            series("tall", "a tall first factor", (s, draw) -> square.make(s, draw.tall())),
            series("wide", "a wide first factor", (s, draw) -> square.make(s, draw.wide()))));
  }

  /** At a density of √(ln 2 ÷ k), half of the product is true. */
  private static Exercise<?> booleanProduct(Subject subject, Draw draw) {
    Shape shape = draw.shape();
    double density = Math.sqrt(Math.log(2) / shape.k());
    return booleanProduct(
        subject,
        draw.ones(shape.m(), shape.k(), density),
        draw.ones(shape.k(), shape.n(), density));
  }

  private static Exercise<?> booleanProduct(Subject subject, Matrix a, Matrix b) {
    Converses converses = Converses.on(subject.engine());
    return Exercise.calling(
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
    return Calls.of(() -> work.apply(graphs, graph));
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

  private static Grade compare(Matrix expected, Matrix actual) {
    return compareRows(i -> expected.block(i, 0, 1, expected.cols()).copy().data(), actual, 1);
  }

  private static Grade compareWithDijkstra(Matrix weights, Matrix actual) {
    int stride = (int) Math.ceil(Math.pow(weights.rows(), 3) / STEPS);
    return compareRows(i -> Dijkstra.from(i, weights), actual, stride);
  }

  private static Grade compareRows(IntFunction<double[]> expected, Matrix actual, int stride) {
    for (int i = 0; i < actual.rows(); i += stride) {
      double[] row = expected.apply(i);
      for (int j = 0; j < row.length; j++) {
        if (actual.get(i, j) != row[j]) {
          return new Grade.Mismatch(
              "cell (" + i + ", " + j + ")",
              Double.toString(row[j]),
              Double.toString(actual.get(i, j)),
              new Failure.Cell(i, j));
        }
      }
    }
    return Grade.right();
  }
}
