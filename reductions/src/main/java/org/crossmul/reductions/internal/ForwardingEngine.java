package org.crossmul.reductions.internal;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.MultiplicationEngine;

/**
 * A wrapper around an engine's products. It answers all that a reduction asks as that engine does.
 */
public interface ForwardingEngine extends MultiplicationEngine {
  /** Returns the wrapped engine. */
  MultiplicationEngine engine();

  @Override
  default String id() {
    return engine().id();
  }

  @Override
  default boolean supports(int m, int k, int n) {
    return engine().supports(m, k, n);
  }

  @Override
  default ErrorModel errorModel() {
    return engine().errorModel();
  }

  @Override
  default long exactIntegerLimit(int m, int k, int n) {
    return engine().exactIntegerLimit(m, k, n);
  }

  @Override
  default double exponent() {
    return engine().exponent();
  }
}
