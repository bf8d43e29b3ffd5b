package org.crossmul.engines.classical;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.engines.generation.AlsoFloat32;

/** The three loops of the definition. */
@AlsoFloat32
public final class NaiveEngine implements MultiplicationEngine {
  /** For {@link java.util.ServiceLoader}. */
  public NaiveEngine() {}

  @Override
  public String id() {
    return "naive";
  }

  @Override
  public String description() {
    return "the three loops of the definition";
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (!Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      byDefinition(alpha, a, b, beta, c);
    }
  }

  /** cᵢⱼ ← alpha·Σ aᵢₚ·bₚⱼ + beta·cᵢⱼ. */
  static void byDefinition(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        double sum = 0;
        for (int p = 0; p < a.cols(); p++) {
          sum += a.get(i, p) * b.get(p, j);
        }
        update(c, i, j, alpha * sum, beta);
      }
    }
  }

  /** cᵢⱼ ← term + beta·cᵢⱼ, without reading cᵢⱼ when beta is 0. */
  static void update(Matrix c, int i, int j, double term, double beta) {
    c.set(i, j, beta == 0 ? term : term + beta * c.get(i, j));
  }
}
