package org.crossmul.engines.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.crossmul.api.EngineException;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorEngineTest {
  @Test
  void detailsGiveTheKernelAndTheBlockSizes() {
    try (MultiplicationEngine engine = Engines.load("vector:bits=512,mc=60,kc=100,nc=64")) {
      assertThat(engine.details())
          .containsEntry("kernel", "6x32")
          .containsEntry("bits", "512")
          .containsEntry("mc", "60")
          .containsEntry("kc", "100")
          .containsEntry("nc", "64");
      assertThat(engine.details().containsKey("warning")).isEqualTo(VectorSupport.BITS < 512);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"bits=64; 128, 256 or 512", "nc=2049; from 1 to 2048", "mc=0; from 1 to 4200"})
  void aBadOptionIsRefusedWithItsRange(String option, String range) {
    assertThatThrownBy(() -> Engines.load("vector:" + option))
        .isInstanceOf(EngineException.class)
        .hasMessageContaining(range);
  }

  @Test
  void aPanelIsNoDeeperThanItsRowsAreLong() {
    assertThat(Kernels.MAX_DEPTH).isIn(512, 1024);
    assertThatThrownBy(() -> Engines.load("vector:kc=" + (Kernels.MAX_DEPTH + 1)))
        .hasMessageContaining("from 1 to " + Kernels.MAX_DEPTH);
  }

  @ParameterizedTest
  @CsvSource({"131, 90, 77", "9001, 40, 1", "20001, 3, 3"})
  void theResultDoesNotDependOnTheThreadCount(int m, int k, int n) {
    assertThat(realProduct(3, m, k, n)).isEqualTo(realProduct(1, m, k, n));
  }

  private static double[] realProduct(int threads, int m, int k, int n) {
    Random random = new Random(1);
    Matrix c = random(m, n, random);
    try (MultiplicationEngine engine = Engines.load("vector:threads=" + threads)) {
      engine.multiply(0.3, random(m, k, random), random(k, n, random), 0.7, c);
    }
    return c.data();
  }

  private static Matrix random(int rows, int cols, Random random) {
    return Matrix.wrap(random.doubles((long) rows * cols).toArray(), 0, rows, cols, cols, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256, 512})
  void whatAnEarlierCallLeftInThePanelsDoesNotLeak(int bits) {
    Matrix a = Matrix.zeros(12, 48);
    Matrix b = Matrix.zeros(48, 160);
    Arrays.fill(a.data(), Double.NaN);
    Arrays.fill(b.data(), Double.NaN);
    try (MultiplicationEngine engine = Engines.load("vector:bits=" + bits)) {
      for (int k = 37; k < 40; k++) {
        engine.multiply(1, a, b, 0, Matrix.zeros(12, 160));
        new Call(7, k, 141, 1, 1, k).assertExactIn(engine);
      }
    }
  }
}
