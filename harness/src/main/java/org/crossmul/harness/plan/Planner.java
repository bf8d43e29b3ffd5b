package org.crossmul.harness.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.plan.RunPlan.VerifyJob;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.results.Workload.Layout;

/** Turns a request and an engine set into a plan, or refuses them. */
public final class Planner {
  /** Without {@code --baseline}, the first of these that takes part, or else the first engine. */
  private static final List<String> BASELINES = List.of("openblas", "vector");

  private final Request request;
  private final EngineSet engineSet;

  private Planner(Request request, EngineSet engineSet) {
    this.request = request;
    this.engineSet = engineSet;
  }

  public static RunPlan plan(Request request, EngineSet engineSet, Shard shard) {
    Planner planner = new Planner(request, engineSet);
    if (request.engines().isEmpty()) {
      planner.checkNamedPlugins();
    } else {
      planner.checkNamedEngines();
    }
    RunPlan plan = planner.plan(shard);
    if (plan.engines().stream().noneMatch(ConfiguredEngine::isAvailable)) {
      throw new UsageException("no engine can run here; see 'crossmul engines'");
    }
    return plan;
  }

  /** Plans for those of the engine set that can run, however few. */
  public static RunPlan planWhatFits(Request request, EngineSet engineSet) {
    return new Planner(request, engineSet).plan(Shard.WHOLE);
  }

  private RunPlan plan(Shard shard) {
    checkMemory();
    List<ConfiguredEngine> engines =
        engineSet.engines().stream()
            .filter(engine -> !engine.info().incomplete() && takesPart(engine))
            .toList();
    List<ConfiguredEngine> running =
        engines.stream().filter(ConfiguredEngine::isAvailable).toList();
    List<VerifyJob> verifyJobs = request.verifying().isPresent() ? verifyJobs(running) : List.of();
    List<BenchmarkCase> benchmarks = benchmarks(running);
    Optional<String> baseline =
        request.timing().flatMap(t -> baseline(t.baseline(), running)).map(ConfiguredEngine::name);
    int forks =
        request
            .timing()
            .flatMap(Request.Timing::forks)
            .orElse(
                EffortDefaults.of(request.effort())
                    .leastForks(running.size(), request.hasOwnSizes()));
    return new RunPlan(
        request,
        engineSet,
        engines,
        shard.shareOf(verifyJobs),
        shareOf(benchmarks, shard, baseline),
        forks,
        baseline,
        shard,
        fingerprint(verifyJobs, benchmarks, forks));
  }

  private void checkMemory() {
    long heap = engineSet.platforms().stream().mapToLong(Platform::heapBytes).min().orElseThrow();
    for (Variant operation : request.operations()) {
      for (Shape shape : request.sizesOf(operation)) {
        operation.checkSize(shape);
        double needed = operation.bytesNeeded(shape);
        // A default size that does not fit is skipped instead.
        if (needed > heap && request.hasOwnSizes()) {
          throw new UsageException(
              String.format(
                  Locale.ROOT,
                  "%s at size %s needs about %.2f GB of memory, and the heap holds %.2f GB;"
                      + " choose a smaller size, or start java with a larger -Xmx",
                  operation.name(),
                  shape,
                  needed / 1e9,
                  heap / 1e9));
        }
      }
    }
  }

  /** Minutes on the built-in engines are not what someone wants whose own plugin did not load. */
  private void checkNamedPlugins() {
    List<PluginScan.Problem> named =
        engineSet.problems().stream().filter(PluginScan.Problem::named).toList();
    if (!named.isEmpty()
        && named.stream().noneMatch(PluginScan.Problem::fatal)
        && !engineSet.hasNamedPlugin()) {
      throw new UsageException(
          named.stream().map(PluginScan.Problem::message).collect(Collectors.joining("\n")));
    }
  }

  private void checkNamedEngines() {
    for (ConfiguredEngine engine : engineSet.engines()) {
      EngineInfo info = engine.info();
      if (info.incomplete()) {
        var option = info.options().stream().filter(o -> o.defaultValue() == null).toList().get(0);
        throw new UsageException(
            "%s needs an option: write %s:%s=... (%s)"
                .formatted(engine.name(), info.engine().id(), option.key(), option.description()));
      }
      if (!engine.isAvailable()) {
        throw new UsageException(engine.name() + " is unavailable: " + info.engine().unavailable());
      }
      if (!takesPart(engine)) {
        throw new UsageException(
            "%s offers only %s; name one with --ops"
                .formatted(engine.name(), info.operations().stream().sorted().toList()));
      }
    }
  }

