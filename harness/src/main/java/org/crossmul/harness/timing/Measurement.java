package org.crossmul.harness.timing;

import java.io.Serializable;
import java.util.Map;
import org.crossmul.reports.results.Timing.Fork;

/** What one fork made of one workload. */
public sealed interface Measurement extends Serializable {
  /** It was timed, and its result is right. */
  record Timed(Fork fork, Map<String, String> details) implements Measurement {}

  /** It was not tried, since one call would take about this long. */
  record TooSlow(double forecastSeconds) implements Measurement {
    /** The key of the forecast, in seconds, among a skipped timing's details. */
    public static final String DETAIL = "forecast seconds";

    /** Returns whether it is slower than a measured time by more than a forecast can be wrong. */
    public boolean isFarBeyond(double seconds) {
      return forecastSeconds > 3 * seconds;
    }
  }

  /** The operation does not apply to this contender or this input. */
  record Refused(String reason) implements Measurement {}

  /** Its result is wrong. */
  record Wrong(String fault) implements Measurement {}
}
