package org.crossmul.reports.analysis;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Units;

/** Finds products that were faster than the machine's measured peak allows. */
public final class SpeedLimit {
  /** The peak is itself a measurement, and a busy machine reads it low. */
  private static final double TOLERANCE = 1.25;

  private SpeedLimit() {}

  /**
   * Returns a warning if an engine beat the peak, in its type, of the cores that it used, even
   * allowing for the operations that its declared exponent could save. It is not a failure, since
   * matrix units and GPUs exist.
   */
  public static Optional<String> warning(Results results, Engine engine) {
    return results.timings().stream()
        .filter(EngineKey.of(engine)::ran)
        .filter(timing -> timing.gflops().isPresent())
        .map(timing -> new Excess(timing, limit(results, engine, timing)))
        .filter(excess -> excess.factor() > TOLERANCE)
        .max(comparingDouble(Excess::factor))
        .map(Excess::describe);
  }

  private static double limit(Results results, Engine engine, Timing timing) {
    Environment machine = results.environment(timing.environment()).orElse(null);
    Double peak = machine == null ? null : machine.peakGflopsPerCore(engine.type());
    if (machine == null || peak == null) {
      return Double.NaN;
    }
    double wanted = Math.max(timing.workload().threads(), Math.ceil(timing.coresUsed().orElse(1)));
    Shape shape = timing.workload().shape();
    double saving =
        Math.pow(
            Math.min(shape.k(), Math.min(shape.m(), shape.n())),
            3 - Math.max(2, requireNonNullElse(engine.exponent(), 3.0)));
    return peak * Math.min(wanted, machine.processors()) * Math.max(1, saving);
  }

  private record Excess(Timing timing, double limit) {
    double factor() {
      return timing.gflops().orElseThrow() / limit;
    }

    String describe() {
      return "%s GFLOPS at %s is beyond the %s that the measured peak and its declared exponent allow. Unless it has a matrix unit or skips zeros, some of its work was not timed."
          .formatted(
              Units.figure(timing.gflops().orElseThrow()),
              Labels.size(timing.workload().shape()),
              Units.figure(limit));
    }
  }
}