  private boolean takesPart(ConfiguredEngine engine) {
    return engine.info().defect() != null
        || request.operations().stream().anyMatch(op -> engine.info().supports(op.name()));
  }

  private List<VerifyJob> verifyJobs(List<ConfiguredEngine> engines) {
    List<VerifyJob> verifyJobs = new ArrayList<>();
    for (Variant operation : request.operations()) {
      in(operation, engines)
          .forEach(engine -> verifyJobs.add(new VerifyJob(engine, operation.name())));
    }
    return verifyJobs;
  }

  private List<BenchmarkCase> benchmarks(List<ConfiguredEngine> engines) {
    List<BenchmarkCase> benchmarks = new ArrayList<>();
    for (Variant operation : request.operations()) {
      for (Workload workload : workloads(operation)) {
        in(operation, engines)
            .forEach(engine -> benchmarks.add(new BenchmarkCase(engine, workload)));
      }
    }
    return benchmarks;
  }

  private static Stream<ConfiguredEngine> in(Variant operation, List<ConfiguredEngine> engines) {
    return engines.stream().filter(engine -> engine.info().supports(operation.name()));
  }

  private List<Workload> workloads(Variant operation) {
    List<Layout> layouts =
        request
            .timing()
            .map(
                t ->
                    operation.name().equals(Results.MULTIPLY) ? t.layouts() : List.of(Layout.PLAIN))
            .orElse(List.of());
    List<Workload> workloads = new ArrayList<>();
    for (int threads : request.threads()) {
      for (Shape shape : request.sizesOf(operation)) {
        layouts.forEach(l -> workloads.add(new Workload(operation.name(), shape, threads, l)));
      }
    }
    return workloads;
  }

  private static Optional<ConfiguredEngine> baseline(
      Optional<String> wanted, List<ConfiguredEngine> engines) {
    if (wanted.isPresent()) {
      List<String> names = engines.stream().map(ConfiguredEngine::name).toList();
      return Optional.of(
          find(wanted.get(), engines)
              .orElseThrow(
                  () -> new UsageException(Spelling.unknown("baseline", wanted.get(), names))));
    }
    return Stream.concat(
            BASELINES.stream().flatMap(id -> find(id, engines).stream()), engines.stream())
        .findFirst();
  }

  private static Optional<ConfiguredEngine> find(
      String nameOrSpec, List<ConfiguredEngine> engines) {
    return engines.stream()
        .filter(
            engine ->
                engine.name().equals(nameOrSpec) || engine.toRecord().spec().equals(nameOrSpec))
        .findFirst();
  }

  /** A shard also times the baseline on each of its workloads, to compare on one machine. */
  private static List<BenchmarkCase> shareOf(
      List<BenchmarkCase> benchmarks, Shard shard, Optional<String> baseline) {
    Set<BenchmarkCase> baselines =
        benchmarks.stream()
            .filter(benchmark -> baseline.equals(Optional.of(benchmark.engine().name())))
            .collect(Collectors.toSet());
    List<BenchmarkCase> others =
        benchmarks.stream().filter(benchmark -> !baselines.contains(benchmark)).toList();
    Set<Workload> shared = others.stream().map(BenchmarkCase::workload).collect(Collectors.toSet());
    List<BenchmarkCase> dealt =
        benchmarks.stream()
            .filter(
                benchmark ->
                    !baselines.contains(benchmark) || !shared.contains(benchmark.workload()))
            .toList();
    Set<BenchmarkCase> mine = Set.copyOf(shard.shareOf(dealt));
    Set<Workload> workloads =
        mine.stream().map(BenchmarkCase::workload).collect(Collectors.toSet());
    return benchmarks.stream()
        .filter(
            c -> mine.contains(c) || (baselines.contains(c) && workloads.contains(c.workload())))
        .toList();
  }

  private String fingerprint(
      List<VerifyJob> verifyJobs, List<BenchmarkCase> benchmarks, int forks) {
    List<Object> sweep =
        List.of(
            verifyJobs.stream().map(job -> job.engine().name() + " " + job.operation()).toList(),
            benchmarks.stream()
                .map(benchmark -> benchmark.engine().name() + " " + describe(benchmark))
                .toList(),
            forks,
            request.verifying().flatMap(Request.Verifying::onlyCase).orElse(""),
            request.input().hash(),
            request.seed(),
            request.effort(),
            request.strict());
    return UUID.nameUUIDFromBytes(sweep.toString().getBytes(UTF_8)).toString();
  }

  private static String describe(BenchmarkCase benchmark) {
    Workload w = benchmark.workload();
    return w.operation() + " " + w.shape() + " " + w.threads() + " " + w.layout();
  }
}
