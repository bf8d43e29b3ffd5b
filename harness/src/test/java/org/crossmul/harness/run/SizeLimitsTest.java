package org.crossmul.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload;
import org.junit.jupiter.api.Test;

class SizeLimitsTest {
  private static final Workload LARGE =
      new Workload("multiply", Shape.square(2000), 1, Workload.Layout.PLAIN);

  private static SizeLimits limits(boolean ownSizes, int timeoutSeconds) {
    return new SizeLimits(
        ownSizes,
        Duration.ofSeconds(timeoutSeconds),
        EffortDefaults.of(Run.Effort.DEFAULT).sampling(3));
  }

  @Test
  void theUsersSizesMayTakeHalfOfTheTimeoutAndDefaultSizesLess() {
    assertThat(limits(true, 30).callSeconds()).isEqualTo(15);
    assertThat(limits(false, 30).callSeconds()).isEqualTo(0.75);
    assertThat(limits(false, 1).callSeconds()).isEqualTo(0.5);
    assertThat(limits(false, 30).tooSlow(2)).endsWith("name the size with --sizes");
  }

  @Test
  void onlyADefaultSizeIsSkippedForItsMemory() {
    assertThat(limits(false, 30).tooLarge(LARGE, 288_000_000)).isEmpty();
    assertThat(limits(false, 30).tooLarge(LARGE, 287_999_999).orElseThrow()).contains("-Xmx");
    assertThat(limits(true, 30).tooLarge(LARGE, 1)).isEmpty();
  }
}
