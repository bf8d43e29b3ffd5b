package org.crossmul.harness.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.plan.RunPlan.VerifyJob;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.reports.analysis.Labels;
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

  /** Plans for the engines that can run, even if there are none. */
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
    List<VerifyJob> verifyJobs = new ArrayList<>();
    List<BenchmarkCase> benchmarks = new ArrayList<>();
    for (Variant variant : request.variants()) {
      var able = running.stream().filter(engine -> engine.info().supports(variant.name())).toList();
      if (request.verifying().isPresent()) {
        able.forEach(engine -> verifyJobs.add(new VerifyJob(engine, variant.name())));
      }
      for (Workload workload : workloads(variant, sizes(variant, able))) {
        able.forEach(engine -> benchmarks.add(new BenchmarkCase(engine, workload)));
      }
    }
    Optional<String> baseline =
        request.timing().flatMap(t -> baseline(t.baseline(), running)).map(ConfiguredEngine::name);
    EffortDefaults defaults = EffortDefaults.of(request.effort());
    int leastForks = defaults.leastForks(RunPlan.countNames(running), request.hasOwnSizes());
    int forks = request.timing().flatMap(Request.Timing::forks).orElse(leastForks);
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
    for (Variant variant : request.variants()) {
      for (Shape shape : request.sizesOf(variant)) {
        variant.checkSize(shape);
        double needed = variant.bytesNeeded(shape);
        // A default size that does not fit is skipped instead.
        if (needed > heap && request.hasOwnSizes()) {
          throw new UsageException(
              String.format(
                  Locale.ROOT,
                  "%s at size %s needs about %.2f GB of memory, and the heap holds %.2f GB;"
                      + " choose a smaller size, or start java with a larger -Xmx",
                  Labels.operation(variant.name(), false),
                  shape,
                  needed / 1e9,
                  heap / 1e9));
        }
      }
    }
  }

  /** If none of the user's plugins loads, minutes on the built-in engines would be wasted. */
  private void checkNamedPlugins() {
    List<PluginScan.LoadProblem> named =
        engineSet.problems().stream().filter(PluginScan.LoadProblem::named).toList();
    Predicate<ConfiguredEngine> isUsers =
        engine -> engine.ref().entry().plugin().origin() == Plugin.Origin.NAMED;
    if (!named.isEmpty()
        && named.stream().noneMatch(PluginScan.LoadProblem::fatal)
        && engineSet.engines().stream().noneMatch(isUsers)) {
      throw new UsageException(
          named.stream().map(PluginScan.LoadProblem::message).collect(Collectors.joining("\n")));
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
        throw new UsageException(
            engine.label() + " is unavailable: " + info.engine().unavailable());
      }
      Optional<String> refusal = engine.refusal(request.variants());
      if (refusal.isPresent()) {
        throw new UsageException(refusal.get() + "; leave it out, or use --ops multiply");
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
        || request.variants().stream().anyMatch(v -> engine.info().supports(v.name()));
  }

  /** An engine that declines most default sizes adds some that it takes, for all to run. */
  private List<Shape> sizes(Variant variant, List<ConfiguredEngine> engines) {
    List<Shape> sizes = request.sizesOf(variant);
    if (request.hasOwnSizes() || !Results.isProduct(variant.name())) {
      return sizes;
    }
    Stream<Shape> further =
        engines.stream().flatMap(engine -> engine.info().restriction().furtherSizes(sizes));
    return Stream.concat(sizes.stream(), further).distinct().sorted().toList();
  }

  private List<Workload> workloads(Variant variant, List<Shape> sizes) {
    boolean product = Results.isProduct(variant.name());
    List<Layout> layouts =
        request.timing().map(t -> product ? t.layouts() : List.of(Layout.PLAIN)).orElse(List.of());
    List<Workload> workloads = new ArrayList<>();
    for (int threads : request.threads()) {
      for (Shape shape : sizes) {
        layouts.forEach(l -> workloads.add(new Workload(variant.name(), shape, threads, l)));
      }
    }
    return workloads;
  }

  private static Optional<ConfiguredEngine> baseline(
      Optional<String> wanted, List<ConfiguredEngine> engines) {
    if (wanted.isEmpty()) {
      Stream<ConfiguredEngine> usual = BASELINES.stream().flatMap(id -> matching(id, engines));
      return Stream.concat(usual, engines.stream()).findFirst();
    }
    Optional<ConfiguredEngine> found = matching(wanted.get(), engines).findFirst();
    if (found.isEmpty()) {
      List<String> names = engines.stream().map(ConfiguredEngine::name).distinct().toList();
      throw new UsageException(Spelling.unknown("baseline", wanted.get(), names));
    }
    return found;
  }

  private static Stream<ConfiguredEngine> matching(String text, List<ConfiguredEngine> engines) {
    return engines.stream()
        .filter(engine -> engine.name().equals(text) || engine.toRecord().spec().equals(text));
  }

  /** A shard also times the baseline on each of its workloads, to compare on one machine. */
  private static List<BenchmarkCase> shareOf(
      List<BenchmarkCase> benchmarks, Shard shard, Optional<String> baseline) {
    Predicate<BenchmarkCase> isBaseline = c -> baseline.equals(Optional.of(c.engine().name()));
    Set<Workload> compared = workloadsOf(benchmarks.stream().filter(isBaseline.negate()));
    Predicate<BenchmarkCase> isDealt = c -> !isBaseline.test(c) || !compared.contains(c.workload());
    Set<BenchmarkCase> mine =
        Set.copyOf(shard.shareOf(benchmarks.stream().filter(isDealt).toList()));
    Set<Workload> workloads = workloadsOf(mine.stream());
    return benchmarks.stream()
        .filter(c -> mine.contains(c) || (isBaseline.test(c) && workloads.contains(c.workload())))
        .toList();
  }

  private static Set<Workload> workloadsOf(Stream<BenchmarkCase> benchmarks) {
    return benchmarks.map(BenchmarkCase::workload).collect(Collectors.toSet());
  }

  private String fingerprint(
      List<VerifyJob> verifyJobs, List<BenchmarkCase> benchmarks, int forks) {
    List<Object> work =
        List.of(
            verifyJobs.stream().map(job -> job.engine().name() + " " + job.operation()).toList(),
            benchmarks.stream().map(c -> c.engine().name() + " " + describe(c.workload())).toList(),
            forks,
            request.verifying().flatMap(Request.Verifying::onlyCase).orElse(""),
            request.input().hash(),
            request.seed(),
            request.effort(),
            request.strict());
    return UUID.nameUUIDFromBytes(work.toString().getBytes(UTF_8)).toString();
  }

  private static String describe(Workload w) {
    return w.operation() + " " + w.shape() + " " + w.threads() + " " + w.layout();
  }
}
