package org.crossmul.reductions;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.MultiplicationEngine;

/** The relative error to expect of an engine, where its error model gives the worst case. */
final class Roundoff {
  /** Keeps a very loose model from declaring that everything is noise. */
  private static final double CEILING = 0x1p-20;

  private Roundoff() {}

  /**
   * Returns u for a classical engine. A bound that is g times the classical n² stands for rounding
   * errors, which add up to about √g·u, or for the truncation of an approximate scheme, g·u.
   */
  static double of(MultiplicationEngine engine, int n) {
    ErrorModel model = engine.errorModel();
    int size = Math.max(1, n);
    double growth = Math.max(1, model.factor(size, size, size) / (size * (size + 2.0)));
    double typical = model.kind() == ErrorModel.Kind.APPROXIMATE ? growth : Math.sqrt(growth);
    return Math.min(CEILING, typical * ErrorModel.UNIT_ROUNDOFF);
  }
}
