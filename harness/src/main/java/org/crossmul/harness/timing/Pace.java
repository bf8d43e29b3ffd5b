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
  public static Pace of(Effort effort) {
    return switch (effort) {
      case QUICK -> new Pace(3, 0.03, 10);
      case DEFAULT -> new Pace(3, 0.04, 10);
      case THOROUGH -> new Pace(5, 0.2, 30);
    };
  }

  /** A call that fills many iterations' time by itself gets fewer samples, but one at least. */
  int samplesFor(double callSeconds) {
    double affordable = 4 * samples * sampleSeconds / callSeconds;
    return (int) Math.max(1, Math.min(samples, affordable));
  }
}
