package org.crossmul.harness.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignTestTest {
  private static final int TESTS = 200_000;

  @Test
  void aFindingThatNoiseCausesIsAlmostNeverConfirmed() {
    assertThat(confirmed(0.3)).isLessThan(8);
  }

  @Test
  void aFindingThatNoiseHidesIsAlmostNeverLost() {
    assertThat(TESTS - confirmed(0.95)).isLessThan(12);
  }

  @Test
  void theKindOfOneAttemptDoesNotDecideTheFinding() {
    Iterator<String> later =
        List.of("a1", "a2", "a3", "a4", "a5", "a6", "a7", "a8", "b9").iterator();

    assertThat(
            SignTest.confirm(Optional.of("c0"), () -> Optional.of(later.next()), s -> s.charAt(0)))
        .contains("a8");
  }

  private static long confirmed(double chance) {
    var random = new SplittableRandom(1);
    Supplier<Optional<String>> attempt =
        () -> Optional.of("found").filter(finding -> random.nextDouble() < chance);
    return IntStream.range(0, TESTS)
        .filter(test -> SignTest.confirm(attempt.get(), attempt, String::length).isPresent())
        .count();
  }
}
