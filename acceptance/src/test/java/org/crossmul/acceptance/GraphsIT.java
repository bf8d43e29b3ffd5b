package org.crossmul.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every provider of graph algorithms promises, tried on the plugin jar. */
@ParameterizedClass
@MethodSource("providers")
class GraphsIT {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Parameter OperationProvider provider;

  /** 0 → 1 ⇄ 2 → 3, with a loop at 3; 4 stands alone. Weights do not count. */
  private final Matrix graph =
      Matrix.of(
          new double[][] {
            {0, 7, 0, 0, 0}, {0, 0, 1, 0, 0}, {0, 1, 0, 0.5, 0}, {0, 0, 0, 1, 0}, {0, 0, 0, 0, 0}
          });

  static List<OperationProvider> providers() throws IOException {
    List<OperationProvider> providers = Built.providers("jgrapht");
    assertThat(providers)
        .extracting(OperationProvider::id)
        .containsExactly("jgrapht", "jgrapht-search");
    return providers;
  }

  @Test
  void aVertexReachesItselfOnlyByACycleOrALoop() {
    assertThat(compute("closure", graph))
        .isDeepEqualTo(
            new double[][] {
              {0, 1, 1, 1, 0}, {0, 1, 1, 1, 0}, {0, 1, 1, 1, 0}, {0, 0, 0, 1, 0}, {0, 0, 0, 0, 0}
            });
  }

  @Test
  void distancesCountEdges() {
    assertThat(compute("distances", graph))
        .isDeepEqualTo(
            new double[][] {
              {0, 1, 2, 3, NONE},
              {NONE, 0, 1, 2, NONE},
              {NONE, 1, 0, 1, NONE},
              {NONE, NONE, NONE, 0, NONE},
              {NONE, NONE, NONE, NONE, 0}
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 33})
  void aRingIsFollowedAllTheWayRound(int n) {
    Matrix ring = Matrix.zeros(n, n);
    for (int v = 0; v < n; v++) {
      ring.set(v, (v + 1) % n, 1);
    }

    double[][] closure = compute("closure", ring);
    double[][] distances = compute("distances", ring);

    assertThat(List.of(closure.length, distances.length)).containsOnly(n);
    for (int v = 0; v < n; v++) {
      assertThat(closure[v]).containsOnly(1);
      assertThat(distances[v][0]).isEqualTo((n - v) % n);
    }
  }

  private double[][] compute(String operation, Matrix adjacency) {
    return Built.compute(provider, operation, 1, adjacency).get(0).toArray();
  }
}
