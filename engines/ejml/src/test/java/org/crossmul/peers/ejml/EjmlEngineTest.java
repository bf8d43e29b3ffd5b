package org.crossmul.peers.ejml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.util.Random;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.ejml.concurrency.EjmlConcurrency;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EjmlEngineTest {
  @TestFactory
  Stream<DynamicContainer> conforms() {
    return Stream.of(NumberType.values())
        .map(
            type ->
                dynamicContainer(
                    type.toString(),
                    ConformanceTests.of(
                        Verifier.of(Engines.catalog(), type, EngineSpec.parse("ejml"))
                            .withEffort(Effort.QUICK))));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theLibraryGetsTheThreadCount(int threads) {
    Matrix a = Matrix.identity(140);
    try (var engine = Engines.load("ejml:threads=" + threads);
        var call = engine.prepare(a, a)) {
      call.run();

      assertThat(call.result().data()).isEqualTo(a.data());
    }
    assertThat(EjmlConcurrency.getMaxThreads()).isEqualTo(threads);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void everyLayoutIsRightOnThePoolInBothStorages(boolean transposeA, boolean transposeB) {
    // Both shapes are large enough for the pool. The first is for blocks, the second for rows.
    for (int[] size : new int[][] {{90, 70, 80}, {400, 300, 5}}) {
      Matrix a = integers(size[0], size[1], transposeA);
      Matrix b = integers(size[1], size[2], transposeB);
      Matrix expected = Matrix.zeros(size[0], size[2]);
      new EjmlEngine().multiply(1, a.copy(), b.copy(), 0, expected);
      try (var doubles = Engines.load("ejml:threads=2").prepare(a, b);
          var floats = Engines.loadFloat("ejml:threads=3").prepare(rounded(a), rounded(b))) {
        doubles.run();
        assertThat(EjmlConcurrency.getMaxThreads()).isEqualTo(2);
        floats.run();
        assertThat(EjmlConcurrency.getMaxThreads()).isEqualTo(3);

        assertThat(doubles.result().data()).isEqualTo(expected.data());
        assertThat(floats.result().toMatrix().data()).isEqualTo(expected.data());
      }
    }
  }

  private static Matrix integers(int rows, int cols, boolean transposed) {
    double[] cells = new Random(rows).ints((long) rows * cols, 1, 10).asDoubleStream().toArray();
    return Matrix.wrap(cells, 0, rows, cols, transposed ? 1 : cols, transposed ? rows : 1);
  }

  private static FloatMatrix rounded(Matrix x) {
    return x.colStride() == 1
        ? FloatMatrix.rounded(x)
        : FloatMatrix.rounded(x.transpose()).transpose();
  }
}
