package org.crossmul.harness.timing;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.results.CallProfile;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Verdict.Termination;
import org.jspecify.annotations.Nullable;

/** What a fork answers to a {@link ForkTask}. */
public sealed interface Measurement extends Serializable {
  /**
   * The workload is warm.
   *
   * @param quiet false if its threads went on running afterwards
   */
  record Ready(boolean quiet) implements Measurement {}

  /**
   * One turn was taken.
   *
   * @param seconds of one call
   * @param busySeconds the CPU time that the fork used while it waited for this turn
   * @param quiet false if its threads went on running afterwards
   */
  record Turn(double seconds, double busySeconds, boolean quiet) implements Measurement {}

  /** No work was found outside the timed call. The details are on how the code was compiled. */
  record Audited(Map<String, String> details) implements Measurement {}

  /** Where the time and the allocation go. */
  record Profiled(CallProfile profile) implements Measurement {}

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

  /** The operation does not apply to this implementation or this input. */
  record Refused(String reason) implements Measurement {}

  /**
   * Its result is wrong, its work is not in the timed call, it threw, or it ended its worker.
   *
   * @param reason one line, such as "wrong result: …"
   */
  record Failed(String reason, List<String> stack, @Nullable Termination termination)
      implements Measurement {}
}
