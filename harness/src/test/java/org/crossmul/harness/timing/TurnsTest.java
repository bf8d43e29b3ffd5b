package org.crossmul.harness.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The samples are milliseconds per call of {@code vector}, recorded beside a busy process. */
class TurnsTest {
  @Test
  void aKernelThatIsCompiledLateShowsAsASpeedUp() {
    assertThat(Turns.hasSpedUp(List.of(11.24, 7.81, 6.25, 5.54, 7.61, 1.86, 1.08, 1.11))).isTrue();
  }

  @Test
  void aBurstOfNoiseDoesNot() {
    assertThat(Turns.hasSpedUp(List.of(1.58, 1.97, 1.01, 0.93, 1.19, 0.88, 0.95, 0.90))).isFalse();
  }
}
