package org.crossmul.peers.cblas;

import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;

/** The float64 product of a native plugin. */
public final class KernelEngine extends AbstractKernelEngine<Matrix>
    implements MultiplicationEngine {
  /** For the service loader. */
  public KernelEngine() {
    super(NumberType.FLOAT64);
  }

  private KernelEngine(KernelEngine base, EngineSettings settings) {
    super(base, settings);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new KernelEngine(this, settings);
  }
}
