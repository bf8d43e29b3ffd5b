package org.crossmul.engines.bilinear;

import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class BilinearConformanceTest {
  @TestFactory
  Stream<DynamicContainer> conforms() {
    return Stream.of("strassen", "winograd:levels=2,scaling=true", SchemeEngineTest.EXAMPLE)
        .map(EngineSpec::parse)
        .map(
            spec ->
                DynamicContainer.dynamicContainer(
                    spec.id(),
                    ConformanceTests.of(
                        Verifier.of(Engines.catalog(), spec).withEffort(Effort.QUICK))));
  }
}
