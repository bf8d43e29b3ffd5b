package org.crossmul.reductions;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/** What the reductions use of an engine. It is never called on a shape that it declines. */
record ShapeGuard(MultiplicationEngine engine) implements MultiplicationEngine {
  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (!supports(a.rows(), a.cols(), b.cols())) {
      throw new RestrictedEngineException(id(), a.rows() + "x" + a.cols() + "x" + b.cols());
    }
    engine.multiply(alpha, a, b, beta, c);
  }

  @Override
  public boolean supports(int m, int k, int n) {
    return engine.supports(m, k, n);
  }

  @Override
  public String id() {
    return engine.id();
  }

  @Override
  public ErrorModel errorModel() {
    return engine.errorModel();
  }

  @Override
  public long exactIntegerLimit(int m, int k, int n) {
    return engine.exactIntegerLimit(m, k, n);
  }
}
