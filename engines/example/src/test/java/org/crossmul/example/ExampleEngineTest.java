package org.crossmul.example;

import java.util.stream.Stream;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.junit.ConformanceTests;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExampleEngineTest {
  /** One test for each check. Leave out {@code withEffort} for the full sweep. */
  @TestFactory
  Stream<DynamicTest> conforms() {
    return ConformanceTests.of(Verifier.of(ExampleEngine::new).withEffort(Effort.QUICK));
  }
}
