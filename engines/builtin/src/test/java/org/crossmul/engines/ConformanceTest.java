package org.crossmul.engines;

import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  @TestFactory
  Stream<DynamicContainer> classicalEnginesKeepTheWholeContract() {
    return Stream.of("naive", "recursive", "tiled", "winograd-1968", "vector", "vector:bits=128")
        .map(
            spec ->
                DynamicContainer.dynamicContainer(
                    spec, ConformanceTests.strict(quick(NumberType.FLOAT64, spec))));
  }

  @TestFactory
  Stream<DynamicContainer> float32EnginesKeepTheWholeContract() {
    return Stream.of("naive", "tiled", "vector")
        .map(
            spec ->
                DynamicContainer.dynamicContainer(
                    spec, ConformanceTests.strict(quick(NumberType.FLOAT32, spec))));
  }

  private static Verifier quick(NumberType type, String spec) {
    return Verifier.of(Engines.catalog(), type, EngineSpec.parse(spec)).withEffort(Effort.QUICK);
  }
}
