package org.crossmul.reductions.modular;

import org.crossmul.api.ErrorModel;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;

/** How large the integers are that an engine multiplies exactly and that can then be reduced. */
public record ExactLimits(MultiplicationEngine engine) {
  public ExactLimits {
    if (engine.errorModel().kind() == ErrorModel.Kind.APPROXIMATE) {
      throw refusal(engine, "is approximate, so it cannot do exact work");
    }
  }

  /** Returns the largest magnitude that the engine declares for an m×k×n product. */
  long limit(int m, int k, int n) {
    return Math.min(Integer.MAX_VALUE, engine.exactIntegerLimit(m, k, n));
  }

  /** Returns a greatest depth d ≤ k at which m×d×n holds magnitudes up to h; 0 if there is none. */
  int depth(int m, int k, int n, long h) {
    int most = Math.min(k, Modulus.termsWithin(h));
    if (most == 0 || limit(m, most, n) >= h) {
      return most;
    }
    int fits = 0;
    int overflows = most;
    while (overflows - fits > 1) {
      int middle = (fits + overflows) >>> 1;
      if (limit(m, middle, n) >= h) {
        fits = middle;
      } else {
        overflows = middle;
      }
    }
    return fits;
  }

  /** Returns the exception for an engine that cannot do an exact job; {@code reason} says why. */
  public static InexactEngineException refusal(MultiplicationEngine engine, String reason) {
    return new InexactEngineException(
        "engine '" + engine.id() + "' " + reason + "; use another engine, such as 'tiled'");
  }
}
