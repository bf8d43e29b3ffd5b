package org.crossmul.peers.cblas;

import org.crossmul.api.EngineSettings;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.NumberType;

/** The {@code sgemm} of whichever shared library the user names. */
public final class CblasFloatEngine extends AbstractCblasEngine<FloatMatrix>
    implements FloatEngine {
  /** Makes one without a library. */
  public CblasFloatEngine() {
    super(NumberType.FLOAT32);
  }

  private CblasFloatEngine(CblasFloatEngine base, EngineSettings settings) {
    super(base, settings);
  }

  @Override
  public FloatEngine configure(EngineSettings settings) {
    return new CblasFloatEngine(this, settings);
  }

  @Override
  public void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
    super.multiply(alpha, a, b, beta, c);
  }
}
