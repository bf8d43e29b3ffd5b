package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Consumer;
import org.crossmul.api.Matrix;
import org.junit.jupiter.api.Test;

/** At n = 1024 the engine does at least 90% of the textbook count, and little more than all. */
class EngineShareTest {
  private static final int N = 1024;

  private final Matrix a = Samples.gaussian(N, N, new Random(1));

  /** The arithmetic that reaches the engine, in units of n³. */
  private static double work(Consumer<LinearAlgebra> operation) {
    CountingEngine engine = new CountingEngine(BuiltinEngines.fast());
    operation.accept(LinearAlgebra.on(engine));
    return engine.flops() / Math.pow(N, 3);
  }

  private static void assertNear(double textbook, Consumer<LinearAlgebra> operation) {
    assertThat(work(operation) / textbook).isBetween(0.9, 1.1);
  }

  /** Makes the matrix symmetric, with a diagonal that dominates. */
  private void makePositiveDefinite() {
    for (int i = 0; i < N; i++) {
      a.block(0, i, i, 1).copyFrom(a.block(i, 0, 1, i).transpose());
      a.set(i, i, 100);
    }
  }

  @Test
  void byLup() {
    assertNear(2.0 / 3, algebra -> algebra.lup(a));
    assertNear(2.0 / 3, algebra -> algebra.det(a));
    assertNear(2.0 / 3 + 2, algebra -> algebra.solve(a, a));
    assertNear(2, algebra -> algebra.inverse(a));
  }

  @Test
  void bySchurComplements() {
    makePositiveDefinite();

    assertNear(1.0 / 3, algebra -> algebra.detBy(DeterminantMethod.SCHUR, a));
    assertNear(1, algebra -> algebra.inverseBy(InverseMethod.SCHUR, a));
    assertNear(2 + 1.0 / 3 + 2, algebra -> algebra.inverseBy(InverseMethod.NORMAL, a));
  }

  @Test
  void onTriangles() {
    makePositiveDefinite();

    assertNear(1.0 / 3, algebra -> algebra.upperTriangle(a).inverse());
    assertNear(1, algebra -> algebra.lowerTriangle(a).solve(a));
    assertNear(1, algebra -> algebra.upperTriangle(a).multiply(a));
  }

  @Test
  void byOrthogonalFactors() {
    // The sketch, its LUP, and a QR that forms the whole of T.
    assertNear(2 + 2.0 / 3 + 13.0 / 6, algebra -> algebra.rank(a));
  }
}
