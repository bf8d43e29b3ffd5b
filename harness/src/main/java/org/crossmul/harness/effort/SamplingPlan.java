package org.crossmul.harness.effort;

import java.io.Serializable;
import java.time.Duration;

/**
 * How long and how often the engines of a run are timed.
 *
 * @param turns how many turns each fork takes on a workload, if its calls are short
 * @param fewestTurns how many it takes if its calls are long, but no longer than {@code
 *     callSeconds}
 * @param furtherTurns forks with close, noisy times take up to this multiple of their turns
 * @param forkSeconds a fork whose calls are long takes only as many turns as fit in this time
 * @param warmUpSeconds how long to wait for the compiler at most
 * @param callSeconds the longest call to start at a default size
 * @param furtherSeconds the most time for further forks of the engines that cannot yet be told
 *     apart
 * @param batchSeconds no further fork may take a batch, with its verification, beyond this time
 */
public record SamplingPlan(
    int turns,
    int fewestTurns,
    double furtherTurns,
    double forkSeconds,
    double warmUpSeconds,
    double callSeconds,
    double furtherSeconds,
    double batchSeconds)
    implements Serializable {

  /** A turn is one JMH iteration: as many whole calls as fill this time, and one at least. */
  public static final Duration TURN = Duration.ofMillis(20);

  /** Returns this plan with about this many seconds of turns for each fork. */
  SamplingPlan withForkSeconds(double seconds) {
    int count = (int) (seconds * 1e9 / TURN.toNanos());
    return new SamplingPlan(
        count, fewestTurns, 1, seconds, warmUpSeconds, callSeconds, furtherSeconds, batchSeconds);
  }

  /** Returns the turns for calls of this length. */
  public int turnsFor(double secondsOfACall) {
    int fewest = secondsOfACall <= callSeconds ? fewestTurns : 1;
    return (int) Math.max(fewest, Math.min(turns, Math.round(forkSeconds / secondsOfACall)));
  }

  /** Returns about how long one fork spends on one workload. */
  public double likelySeconds() {
    return 0.3 + turns * 1.5 * TURN.toNanos() / 1e9;
  }
}
