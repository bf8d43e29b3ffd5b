package org.crossmul.example;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;

/** Multiplies by the definition. Replace the loops with your own. */
public final class ExampleEngine implements MultiplicationEngine {
  @Override
  public String id() {
    return "example";
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        double sum = 0;
        for (int p = 0; p < a.cols(); p++) {
          sum += a.get(i, p) * b.get(p, j);
        }
        // With beta = 0, C may hold NaN and must not be read.
        c.set(i, j, beta == 0 ? alpha * sum : alpha * sum + beta * c.get(i, j));
      }
    }
  }
}
