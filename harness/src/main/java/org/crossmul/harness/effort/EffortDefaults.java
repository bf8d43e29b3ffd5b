package org.crossmul.harness.effort;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.reports.results.Run.Effort;

/** Every default that depends on the effort. */
public record EffortDefaults(Effort effort) {
  /** With more engines than this, there is time for fewer turns and forks of each. */
  private static final int MANY_ENGINES = 8;

  public static EffortDefaults of(Effort effort) {
    return new EffortDefaults(effort);
  }

  /** Returns the limit on one call. */
  public Duration timeout() {
    return Duration.ofSeconds(pick(15, 30, 300));
  }

  /** Returns the sizes at which products are timed. */
  public List<Integer> productSizes() {
    return pick(
        List.of(32, 100, 256),
        List.of(32, 64, 100, 256, 500, 1024, 2048),
        List.of(32, 48, 64, 100, 128, 200, 256, 384, 512, 750, 1024, 2048, 4096));
  }

  /** Returns the sizes at which a reduction is timed; {@code top} is its largest by default. */
  public IntStream reductionSizes(int top) {
    return pick(
        IntStream.of(top / 8, top / 4, top / 2),
        IntStream.of(top / 8, top / 4, top / 2, top),
        IntStream.of(top / 16, top / 8, top / 4, top / 2, top, 2 * top));
  }

  /**
   * Returns the sizes of a reduction's check. The engine is first called at 17; odd sizes split
   * unevenly.
   */
  public IntStream checkSizes(int top) {
    return pick(
        IntStream.of(1, 2, 17, (2 * top / 3) | 1),
        IntStream.of(1, 2, 3, 5, 16, 17, 33, (top / 2) | 1, top),
        IntStream.concat(
            IntStream.rangeClosed(1, 20),
            IntStream.of(31, 32, 33, (top / 2) | 1, top, top + 1, 2 * top)));
  }

  /** Returns about how much heap the matrices of the verifier's largest case take. */
  public double largestCaseBytes() {
    return pick(16e6, 100e6, 200e6);
  }

  /** Returns about how long the verification of one engine's product takes. */
  public double verifySeconds() {
    return pick(2, 15, 40);
  }

  /**
   * Returns whether several verifications run at once. An engine that has all the cores gets
   * through more cases, and a race is more likely to show. Only a quick run, or one with several
   * engines and their timing still ahead, gives that up.
   */
  public boolean verifiesInParallel(int jobs, boolean timingFollows) {
    return pick(true, timingFollows && jobs > 2, false);
  }

  public SamplingPlan sampling(int engines) {
    boolean many = engines > MANY_ENGINES;
    // People most often repeat a run of their own engine and two others, so that run is short.
    double seconds = Math.max(22 + 18.0 * engines, Math.min(220, 76 + 55.0 * (engines - 3)));
    return pick(
        new SamplingPlan(many ? 4 : 6, 1, 1, 0.2, 10, 0.25, 10, 14 + 3.0 * engines),
        many
            ? new SamplingPlan(8, 1, 1.5, 0.3, 10, 0.5, 100, seconds)
            : new SamplingPlan(12, 3, 2.5, 0.4, 10, 0.75, 45, seconds),
        new SamplingPlan(40, 1, 2.5, 4, 30, 10, 180, Double.POSITIVE_INFINITY));
  }

  /** A gate's fork takes seconds to start, so fewer turns would add much noise and few pairs. */
  public SamplingPlan gateSampling() {
    return sampling(2).withForkSeconds(pick(0.4, 1.2, 1.2));
  }

  /**
   * Returns the forks that every engine gets, however long they take. Sizes that the user chose may
   * leave no time for further ones, and an interval needs two.
   */
  public int leastForks(int engines, boolean ownSizes) {
    return pick(engines > 6 ? 1 : 2, (engines > MANY_ENGINES ? 1 : 2) + (ownSizes ? 1 : 0), 5);
  }

  private <T> T pick(T quick, T standard, T thorough) {
    return switch (effort) {
      case QUICK -> quick;
      case DEFAULT -> standard;
      case THOROUGH -> thorough;
    };
  }
}
