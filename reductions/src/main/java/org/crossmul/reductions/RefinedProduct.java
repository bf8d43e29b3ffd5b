package org.crossmul.reductions;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/**
 * Solves by an explicit inverse. A⁻¹·B alone leaves a residual that grows with the condition
 * number, so X ← X + A⁻¹·(B − A·X) follows for as long as it helps.
 */
record RefinedProduct(MultiplicationEngine engine, Matrix a, Matrix inverse) {
  private static final int MOST_STEPS = 30;

  Matrix solve(Matrix b) {
    Residuals residuals = Residuals.on(engine);
    Matrix x = Matrix.zeros(b.rows(), b.cols());
    engine.multiply(1, inverse, b, 0, x);
    OutOfRangeException.requireInRange("the solution", x);
    double error = residuals.solve(a, x, b).relative();
    for (int step = 0; step < MOST_STEPS && error > ErrorModel.UNIT_ROUNDOFF; step++) {
      Matrix misfit = b.copy();
      engine.multiply(-1, a, x, 1, misfit);
      Matrix next = x.copy();
      engine.multiply(1, inverse, misfit, 1, next);
      double nextError = residuals.solve(a, next, b).relative();
      if (!(nextError < error)) {
        break;
      }
      x = next;
      error = nextError;
    }
    return x;
  }
}
