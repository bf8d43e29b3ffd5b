package org.crossmul.harness.effort;

import static org.assertj.core.api.Assertions.assertThat;

import org.crossmul.reports.results.Run.Effort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingPlanTest {
  @ParameterizedTest
  @CsvSource({"4, 0.001, 12", "4, 0.1, 4", "4, 0.7, 3", "4, 20, 1", "11, 0.001, 8", "11, 0.4, 1"})
  void longerCallsGetFewerTurns(int engines, double secondsOfACall, int turns) {
    assertThat(EffortDefaults.of(Effort.DEFAULT).sampling(engines).turnsFor(secondsOfACall))
        .isEqualTo(turns);
  }
}
