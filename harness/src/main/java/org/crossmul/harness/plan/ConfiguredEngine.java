package org.crossmul.harness.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.reports.analysis.CoreUse;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.jspecify.annotations.Nullable;

/** One engine, with its options, on one JVM. */
public record ConfiguredEngine(EngineRef ref, Platform platform, EngineInfo info) {
  /** Has {@code worker}, which runs on the platform, configure and describe the engine. */
  public static ConfiguredEngine describe(
      EngineRef ref, int threads, Platform platform, Worker worker) {
    DescribeTask task = new DescribeTask(ref, threads);
    try {
      return new ConfiguredEngine(ref, platform, worker.call(task));
    } catch (WorkerFailure e) {
      var defect = new EngineInfo.Defect(e.reason(), e.termination().orElse(null));
      return new ConfiguredEngine(ref, platform, task.defective(defect));
    }
  }

  /** Returns how the results describe it. */
  public Engine toRecord() {
    return info.engine();
  }

  /** Returns what the results call it. */
  public String name() {
    return info.engine().name();
  }

  /** Returns its name for a message: in float32, with the type. */
  public String label() {
    return Labels.typed(name(), toRecord().type(), false);
  }

  public NumberType type() {
    return ref.type();
  }

  /** Returns the name of its product in the results. */
  public String product() {
    return Results.product(toRecord().type());
  }

  /** Returns its timing on a workload. A thread count in its spec prevails, and is noted. */
  public Timing timing(
      Workload workload, Timing.Status status, @Nullable String reason, List<Timing.Fork> forks) {
    String environment = platform.environment().id();
    return new Timing(
        name(), environment, workload, status, reason, ownThreads(), forks, Timing.TURNS, null);
  }

  private Map<String, String> ownThreads() {
    return EngineSpec.parse(ref.spec()).values(EngineOption.THREADS.key()).stream()
        .findFirst()
        .map(count -> Map.of(CoreUse.OWN_THREADS, count))
        .orElse(Map.of());
  }

  /** Returns why it takes no part in the reductions among these variants, if it declines shapes. */
  Optional<String> refusal(List<Variant> variants) {
    return variants.stream().flatMap(variant -> info.refusal(variant.name()).stream()).findFirst();
  }

  boolean isAvailable() {
    return info.engine().unavailable() == null;
  }

  /** Returns whether it promises the componentwise bound. */
  public boolean isClassical() {
    Engine.ErrorModel model = info.engine().errorModel();
    return model != null && model.kind() == Engine.Bound.COMPONENTWISE;
  }

  public ConfiguredEngine named(String name) {
    var e = info.engine();
    var renamed =
        new Engine(
            name,
            e.id(),
            e.spec(),
            e.source(),
            e.description(),
            e.kind(),
            e.errorModel(),
            e.exponent(),
            e.details(),
            e.obeysThreads(),
            e.unavailable(),
            e.type());
    return new ConfiguredEngine(
        ref,
        platform,
        new EngineInfo(
            renamed,
            info.options(),
            info.operations(),
            info.incomplete(),
            info.defect(),
            info.restriction()));
  }
}
