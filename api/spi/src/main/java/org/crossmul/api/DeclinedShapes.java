package org.crossmul.api;

import java.util.Optional;

/** For code that needs every shape, and so must refuse an engine that declines some. */
public final class DeclinedShapes {
  /** Small, odd, round, long and empty; the order puts the plainest example first. */
  private static final int[] SIDES = {1, 2, 3, 16, 61, 1000, 100_003, 0};

  private DeclinedShapes() {}

  /**
   * Asks {@link AnyEngine#supports} about a few hundred shapes, and returns one that it declines or
   * throws on, as in {@code 1x1x2}. If there is none, the engine may still decline another, so ask
   * again before each call.
   */
  public static Optional<String> example(AnyEngine engine) {
    for (int m : SIDES) {
      for (int k : SIDES) {
        for (int n : SIDES) {
          long cells = Math.max((long) m * n, (long) k * Math.max(m, n));
          if (cells <= Matrix.MAX_CELLS && !takes(engine, m, k, n)) {
            return Optional.of(m + "x" + k + "x" + n);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean takes(AnyEngine engine, int m, int k, int n) {
    try {
      return engine.supports(m, k, n);
    } catch (RuntimeException e) {
      return false;
    }
  }
}
