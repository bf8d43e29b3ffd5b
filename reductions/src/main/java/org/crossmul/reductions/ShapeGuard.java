package org.crossmul.reductions;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.RangeTask;
import org.crossmul.reductions.internal.ForwardingEngine;

/** What the reductions use of an engine. It is never called on a shape that it declines. */
record ShapeGuard(MultiplicationEngine engine) implements ForwardingEngine {
  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (!supports(a.rows(), a.cols(), b.cols())) {
      throw new RestrictedEngineException(id(), a.rows() + "x" + a.cols() + "x" + b.cols());
    }
    engine.multiply(alpha, a, b, beta, c);
  }

  @Override
  public void shareAmongThreads(int length, int shortest, RangeTask task) {
    engine.shareAmongThreads(length, shortest, task);
  }
}
