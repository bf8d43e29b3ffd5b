package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.crossmul.testkit.CheckResult.Status;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.SoundEngines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SoundEnginesTest {
  static Set<String> names() {
    return SoundEngines.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachPassesWithoutAWarning(String name) {
    var verifier = Verifier.of(SoundEngines.all().get(name));

    // Most of these are far too slow for large products.
    Verification result =
        Runs.allBut("large", verifier.withEffort(Effort.QUICK).withSeed(name.hashCode()));

    assertThat(result.distinctFailures()).extracting(Failure::explanation).as(name).isEmpty();
    assertThat(result.accuracy()).isNotEmpty().allMatch(Accuracy::withinBound);
  }

  @Test
  void aPlainEnginePassesTheDefaultEffort() {
    Body plain = Gemm::multiply;

    Verification result = Runs.allBut("index-overflow", Verifier.of(plain::engine));

    assertThat(result.checks())
        .hasSize(Verifier.checks().size() - 1)
        .allSatisfy(
            check -> {
              assertThat(check.status()).isEqualTo(Status.PASSED);
              assertThat(check.leftOut()).isEmpty();
            });
  }
}
