package org.crossmul.reports.analysis;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** Compares the cores that an engine kept busy with the threads that it was given. */
public final class CoreUse {
  /**
   * The key of a timing's detail that holds the thread count where the engine's spec has its own.
   */
  public static final String OWN_THREADS = "threads in its spec";

  /** What the compiler and the collector may add to the cores that an engine keeps busy. */
  private static final double SPARE_CORES = 0.4;

  /** One thread of an engine and the JVM's own threads keep at most this many cores busy. */
  private static final double ONE_CORE = 1.15;

  /** A product of this volume, m·k·n, is worth sharing among threads in every library. */
  static final double WORTH_THREADS = 1e8;

  private CoreUse() {}

  /** Returns a warning if the cores used contradict the thread count. */
  public static Optional<String> warning(Results results, Engine engine) {
    List<Timing> timings =
        results.timings().stream()
            .filter(EngineKey.of(engine)::ran)
            .filter(t -> t.ok() && t.coresUsed().isPresent())
            .toList();
    String why =
        engine.obeysThreads()
            ? ", so it does not keep to its thread count."
            : "; it takes no thread count.";
    return timings.stream()
        .filter(timing -> cores(timing) > threads(timing) + SPARE_CORES)
        .max(comparingDouble(timing -> cores(timing) - threads(timing)))
        .map(timing -> describe(timing) + why)
        .or(() -> engine.obeysThreads() ? fewer(results, timings) : Optional.empty());
  }

  /** Warns if even the busiest of the large products ran on one core. */
  private static Optional<String> fewer(Results results, List<Timing> timings) {
    return timings.stream()
        .filter(t -> t.gflops().isPresent() && t.workload().shape().volume() >= WORTH_THREADS)
        .filter(t -> threads(t) > 1)
        .filter(
            t -> results.environment(t.environment()).stream().anyMatch(e -> e.processors() > 1))
        .max(comparingDouble(CoreUse::cores))
        .filter(timing -> cores(timing) <= ONE_CORE)
        .map(
            t ->
                describe(t)
                    + ", so its threads did not run side by side, or other programs had the cores.");
  }

  /** Returns the thread count that the engine was given. */
  static int threads(Timing timing) {
    String own = timing.details().getOrDefault(OWN_THREADS, "");
    return own.matches("[0-9]{1,6}") ? Integer.parseInt(own) : timing.workload().threads();
  }

  private static double cores(Timing timing) {
    return timing.coresUsed().orElseThrow();
  }

  private static String describe(Timing timing) {
    return "given %s, it kept %s cores busy at %s"
        .formatted(
            Text.count(threads(timing), "thread"),
            Units.decimals(cores(timing), 1),
            Labels.size(timing.workload().shape()));
  }
}
