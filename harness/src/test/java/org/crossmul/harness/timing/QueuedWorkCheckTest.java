package org.crossmul.harness.timing;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.crossmul.harness.timing.QueuedWorkCheck.Batch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueuedWorkCheckTest {
  @Test
  void aFetchThatGrowsWithTheRunsFails() {
    assertThatThrownBy(() -> QueuedWorkCheck.check(runs -> new Batch(1e-6 * runs, 1e-3 * runs)))
        .isInstanceOf(TimingFault.class)
        .hasMessageContaining("result() waits for it: 16 runs");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aCopyThatBecomesSlowerPasses(int fastFetches) {
    var fetches = new AtomicInteger();

    assertThatCode(
            () ->
                QueuedWorkCheck.check(
                    runs ->
                        new Batch(
                            1e-4 * runs, fetches.incrementAndGet() > fastFetches ? 0.04 : 0.002)))
        .doesNotThrowAnyException();
  }
}
