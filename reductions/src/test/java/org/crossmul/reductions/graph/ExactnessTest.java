package org.crossmul.reductions.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.crossmul.api.Engines;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.BuiltinEngines;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.PublicMatrices;
import org.crossmul.reductions.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers are exact with every engine, or the engine is refused. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExactnessTest {
  private static final int N = 101;

  private final List<Solved> cases = new ArrayList<>();

  private static final class Solved {
    final Graph graph;
    final double[][] closure;
    final double[][] distances;

    Solved(Graph graph) {
      this.graph = graph;
      this.closure = PlainSearch.closure(graph);
      this.distances = PlainSearch.distances(graph);
    }
  }

  @BeforeAll
  void solve() {
    Random random = new Random(1);
    for (double degree : new double[] {0.7, 2, 200}) {
      cases.add(new Solved(PlainSearch.random(N, degree, 1, false, random).unweighted()));
      for (int heaviest : new int[] {1, 7, 150}) {
        cases.add(new Solved(PlainSearch.random(N, degree, heaviest, true, random)));
      }
    }
    Graph.Builder path = Graph.builder(N);
    for (int v = 1; v < N; v++) {
      path.undirectedEdge(v - 1, v, 1);
    }
    cases.add(new Solved(path.build()));
  }

  @ParameterizedTest
  @MethodSource(BuiltinEngines.ALL)
  void everyBuiltInEngineIsExact(MultiplicationEngine engine) {
    assertExact(engine);
  }

  @ParameterizedTest
  @ValueSource(strings = {"smirnov336-40-960", "4x4x4_48_rational_L.sms"})
  void aSchemeWithFractionsIsExact(String name) {
    String spec = "scheme:leaf=naive,cutoff=8,file=" + PublicMatrices.file("schemes", name);
    try (MultiplicationEngine engine = Engines.load(spec)) {
      assertExact(engine);
    }
  }

  @Test
  void anEngineWithASmallLimitIsNeverGivenMore() {
    assertExact(
        new Declared(new PlainEngine(), ErrorModel.componentwise()) {
          @Override
          public long exactIntegerLimit(int m, int k, int n) {
            return Math.max(k, Math.max(m, n)) > 40 ? 0 : 200;
          }

          @Override
          public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
            assertThat(Math.max(Samples.largest(a), Samples.largest(b)))
                .isLessThanOrEqualTo((double) exactIntegerLimit(a.rows(), a.cols(), b.cols()));
            super.multiply(alpha, a, b, beta, c);
          }
        });
  }

  @Test
  void anEngineThatDividesIsRoundedToTheExactAnswer() {
    assertExact(
        new Declared(new PlainEngine(), ErrorModel.normwise("4k^2", (m, k, n) -> 4.0 * k * k)) {
          @Override
          public long exactIntegerLimit(int m, int k, int n) {
            return 0;
          }

          @Override
          public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
            super.multiply(3 * alpha, Samples.times(1.0 / 3, a), b, beta, c);
          }
        });
  }

  @Test
  void anApproximateEngineIsRefusedByName() {
    Graphs graphs =
        Graphs.on(new Declared(new PlainEngine(), ErrorModel.approximate("1e8", (m, k, n) -> 1e8)));
    Graph graph = Graph.builder(2).build();

    assertThatExceptionOfType(InexactEngineException.class)
        .isThrownBy(() -> graphs.closure(graph))
        .withMessageContaining("engine 'declared' is approximate");
    assertThatExceptionOfType(InexactEngineException.class)
        .isThrownBy(() -> graphs.distances(graph));
  }

  @Test
  void aNormwiseEngineThatClaimsTheClassicalBoundIsCaught() {
    try (MultiplicationEngine strassen = Engines.load("strassen:cutoff=4,leaf=naive")) {
      Graphs graphs = Graphs.on(new Declared(strassen, ErrorModel.componentwise()));
      Graph graph = PlainSearch.random(N, 3, 20, true, new Random(1));

      assertThatExceptionOfType(InexactEngineException.class)
          .isThrownBy(() -> graphs.distances(graph))
          .withMessageContaining("breaks its error model");
    }
  }

  private void assertExact(MultiplicationEngine engine) {
    Graphs graphs = Graphs.on(engine);
    for (Solved solved : cases) {
      assertThat(PlainSearch.same(graphs.closure(solved.graph), solved.closure)).isTrue();
      assertThat(PlainSearch.same(graphs.distances(solved.graph), solved.distances)).isTrue();
    }
  }

  /** Another engine's arithmetic under an error model of the test's choice. */
  private static class Declared implements MultiplicationEngine {
    private final MultiplicationEngine inner;
    private final ErrorModel model;

    Declared(MultiplicationEngine inner, ErrorModel model) {
      this.inner = inner;
      this.model = model;
    }

    @Override
    public String id() {
      return "declared";
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      inner.multiply(alpha, a, b, beta, c);
    }

    @Override
    public ErrorModel errorModel() {
      return model;
    }
  }
}
