package org.crossmul.peers.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.OjAlgoUtils;

class OjAlgoEngineTest {
  @TestFactory
  Stream<DynamicTest> conforms() {
    return ConformanceTests.of(
        Verifier.of(Engines.catalog(), EngineSpec.parse("ojalgo")).withEffort(Effort.QUICK));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theLibraryGetsTheThreadCount(int threads) {
    Matrix a = Matrix.identity(140);
    try (var engine = Engines.load("ojalgo:threads=" + threads);
        var call = engine.prepare(a, a)) {
      call.run();

      assertThat(call.result().data()).isEqualTo(a.data());
    }
    assertThat(OjAlgoUtils.ENVIRONMENT.threads)
        .isEqualTo(Math.min(threads, Runtime.getRuntime().availableProcessors()));
  }
}
