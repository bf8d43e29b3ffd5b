package org.crossmul.reductions;

/**
 * How far an answer is from satisfying its equation. Both figures are NaN for an answer that holds
 * NaN, so test with {@link #isAcceptable}.
 *
 * @param relative the norm of the residual over the norms of the terms
 * @param ratio the same in units of the rounding to expect, as in LAPACK's tests
 */
public record Residual(double relative, double ratio) {
  /** The ratio that a backward stable method on a classical engine stays below. */
  public static final double THRESHOLD = 30;

  /** Returns whether the ratio is below {@link #THRESHOLD}. */
  public boolean isAcceptable() {
    return ratio < THRESHOLD;
  }
}
