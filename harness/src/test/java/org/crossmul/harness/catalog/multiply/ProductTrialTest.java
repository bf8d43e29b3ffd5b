package org.crossmul.harness.catalog.multiply;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.Engines;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.NumberType;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductTrialTest {
  private static Problem problem(Layout layout) {
    return new Problem(new Shape(3, 5, 7), layout, 1, List.of());
  }

  @ParameterizedTest
  @EnumSource
  void overwritingReachesTheEnginesOwnResultInEveryLayout(NumberType type) {
    for (Layout layout : Layout.values()) {
      try (AnyEngine engine = Engines.catalog().create(type, "naive");
          Trial trial = new ProductTrial(engine, problem(layout))) {
        trial.run();
        trial.fetch();
        int right = trial.resultFingerprint();
        assertThat(trial.fault()).isEmpty();

        trial.spoilResult();
        trial.fetch();
        assertThat(trial.resultFingerprint()).isNotEqualTo(right);
        assertThat(trial.fault()).isPresent();

        trial.run();
        trial.fetch();
        assertThat(trial.resultFingerprint()).isEqualTo(right);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 90})
  void oneWrongCellIsFoundAndPlacedHoweverFlatTheProductIs(int m) {
    FloatEngine engine =
        new FloatEngine() {
          @Override
          public String id() {
            return "wrong";
          }

          @Override
          public void multiply(
              float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
            Engines.loadFloat("naive").multiply(alpha, a, b, beta, c);
            c.set(m / 2, 77, c.get(m / 2, 77) + 0.01f);
          }
        };
    try (Trial trial =
        new ProductTrial(
            engine, new Problem(new Shape(m, 40, 100), Layout.B_TRANSPOSED, 1, List.of()))) {
      trial.run();
      trial.fetch();

      assertThat(trial.fault().orElseThrow()).containsPattern("C\\W" + m / 2 + "\\W+77\\W");
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyBIsTransposedInThatLayout(NumberType type) {
    var operands = ProductOperands.of(type, problem(Layout.B_TRANSPOSED));

    assertThat(List.of(operands.a().rowStride(), operands.a().colStride())).containsExactly(5, 1);
    assertThat(List.of(operands.b().rowStride(), operands.b().colStride())).containsExactly(1, 5);
  }
}
