package org.crossmul.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelTest {
  @Test
  @Timeout(60)
  void itemsRunAtTheSameTime() {
    Phaser bothStarted = new Phaser(2);

    Parallel.run(List.of(1, 2), 2, item -> bothStarted.arriveAndAwaitAdvance());

    assertThat(bothStarted.getPhase()).isEqualTo(1);
  }

  @Test
  void afterAnExceptionNoFurtherItemStarts() {
    List<Integer> started = new ArrayList<>();
    Consumer<Integer> failsAtTwo =
        item -> {
          started.add(item);
          if (item == 2) {
            throw new IllegalStateException("two");
          }
        };

    assertThatThrownBy(() -> Parallel.run(List.of(1, 2, 3), 1, failsAtTwo)).hasMessage("two");
    assertThat(started).containsExactly(1, 2);
  }
}
