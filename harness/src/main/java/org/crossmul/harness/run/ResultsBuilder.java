package org.crossmul.harness.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Platform;
import org.crossmul.harness.plan.PluginScan;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.plan.RunPlan.VerifyJob;
import org.crossmul.harness.timing.CalibrateTask;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Verdict.Termination;
import org.crossmul.reports.results.Workload;
import org.jspecify.annotations.Nullable;

/** What a run has found so far. Every planned timing is in it from the start, as pending. */
final class ResultsBuilder {
  private final RunPlan plan;
  private final Map<String, Environment> environments = new LinkedHashMap<>();
  private final Map<VerdictKey, Verdict> verdicts = new LinkedHashMap<>();
  private final Map<TimingKey, Timing> timings = new LinkedHashMap<>();
  private final List<Accuracy> accuracy = new ArrayList<>();
  private final List<LeafCount> leafCounts = new ArrayList<>();
  private @Nullable Double productNorm;

  private record VerdictKey(String engine, String operation) {}

  private record TimingKey(String engine, Workload workload) {}

  ResultsBuilder(RunPlan plan) {
    this.plan = plan;
    for (Platform platform : plan.engineSet().platforms()) {
      environments.put(platform.environment().id(), platform.environment());
    }
    for (BenchmarkCase benchmark : plan.benchmarks()) {
      ConfiguredEngine engine = benchmark.engine();
      put(engine.timing(benchmark.workload(), Timing.Status.PENDING, "not reached", List.of()));
    }
  }

  /** Takes over all that an earlier run of the same plan found. */
  void resume(Results earlier) {
    earlier.environments().forEach(environment -> environments.put(environment.id(), environment));
    earlier.verdicts().forEach(this::put);
    earlier.timings().stream().filter(t -> t.status() != Timing.Status.PENDING).forEach(this::put);
    accuracy.addAll(earlier.accuracy());
    leafCounts.addAll(earlier.leafCounts());
    Run.Input input = earlier.run().input();
    productNorm = input == null ? null : input.productNorm();
  }

  boolean hasVerdict(VerifyJob job) {
    return verdicts.containsKey(new VerdictKey(job.engine().name(), job.operation()));
  }

  /** Returns whether an engine has failed in this operation, or in the product that it rests on. */
  boolean hasFailed(ConfiguredEngine engine, String operation) {
    return Stream.of(operation, engine.product())
        .map(name -> verdicts.get(new VerdictKey(engine.name(), name)))
        .anyMatch(verdict -> verdict != null && verdict.status() == Verdict.Status.FAILED);
  }

  void add(ConfiguredEngine engine, VerifyJobRunner.JobResult outcome) {
    put(outcome.verdict());
    accuracy.addAll(outcome.accuracy());
    leafCounts.addAll(outcome.leafCounts());
    // The first engine's norm will do, until a componentwise one of the widest type replaces it.
    boolean accurate = engine.isClassical() && engine.type() == plan.engineSet().types().get(0);
    if (outcome.productNorm().isPresent() && (productNorm == null || accurate)) {
      productNorm = outcome.productNorm().getAsDouble();
    }
  }

  /** Fails an engine for a fault that was found outside its verification. */
  void fail(
      ConfiguredEngine engine, String operation, Check check, @Nullable Termination termination) {
    var earlier = Optional.ofNullable(verdicts.get(new VerdictKey(engine.name(), operation)));
    List<Check> checks = new ArrayList<>(earlier.map(Verdict::checks).orElse(List.of()));
    checks.add(check);
    put(
        new Verdict(
            engine.name(),
            operation,
            Verdict.Status.FAILED,
            termination,
            earlier.map(Verdict::seconds).orElse(0.0),
            checks,
            earlier.map(Verdict::findings).orElse(List.of())));
  }

  private void put(Verdict verdict) {
    verdicts.put(new VerdictKey(verdict.engine(), verdict.operation()), verdict);
  }

  Timing timing(BenchmarkCase benchmark) {
    return Objects.requireNonNull(
        timings.get(new TimingKey(benchmark.engine().name(), benchmark.workload())));
  }

  /**
   * Returns whether a benchmark case is still to be timed in its fork of this number, from 1. One
   * that a resumed run timed by another method keeps the forks that it has.
   */
  boolean needsFork(BenchmarkCase benchmark, int fork) {
    Timing timing = timing(benchmark);
    return (timing.status() == Timing.Status.PENDING || timing.ok())
        && Timing.TURNS.equals(timing.method())
        && timing.forks().size() < fork;
  }

  List<BenchmarkCase> needingFork(List<BenchmarkCase> benchmarks, int fork) {
    return benchmarks.stream().filter(benchmark -> needsFork(benchmark, fork)).toList();
  }

  int forks(BenchmarkCase benchmark) {
    return timing(benchmark).forks().size();
  }

  void update(BenchmarkCase benchmark, UnaryOperator<Timing> change) {
    put(change.apply(timing(benchmark)));
  }

  private void put(Timing timing) {
    timings.put(new TimingKey(timing.engine(), timing.workload()), timing);
  }

  /** Adds the yardstick's samples. The peak is the best reading, since noise only lowers it. */
  void calibrate(Platform platform, CalibrateTask.Reading reading) {
    Environment old = Objects.requireNonNull(environments.get(platform.environment().id()));

    environments.put(
        old.id(),
        new Environment(
            old.id(),
            old.cpu(),
            old.processors(),
            old.memoryBytes(),
            old.os(),
            old.jvmName(),
            old.jvmVersion(),
            Stream.concat(old.yardstickSeconds().stream(), reading.yardstickSeconds().stream())
                .toList(),
            best(old.peakGflopsPerCore(), reading.peakGflops()),
            old.warnings(),
            best(old.float32PeakGflopsPerCore(), reading.float32PeakGflops())));
  }

  private static @Nullable Double best(@Nullable Double peak, double reading) {
    return reading > (peak == null ? 0 : peak) ? Double.valueOf(reading) : peak;
  }

  @Nullable Double productNorm() {
    return productNorm;
  }

  Results build(Run run) {
    return new Results(
        run,
        List.copyOf(environments.values()),
        plan.engines().stream().map(ConfiguredEngine::toRecord).toList(),
        plan.engineSet().problems().stream().map(PluginScan.LoadProblem::toRecord).toList(),
        inPlanOrder(verdicts.values(), Verdict::engine, Verdict::operation),
        inPlanOrder(accuracy, Accuracy::engine, Accuracy::operation),
        List.copyOf(timings.values()),
        inPlanOrder(leafCounts, LeafCount::engine, count -> Results.MULTIPLY));
  }

  /** Verifications end in any order. */
  private <T> List<T> inPlanOrder(
      Collection<T> items, Function<T, String> engine, Function<T, String> operation) {
    List<String> engines = plan.engines().stream().map(ConfiguredEngine::name).toList();
    List<String> operations = plan.request().variants().stream().map(Variant::name).toList();
    return items.stream()
        .sorted(
            Comparator.comparing(operation.andThen(operations::indexOf))
                .thenComparing(engine.andThen(engines::indexOf)))
        .toList();
  }
}
