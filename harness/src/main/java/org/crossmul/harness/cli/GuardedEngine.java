package org.crossmul.harness.cli;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.RangeTask;
import org.crossmul.harness.operation.compute.WrongEngineException;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.reductions.internal.ForwardingEngine;

/** Wraps an engine, so that its exceptions can be told from those of the reductions. */
record GuardedEngine(MultiplicationEngine engine) implements ForwardingEngine {

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    try {
      engine.multiply(alpha, a, b, beta, c);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String shape = a.rows() + "x" + a.cols() + "x" + b.cols();
      throw new WrongEngineException(
          engine, "it failed on a " + shape + " product: " + ErrorText.explain(e), e);
    }
  }

  @Override
  public boolean supports(int m, int k, int n) {
    try {
      return engine.supports(m, k, n);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new WrongEngineException(
          engine, "supports(%s, %s, %s) failed: %s".formatted(m, k, n, ErrorText.explain(e)), e);
    }
  }

  @Override
  public void shareAmongThreads(int length, int shortest, RangeTask task) {
    engine.shareAmongThreads(length, shortest, task);
  }
}
