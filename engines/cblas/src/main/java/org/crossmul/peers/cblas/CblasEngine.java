package org.crossmul.peers.cblas;

import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;

/** The {@code dgemm} of whichever shared library the user names. */
public final class CblasEngine extends AbstractCblasEngine<Matrix> implements MultiplicationEngine {
  /** Makes one without a library. */
  public CblasEngine() {
    super(NumberType.FLOAT64);
  }

  private CblasEngine(CblasEngine base, EngineSettings settings) {
    super(base, settings);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new CblasEngine(this, settings);
  }
}
