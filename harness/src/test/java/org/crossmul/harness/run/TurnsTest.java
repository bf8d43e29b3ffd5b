package org.crossmul.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private static final List<Double> STEADY = List.of(1.0, 1.1, 1.0, 1.0, 1.1, 1.0);
  private static final List<Double> SPED_UP = List.of(2.0, 2.1, 2.0, 1.0, 1.1, 1.0);

  @Test
  void oneForkThatHasBecomeFasterWasStillWarmingUp() {
    assertThat(Turns.hasSpedUp(List.of(SPED_UP))).isTrue();
    assertThat(Turns.hasSpedUp(List.of(STEADY, SPED_UP))).isTrue();
  }

  @Test
  void aPauseOrANeighbourThatLeavesIsNoWarmUp() {
    assertThat(Turns.hasSpedUp(List.of(List.of(9.0, 1.0, 9.0, 1.0, 1.0, 1.0), STEADY))).isFalse();
    assertThat(Turns.hasSpedUp(List.of(SPED_UP, SPED_UP))).isFalse();
    assertThat(Turns.hasSpedUp(List.of(List.of(9.0, 1.0)))).isFalse();
  }
}
