package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.crossmul.testkit.specimens.Body;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A race is played by a seeded generator that all instances share. */
class RacesTest {
  @ParameterizedTest
  @CsvSource({"0.3, 2", "0.6, 4", "0.9, 5", "1, 6"})
  void aRaceIsNotTakenForACacheOrAFloat(double chance, long seed) {
    var random = new Random(seed);
    Body racy =
        Body.when(
            g -> g.m() > 2,
            g -> {
              g.multiply();
              if (random.nextDouble() < chance) {
                int row = random.nextInt(g.m());
                g.c().set(row, 0, g.c().get(row, 0) * 25 + 1);
              }
            });

    Failure failure = Runs.failure("small-shapes", racy::engine);

    assertThat(failure.message())
        .startsWith("the same call gives different results")
        .contains("race");
    assertThat(Verifier.of(racy::engine).replay(failure.testCase().text()).distinctFailures())
        .extracting(Failure::diagnosis)
        .containsExactly(Diagnosis.INTERMITTENT);
  }
}
