package org.crossmul.engines.bilinear;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntPredicate;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestrictedLeafTest {
  private record Picky(IntPredicate takesDepth) implements MultiplicationEngine {
    @Override
    public String id() {
      return "picky";
    }

    @Override
    public boolean supports(int m, int k, int n) {
      return takesDepth.test(k);
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      throw new AssertionError("the leaf was called");
    }
  }

  private static MultiplicationEngine load(String spec, IntPredicate takesDepth) {
    return Engines.catalog()
        .with("picky", () -> new Picky(takesDepth))
        .load(EngineSpec.parse(spec));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strassen:leaf=picky", "strassen:scaling=true,leaf=picky"})
  void aLeafThatDeclinesShapesIsRefusedByName(String spec) {
    assertThatThrownBy(() -> load(spec, k -> k % 8 == 0))
        .isInstanceOf(EngineException.class)
        .hasMessageContaining("picky declines some shapes, such as 1x1x1");
  }

  @Test
  void aRareDeclinedShapeIsRefusedBeforeItsCall() {
    try (MultiplicationEngine engine = load("strassen:leaf=picky", k -> k != 13)) {
      assertThatThrownBy(
              () ->
                  engine.multiply(
                      1, Matrix.zeros(2, 13), Matrix.zeros(13, 4), 0, Matrix.zeros(2, 4)))
          .isInstanceOf(EngineException.class)
          .hasMessageContaining("2x13x4");
    }
  }
}
