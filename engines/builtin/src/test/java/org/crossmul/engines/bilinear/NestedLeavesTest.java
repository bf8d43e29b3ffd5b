package org.crossmul.engines.bilinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crossmul.api.EngineException;
import org.crossmul.api.Engines;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.Test;

class NestedLeavesTest {
  @Test
  void sixteenLeavesMayLieWithinEachOther() {
    try (MultiplicationEngine engine = Engines.load("strassen:leaf=".repeat(16) + "naive")) {
      assertThat(engine.details().get("leaf")).startsWith("strassen");
    }
  }

  @Test
  void thousandsAreRefusedBeforeTheStackOverflows() {
    assertThatThrownBy(() -> Engines.load("strassen:leaf=".repeat(5000) + "naive"))
        .isInstanceOf(EngineException.class)
        .hasMessage("strassen: leaf nests more than 16 engines; use fewer");
  }
}
