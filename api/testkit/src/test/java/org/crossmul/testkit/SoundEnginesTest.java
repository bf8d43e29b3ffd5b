package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.CheckResult.Status;
import org.crossmul.testkit.specimens.Body;
import org.crossmul.testkit.specimens.Gemm;
import org.crossmul.testkit.specimens.SoundEngines;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SoundEnginesTest {
  static Stream<String> names() {
    return SoundEngines.all().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("names")
  @Execution(ExecutionMode.CONCURRENT)
  void eachPassesWithoutAWarning(String name) {
    assertPassesWithoutAWarning(name, NumberType.FLOAT64);
  }

  @ParameterizedTest
  @MethodSource("names")
  @Execution(ExecutionMode.CONCURRENT)
  @Tag("slow")
  void eachPassesWithoutAWarningInFloat32(String name) {
    assertPassesWithoutAWarning(name, NumberType.FLOAT32);
  }

  private static void assertPassesWithoutAWarning(String name, NumberType type) {
    var verifier = Verifier.of(() -> SoundEngines.all().get(name).apply(type));

    // Most of these are far too slow for large products.
    Verification result =
        Runs.allBut("large", verifier.withEffort(Effort.QUICK).withSeed(name.hashCode()));

    assertThat(result.distinctFailures()).extracting(Failure::explanation).as(name).isEmpty();
    assertThat(result.accuracy()).isNotEmpty().allMatch(Accuracy::withinBound);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void aPlainEnginePassesTheDefaultEffort(NumberType type) {
    Body plain = Gemm::multiply;

    Verification result = Runs.allBut("index-overflow", Verifier.of(() -> plain.engine(type)));

    assertThat(result.checks())
        .hasSize(Verifier.checks().size() - 2)
        .allSatisfy(
            check -> {
              assertThat(check.status()).isEqualTo(Status.PASSED);
              assertThat(check.leftOut()).isEmpty();
            });
  }
}
