package org.crossmul.peers.cblas;

import org.crossmul.api.EngineSettings;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.NumberType;

/** The float32 product of a native plugin. */
public final class KernelFloatEngine extends AbstractKernelEngine<FloatMatrix>
    implements FloatEngine {
  /** For the service loader. */
  public KernelFloatEngine() {
    super(NumberType.FLOAT32);
  }

  private KernelFloatEngine(KernelFloatEngine base, EngineSettings settings) {
    super(base, settings);
  }

  @Override
  public FloatEngine configure(EngineSettings settings) {
    return new KernelFloatEngine(this, settings);
  }

  @Override
  public void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
    super.multiply(alpha, a, b, beta, c);
  }
}
