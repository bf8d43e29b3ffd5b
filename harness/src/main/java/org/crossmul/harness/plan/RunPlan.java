package org.crossmul.harness.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crossmul.reports.results.Workload;

/**
 * Everything that one run, or one shard of it, will do.
 *
 * @param engines those of all shards, the unavailable ones included
 * @param forks the least number of forks for each benchmark case
 * @param baseline the name of the engine that speeds are relative to
 * @param fingerprint equal for all shards and repeats of the same work
 */
public record RunPlan(
    Request request,
    EngineSet engineSet,
    List<ConfiguredEngine> engines,
    List<VerifyJob> verifyJobs,
    List<BenchmarkCase> benchmarks,
    int forks,
    Optional<String> baseline,
    Shard shard,
    String fingerprint) {

  /** One engine to verify in one operation. */
  public record VerifyJob(ConfiguredEngine engine, String operation) {}

  /** One engine to time on one workload. */
  public record BenchmarkCase(ConfiguredEngine engine, Workload workload) {
    /** Returns the key of its batch: the cases of one variant and thread count. */
    public String batch() {
      return workload.operation() + " on " + workload.threads();
    }
  }

  /** Returns whether the user set the number of forks. Otherwise close engines get further ones. */
  public boolean hasOwnForks() {
    return request.timing().flatMap(Request.Timing::forks).isPresent();
  }

  /** Returns why each engine that declines shapes is left out of the reductions. */
  public List<String> refusals() {
    return engineSet.engines().stream()
        .flatMap(engine -> engine.refusal(request.variants()).stream())
        .toList();
  }

  /** Returns the verification alone. */
  public RunPlan withoutBenchmarks() {
    return new RunPlan(
        request,
        engineSet,
        engines,
        verifyJobs,
        List.of(),
        0,
        Optional.empty(),
        shard,
        fingerprint);
  }

  /** Returns the engines of some benchmark cases, each once. */
  public static List<ConfiguredEngine> enginesOf(List<BenchmarkCase> benchmarks) {
    return benchmarks.stream().map(BenchmarkCase::engine).distinct().toList();
  }

  /** Counts engines, and one that runs in both number types once: the types are timed apart. */
  public static int countNames(List<ConfiguredEngine> engines) {
    return (int) engines.stream().map(ConfiguredEngine::name).distinct().count();
  }

  /** Groups benchmark cases, keeping their order. */
  public static <K> Map<K, List<BenchmarkCase>> grouped(
      List<BenchmarkCase> benchmarks, Function<BenchmarkCase, K> key) {
    return benchmarks.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
