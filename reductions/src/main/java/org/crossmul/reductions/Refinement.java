package org.crossmul.reductions;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/**
 * Iterative refinement: X ← X + solver(B − A·X), for as long as the residual falls.
 *
 * @param solver returns about A⁻¹·B in a new row-major array
 */
record Refinement(MultiplicationEngine engine, Matrix a, UnaryOperator<Matrix> solver) {
  private static final int MAX_STEPS = 30;

  Matrix solve(Matrix b) {
    Residuals residuals = Residuals.on(engine);
    Matrix x = OutOfRangeException.requireInRange("the solution", solver.apply(b));
    double error = residuals.solve(a, x, b).relative();
    for (int step = 0; step < MAX_STEPS && error > ErrorModel.UNIT_ROUNDOFF; step++) {
      Matrix next = corrected(x, b);
      double nextError = residuals.solve(a, next, b).relative();
      if (!(nextError < error)) {
        break;
      }
      x = next;
      error = nextError;
    }
    return x;
  }

  private Matrix corrected(Matrix x, Matrix b) {
    Matrix residual = b.copy();
    engine.multiply(-1, a, x, 1, residual);
    if (!Double.isFinite(Norms.largest(residual))) {
      return x;
    }
    Matrix next = solver.apply(residual);
    Arrays.setAll(next.data(), i -> next.data()[i] + x.data()[i]);
    return next;
  }
}
