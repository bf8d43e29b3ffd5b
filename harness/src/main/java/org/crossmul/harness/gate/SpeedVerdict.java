package org.crossmul.harness.gate;

import org.crossmul.reports.analysis.Ratio;

/** How the speed of one benchmark case has changed. */
enum SpeedVerdict {
  FASTER,
  SLOWER,
  UNCHANGED,
  INCONCLUSIVE;

  /**
   * A change needs both a size, beyond the threshold, and significance, an interval without 1.
   * Unchanged is a finding too: the whole interval lies within the threshold.
   *
   * @param change new time ÷ base time
   * @param threshold 0.1 for 10%
   */
  static SpeedVerdict of(Ratio change, double threshold) {
    double most = 1 + threshold;
    if (change.value() > most && change.low() > 1) {
      return SLOWER;
    }
    if (change.value() < 1 / most && change.high() < 1) {
      return FASTER;
    }
    return change.low() >= 1 / most && change.high() <= most ? UNCHANGED : INCONCLUSIVE;
  }
}
