package org.crossmul.harness.run;

import java.time.Duration;
import java.util.Optional;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Units;

/**
 * Decides when a size is skipped: it is too large for the heap, or a call would take too long.
 * {@code ForkRunner} compares its forecast with {@link #callSeconds}, and {@link TimingRecorder}
 * records the skip.
 *
 * @param ownSizes whether the user chose the sizes, which lifts the limits that keep a default run
 *     short
 */
public record SizeLimits(boolean ownSizes, Duration timeout, SamplingPlan sampling) {

  /** Returns the heap that a fork needs. An engine's workspace may be as large as the matrices. */
  static double bytes(Workload workload) {
    return 2 * Catalog.variant(workload.operation()).bytesNeeded(workload.shape());
  }

  /**
   * Returns why a default size is skipped, if the heap cannot hold it. The user's sizes were
   * checked in planning.
   */
  Optional<String> tooLarge(Workload workload, long heapBytes) {
    return ownSizes || bytes(workload) <= heapBytes
        ? Optional.empty()
        : Optional.of(
            "too large: it needs a heap of %s; start java with a larger -Xmx"
                .formatted(Units.bytes(bytes(workload))));
  }

  /** Returns the longest call to start: at most half the timeout, as a forecast may be too low. */
  public double callSeconds() {
    double byTimeout = timeout.toMillis() / 2e3;
    return ownSizes ? byTimeout : Math.min(byTimeout, sampling.callSeconds());
  }

  /** Returns why a size is skipped whose forecast is beyond {@link #callSeconds}. */
  String tooSlow(double forecastSeconds) {
    return "too slow: one call would take about %s, and the limit is %s; %s"
        .formatted(
            Units.seconds(forecastSeconds),
            Units.seconds(callSeconds()),
            ownSizes ? "raise --timeout" : "name the size with --sizes");
  }
}
