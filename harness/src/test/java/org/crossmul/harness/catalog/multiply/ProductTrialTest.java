package org.crossmul.harness.catalog.multiply;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.Engines;
import org.crossmul.api.NumberType;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
  @EnumSource
  void onlyBIsTransposedInThatLayout(NumberType type) {
    var operands = ProductOperands.of(type, problem(Layout.B_TRANSPOSED));

    assertThat(List.of(operands.a().rowStride(), operands.a().colStride())).containsExactly(5, 1);
    assertThat(List.of(operands.b().rowStride(), operands.b().colStride())).containsExactly(1, 5);
  }
}
