package org.crossmul.peers.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.bytedeco.openblas.global.openblas_full;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenBlasEngineTest {
  @BeforeEach
  void needsTheNativeLibrary() {
    assumeTrue(
        Boolean.getBoolean("crossmul.blas.required") || OpenBlas.unavailableReason().isEmpty());
  }

  @TestFactory
  Stream<DynamicContainer> conforms() {
    return Stream.of(NumberType.values())
        .map(
            type ->
                dynamicContainer(
                    type.toString(),
                    ConformanceTests.of(
                        Verifier.of(Engines.catalog(), type, EngineSpec.parse("openblas"))
                            .withEffort(Effort.QUICK))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theLibraryGetsTheThreadCount(int threads) {
    Matrix a = Matrix.identity(2);
    try (var engine = Engines.load("openblas:threads=" + threads);
        var call = engine.prepare(a, a)) {
      call.run();
    }

    assertThat(openblas_full.openblas_get_num_threads()).isEqualTo(threads);

    FloatMatrix floats = FloatMatrix.identity(2);
    try (var engine = Engines.loadFloat("openblas:threads=" + (threads + 1));
        var call = engine.prepare(floats, floats)) {
      call.run();
    }

    assertThat(openblas_full.openblas_get_num_threads()).isEqualTo(threads + 1);
  }

  @ParameterizedTest
  @CsvSource({"FLOAT64, cblas_dgemm", "FLOAT32, cblas_sgemm"})
  void namesItsRoutine(NumberType type, String routine) {
    try (AnyEngine engine = Engines.catalog().create(type, "openblas")) {
      assertThat(engine.description()).contains(routine);
      assertThat(engine.details()).containsEntry("routine", routine);
    }
  }

  @Test
  void recordsTheVersionAndKernelThatTheLibraryReports() {
    Map<String, String> details = new OpenBlasEngine().details();

    assertThat(details.get("version")).matches("[0-9]+\\.[0-9]+\\.[0-9]+.*");
    assertThat(details.get("build")).containsIgnoringCase(" " + details.get("kernel") + " ");
  }

  @Test
  void warnsOfEachVariableThatForcesTheKernel() {
    assertThat(
            OpenBlas.forcedKernelWarning(
                    Map.of("OPENBLAS_CORETYPE", "Prescott", "OPENBLAS_L2_SIZE", "256"))
                .orElseThrow())
        .contains("OPENBLAS_CORETYPE=Prescott, OPENBLAS_L2_SIZE=256");
    assertThat(
            OpenBlas.forcedKernelWarning(
                Map.of("OPENBLAS_CORETYPE", "", "OPENBLAS_NUM_THREADS", "1")))
        .isEmpty();
  }

  @Test
  void aFullDiskIsNotTakenForAnotherHost() {
    var full = new UnsatisfiedLinkError();
    full.initCause(new IOException("No space left on device"));

    assertThat(OpenBlas.explain(full)).contains("No space", "cachedir").doesNotContain("rebuild");
  }
}
