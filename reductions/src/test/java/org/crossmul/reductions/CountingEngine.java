package org.crossmul.reductions;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;

/** Checks the operands of each call and counts its arithmetic, then hands it to another engine. */
public final class CountingEngine implements MultiplicationEngine {
  private final MultiplicationEngine inner;
  private long flops;

  public CountingEngine(MultiplicationEngine inner) {
    this.inner = inner;
  }

  @Override
  public String id() {
    return "counting";
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    flops += 2L * a.rows() * a.cols() * b.cols();
    inner.multiply(alpha, a, b, beta, c);
  }

  public long flops() {
    return flops;
  }
}
