package org.crossmul.harness.gate;

import org.hipparchus.distribution.continuous.TDistribution;

/**
 * New time ÷ base time, with a confidence interval. All the statistics are on logarithms, where a
 * doubling and a halving are equally far from no change.
 */
record Change(double ratio, double low, double high) {
  /** What a cell reads. */
  enum Reading {
    FASTER,
    SLOWER,
    UNCHANGED,
    INCONCLUSIVE
  }

  /** Student's interval, which misses the true ratio with probability {@code alpha}. */
  static Change of(double meanLog, double standardError, double degreesOfFreedom, double alpha) {
    double t = new TDistribution(degreesOfFreedom).inverseCumulativeProbability(1 - alpha / 2);
    return new Change(
        Math.exp(meanLog),
        Math.exp(meanLog - t * standardError),
        Math.exp(meanLog + t * standardError));
  }

  /** A ratio from too few forks to have an interval. */
  static Change unbounded(double meanLog) {
    return new Change(Math.exp(meanLog), 0, Double.POSITIVE_INFINITY);
  }

  /**
   * A change needs both a size, beyond the threshold, and significance, an interval without 1.
   * Unchanged is a finding too: the whole interval lies within the threshold.
   *
   * @param threshold 0.1 for 10%
   */
  Reading reading(double threshold) {
    double most = 1 + threshold;
    if (ratio > most && low > 1) {
      return Reading.SLOWER;
    }
    if (ratio < 1 / most && high < 1) {
      return Reading.FASTER;
    }
    return low >= 1 / most && high <= most ? Reading.UNCHANGED : Reading.INCONCLUSIVE;
  }
}
