package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.converse.Converses;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.grammar.Recognizer;
import org.crossmul.reductions.graph.Graphs;
import org.crossmul.reductions.polynomial.Polynomials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RestrictedEngineTest {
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
      throw new AssertionError("the engine was called");
    }
  }

  static Stream<Consumer<MultiplicationEngine>> entryPoints() {
    return Stream.of(
        LinearAlgebra::on,
        Residuals::on,
        Converses::on,
        ExactAlgebra::on,
        engine -> ModularAlgebra.on(engine, 7),
        Graphs::on,
        Polynomials::on,
        Recognizer::on);
  }

  @ParameterizedTest
  @MethodSource("entryPoints")
  void eachEntryPointRefusesItByName(Consumer<MultiplicationEngine> entryPoint) {
    assertThatThrownBy(() -> entryPoint.accept(new Picky(k -> k != 3)))
        .isInstanceOf(RestrictedEngineException.class)
        .hasMessageStartingWith("picky declines some shapes, such as 1x3x1");
  }

  @Test
  void aRareDeclinedShapeIsRefusedBeforeItsCall() {
    LinearAlgebra algebra = LinearAlgebra.on(new Picky(k -> k != 13));

    assertThatThrownBy(() -> algebra.multiply(Matrix.zeros(2, 13), Matrix.zeros(13, 4)))
        .isInstanceOf(RestrictedEngineException.class)
        .hasMessageContaining("2x13x4");
  }
}
