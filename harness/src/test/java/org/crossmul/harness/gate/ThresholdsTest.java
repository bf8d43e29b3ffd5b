package org.crossmul.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdsTest {
  private static final Engine FAST = Runs.engine("fast");
  private static final Engine TUNED = Runs.engine("tuned:tile=4");

  @Test
  void theMostSpecificSettingApplies() {
    Thresholds thresholds =
        Thresholds.parse(List.of("fast/inverse=40%", "tuned:tile=4=30%", "inverse=20%", "5%"));
    assertThat(thresholds.of(FAST, "inverse")).isEqualTo(0.4);
    assertThat(thresholds.of(TUNED, "inverse")).isEqualTo(0.3);
    assertThat(thresholds.of(Runs.engine("other"), "inverse")).isEqualTo(0.2);
    assertThat(thresholds.of(FAST, "multiply")).isEqualTo(0.05);
    assertThat(Thresholds.parse(List.of("multiply=3%")).of(FAST, "multiply-float32"))
        .isEqualTo(0.03);
    assertThat(Thresholds.parse(List.of()).of(FAST, "multiply")).isEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource({"25%, 0.25", "25, 0.25", "0.25, 0.25", "0.5%, 0.005"})
  void aShareIsAPercentageOrAFraction(String text, double share) {
    assertThat(Thresholds.parse(List.of(text)).of(FAST, "multiply")).isEqualTo(share);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-5%", "lots", "fast=", "fsat=5%", "fast/times=5%"})
  void aSettingThatCouldNotApplyIsRefused(String text) {
    assertThatExceptionOfType(UsageException.class)
        .isThrownBy(() -> Thresholds.parse(List.of(text)).check(List.of(FAST)));
  }
}
