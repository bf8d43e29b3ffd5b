package org.crossmul.reductions.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.crossmul.reductions.Samples.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.BuiltinEngines;
import org.crossmul.reductions.CountingEngine;
import org.crossmul.reductions.NonFiniteException;
import org.crossmul.reductions.PublicMatrices;
import org.crossmul.reductions.Samples;
import org.crossmul.reductions.ShapeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphsTest {
  private final CountingEngine engine = new CountingEngine(BuiltinEngines.fast());
  private final Graphs graphs = Graphs.on(engine);

  private static void assertCells(Matrix actual, String rows) {
    assertThat(actual.toArray()).isDeepEqualTo(matrix(rows).toArray());
  }

  @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void closureAndDistancesAgreeWithASearch(
      @ForAll @IntRange(max = 70) int n,
      @ForAll @IntRange(max = 12) int quarterDegree,
      @ForAll @IntRange(max = 30) int weightBits,
      @ForAll boolean directed,
      @ForAll long seed) {
    int heaviest = weightBits == 30 ? 1 << 30 : (1 << (weightBits / 3)) - 1;
    Graph graph = PlainSearch.random(n, quarterDegree / 4.0, heaviest, directed, new Random(seed));
    Graph unweighted = graph.unweighted();

    assertThat(PlainSearch.same(graphs.closure(graph), PlainSearch.closure(graph))).isTrue();
    assertThat(PlainSearch.same(graphs.distances(graph), PlainSearch.distances(graph))).isTrue();
    assertThat(PlainSearch.same(graphs.distances(unweighted), PlainSearch.distances(unweighted)))
        .isTrue();
  }

  /** Few edges lead back, so that many components remain for the products. */
  @Property(tries = 40, seed = "3", edgeCases = EdgeCasesMode.NONE)
  void theClosureOfANearlyAcyclicGraphAgreesWithASearch(
      @ForAll @IntRange(min = 60, max = 300) int n,
      @ForAll @IntRange(min = 1, max = 4) int degree,
      @ForAll @IntRange(max = 8) int edgesBack,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    Graph.Builder builder = Graph.builder(n);
    for (int edge = 0; edge < degree * n + edgesBack; edge++) {
      int from = random.nextInt(n);
      int to = edge < edgesBack ? from - random.nextInt(9) : from + 1 + random.nextInt(20);
      if (to >= 0 && to < n) {
        builder.edge(order.get(from), order.get(to), 1);
      }
    }
    Graph graph = builder.build();

    assertThat(PlainSearch.same(graphs.closure(graph), PlainSearch.closure(graph))).isTrue();
  }

  @Property(tries = 60, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void aBooleanProductIsTheSignOfTheCountOfPaths(
      @ForAll @IntRange(max = 20) int m,
      @ForAll @IntRange(max = 20) int k,
      @ForAll @IntRange(max = 20) int n,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = Graph.map(Samples.gaussian(m, k, random), x -> Math.abs(x) > 1 ? x : 0);
    Matrix b = Graph.map(Samples.gaussian(k, n, random), x -> Math.abs(x) > 1 ? x : 0);
    Matrix paths = Samples.product(Graph.map(a, Math::abs), Graph.map(b, Math::abs));

    Samples.assertClose(
        graphs.booleanProduct(Samples.strided(a), b), Graph.map(paths, Math::signum), 0);
  }

  @ParameterizedTest
  @CsvSource({
    "karate, 1156, 1156, 2702, 5",
    "Erdos971, 184049, 184088, 738370, 11",
    "GD98_a, 241, 275, 510, 4",
    "Ragusa16, 380, 389, 800, 5",
    "gent113, 10013, 10013, 51973, 11"
  })
  void publicGraphsGiveThePublishedFigures(
      String name, double ones, long finite, double sum, double longest) {
    Graph graph = Graph.fromAdjacency(PublicMatrices.read(name)).unweighted();

    assertThat(Arrays.stream(graphs.closure(graph).data()).sum()).isEqualTo(ones);
    for (Matrix distances :
        List.of(graphs.distances(graph), graphs.distances(graph, DistanceMethod.POWERS))) {
      var summary = Arrays.stream(distances.data()).filter(Double::isFinite).summaryStatistics();
      assertThat(summary.getCount()).isEqualTo(finite);
      assertThat(summary.getSum()).isEqualTo(sum);
      assertThat(summary.getMax()).isEqualTo(longest);
    }
  }

  @Test
  void graphsWithoutOrWithOneVertexHaveAnswers() {
    assertThat(graphs.closure(Graph.builder(0).build()).rows()).isZero();
    assertThat(graphs.distances(Graph.builder(0).build()).rows()).isZero();
    assertCells(graphs.closure(Graph.builder(1).build()), "0");
    assertCells(graphs.distances(Graph.builder(1).build()), "0");
  }

  @Test
  void twoHundredAndFiftySixPathsDoNotOverflow() {
    Graph.Builder builder = Graph.builder(258);
    for (int via = 1; via <= 256; via++) {
      builder.edge(0, via, 1).edge(via, 257, 1);
    }

    assertThat(graphs.closure(builder.build()).get(0, 257)).isEqualTo(1);
    assertThat(graphs.distances(builder.build()).get(0, 257)).isEqualTo(2);
  }

  @Test
  void onlyACycleOrASelfLoopMarksTheDiagonal() {
    Graph graph = Graph.fromAdjacency(matrix("0 1 0 0; 1 0 1 0; 0 0 0 -2.5; 0 0 0 7"));

    assertCells(graphs.closure(graph), "1 1 1 1; 1 1 1 1; 0 0 0 1; 0 0 0 1");
    assertCells(graphs.reflexiveClosure(graph), "1 1 1 1; 1 1 1 1; 0 0 1 1; 0 0 0 1");
  }

  @Test
  void loopsAreIgnoredTheLightestEdgeCountsAndZeroIsAnEdge() {
    Graph graph =
        Graph.builder(3).edge(0, 0, 2.5).edge(0, 1, 3).edge(0, 1, 9).edge(1, 2, -0.0).build();

    assertCells(graphs.distances(graph), "0 3 3; Infinity 0 0; Infinity Infinity 0");
    assertThat(graphs.closure(graph).get(1, 2)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "1, -2, 'from vertex a to vertex b has the weight -2; distances cannot take negative weights'",
    "0, -1, 'from vertex a to vertex a has the weight -1; distances cannot take negative weights'",
    "1, 0.25, 'weight 0.25; distances need integer weights'",
    "1, 1e16, 'weights up to 4503599627370496'"
  })
  void anUnfitWeightIsRefusedByName(int to, double weight, String message) {
    Graph graph =
        Graph.builder(2).undirectedEdge(0, to, weight).build().withVertexNames(List.of("a", "b"));

    assertThatExceptionOfType(UnsupportedGraphException.class)
        .isThrownBy(() -> graphs.distances(graph))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"0 1; 0 0, no edge leads back", "0 2; 2 0, vertex 1 to vertex 2 has the weight 2"})
  void seidelNamesTheEdgeThatItCannotTake(String rows, String message) {
    assertThatExceptionOfType(UnsupportedGraphException.class)
        .isThrownBy(
            () -> graphs.distances(Graph.fromAdjacency(matrix(rows)), DistanceMethod.SEIDEL))
        .withMessageContaining(message);
  }

  @Test
  void aGraphMustBeSquareAndFreeOfNan() {
    assertThatExceptionOfType(ShapeException.class)
        .isThrownBy(() -> Graph.fromAdjacency(matrix("1 2")));
    assertThatExceptionOfType(NonFiniteException.class)
        .isThrownBy(() -> Graph.builder(2).edge(0, 1, Double.NaN).edge(0, 1, 1).build());
  }

  @Test
  void smallWeightsCostOneProductInTheEngine() {
    int n = 512;

    graphs.distances(PlainSearch.random(n, 30, 9, true, new Random(1)));

    assertThat(engine.flops() / (2 * Math.pow(n, 3))).isBetween(0.9, 1.1);
  }
}
