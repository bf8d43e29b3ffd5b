package org.crossmul.harness.timing;

import java.io.Serializable;
import org.crossmul.reports.results.Run.Effort;

/**
 * How long one fork spends on one workload.
 *
 * @param samples the JMH iterations that are kept
 * @param sampleSeconds the length of an iteration, which always holds one whole call at least
 * @param warmUpSeconds how long to wait for the compiler at most
 */
public record Pace(int samples, double sampleSeconds, double warmUpSeconds)
    implements Serializable {
  /** Beside a call this long, the cost of a first call is lost in the noise. */
  private static final double VERY_LONG_SECONDS = 5;

  public static Pace of(Effort effort) {
    return switch (effort) {
      case QUICK -> new Pace(3, 0.03, 10);
      case DEFAULT -> new Pace(3, 0.04, 10);
      case THOROUGH -> new Pace(5, 0.2, 30);
    };
  }

  /** One iteration warms JMH's own loop and thread, and touches the trial's memory. */
  int warmUpsFor(double callSeconds) {
    return callSeconds > VERY_LONG_SECONDS ? 0 : 1;
  }

  /** A call that fills many iterations' time by itself gets fewer samples, but one at least. */
  int samplesFor(double callSeconds) {
    double affordable = 4 * samples * sampleSeconds / callSeconds;
    return (int) Math.max(1, Math.min(samples, affordable));
  }
}
