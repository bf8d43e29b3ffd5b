package org.crossmul.peers.netlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import dev.ludovic.netlib.blas.BLAS;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class NetlibEngineTest {
  @TestFactory
  Stream<DynamicContainer> conforms() {
    return Stream.of(NumberType.values())
        .map(
            type ->
                dynamicContainer(
                    type.toString(),
                    ConformanceTests.of(
                        Verifier.of(Engines.catalog(), type, EngineSpec.parse("netlib"))
                            .withEffort(Effort.QUICK))));
  }

  @Test
  void isTheVectorImplementation() {
    assertThat(VectorBlas.LOADED.require().getClass().getSimpleName()).isEqualTo("VectorBLAS");
  }

  /** When this fails, the library is fixed and the workaround can go. */
  @Test
  void theLibraryThrowsOnAnEmptyInnerDimension() {
    BLAS blas = VectorBlas.LOADED.require();
    double[] none = {};

    assertThatThrownBy(
            () -> blas.dgemm("N", "N", 1, 1, 0, 1, none, 1, none, 1, 2, new double[1], 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(
            () ->
                blas.sgemm(
                    "N", "N", 1, 1, 0, 1, new float[0], 1, new float[0], 1, 2, new float[1], 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void saysWhenTheLibraryMistakesALargeProductForASmallOne() {
    var engine = new NetlibEngine();

    assertThat(engine.details(64, 64, 64)).containsEntry("path", "scalar");
    assertThat(engine.details(1024, 1024, 1024)).containsEntry("path", "packed");
    assertThat(engine.details(2048, 2048, 2048).get("path")).contains("overflows");
  }
}
