package org.crossmul.harness.timing;

import java.io.Serializable;
import org.crossmul.reports.results.Run.Effort;

/**
 * How much timing an effort affords.
 *
 * @param turns how many turns each fork takes on a workload, if its calls are short
 * @param fewestTurns how many it takes if its calls are long, but no longer than {@code
 *     callSeconds}
 * @param furtherTurns close rivals take up to this multiple of their turns, where there is much
 *     noise
 * @param forkSeconds a fork whose calls are long takes only as many turns as fit in this time
 * @param warmUpSeconds how long to wait for the compiler at most
 * @param callSeconds the longest call to start at a default size
 * @param furtherSeconds the most time for further forks of the engines that cannot yet be told
 *     apart
 * @param seriesSeconds no further fork is added that would take one operation and thread count,
 *     with its verification, beyond this time
 */
public record SamplingPlan(
    int turns,
    int fewestTurns,
    double furtherTurns,
    double forkSeconds,
    double warmUpSeconds,
    double callSeconds,
    double furtherSeconds,
    double seriesSeconds)
    implements Serializable {

  /** A run of many engines has time for fewer turns of each. */
  public static SamplingPlan of(Effort effort, int engines) {
    boolean many = isMany(engines);
    return switch (effort) {
      case QUICK -> new SamplingPlan(many ? 4 : 6, 1, 1, 0.2, 10, 0.25, 10, 14 + 3.0 * engines);
      case DEFAULT ->
          new SamplingPlan(
              many ? 8 : 12,
              many ? 1 : 3,
              many ? 1.5 : 2.5,
              many ? 0.3 : 0.4,
              10,
              many ? 0.5 : 0.75,
              many ? 100 : 45,
              defaultSeconds(engines));
      case THOROUGH -> new SamplingPlan(40, 1, 2.5, 4, 30, 10, 180, Double.POSITIVE_INFINITY);
    };
  }

  /**
   * Returns the forks that every engine gets, however long they take. Sizes that the user chose may
   * leave no time for further ones, and an interval needs two.
   */
  public static int leastForks(Effort effort, int engines, boolean ownSizes) {
    return switch (effort) {
      case QUICK -> engines > 6 ? 1 : 2;
      case DEFAULT -> ownSizes ? (isMany(engines) ? 2 : 3) : (isMany(engines) ? 1 : 2);
      case THOROUGH -> 5;
    };
  }

  /**
   * One's own engine beside two others is the run that people repeat, so that one is kept short.
   */
  private static double defaultSeconds(int engines) {
    return Math.max(22 + 18.0 * engines, Math.min(220, 76 + 55.0 * (engines - 3)));
  }

  private static boolean isMany(int engines) {
    return engines > 8;
  }

  /** Returns this plan with about this many seconds of turns for each fork. */
  public SamplingPlan withForkSeconds(double seconds) {
    int count = (int) (seconds * 1e9 / JmhLoop.ITERATION.toNanos());
    return new SamplingPlan(
        count, fewestTurns, 1, seconds, warmUpSeconds, callSeconds, furtherSeconds, seriesSeconds);
  }

  /** Returns the turns for calls of this length. */
  public int turnsFor(double secondsOfACall) {
    int fewest = secondsOfACall <= callSeconds ? fewestTurns : 1;
    return (int) Math.max(fewest, Math.min(turns, Math.round(forkSeconds / secondsOfACall)));
  }

  /** Returns about how long one fork spends on one workload. */
  public double likelySeconds() {
    return 0.3 + turns * 1.5 * JmhLoop.ITERATION.toNanos() / 1e9;
  }
}
