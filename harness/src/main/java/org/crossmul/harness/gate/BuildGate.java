package org.crossmul.harness.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.Planner;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.run.PlanRunner;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.SpeedLimit;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Verdict;

/** The gate on two builds of a plugin: verify the new one, then time both side by side. */
public final class BuildGate {
  private static final String BASE = " (base)";

  private final Request request;
  private final RunPlan base;
  private final RunPlan next;
  private final Thresholds thresholds;

  /** The decision, and the new build's verdicts with the timings of both. */
  public record GateResult(Decision decision, Results results) {}

  /** Checks all that can be checked before any long work. */
  public BuildGate(Request request, EngineSet base, EngineSet next, Thresholds thresholds) {
    if (!base.problems().isEmpty()) {
      throw new UsageException(base.problems().get(0).message());
    }
    List<Engine> engines =
        Stream.concat(base.engines().stream(), next.engines().stream())
            .map(ConfiguredEngine::toRecord)
            .toList();
    List<String> ids = engines.stream().map(Engine::id).distinct().toList();
    for (EngineSpec spec : request.engines()) {
      if (!ids.contains(spec.id())) {
        throw new UsageException(
            "in the two builds: " + Spelling.unknown("engine", spec.id(), ids));
      }
    }
    thresholds.check(engines);
    this.request = request;
    // The base is verified only for its errors, to tell a loss of accuracy.
    this.base = Planner.planWhatFits(request.withEffort(Effort.QUICK), base);
    this.next = Planner.planWhatFits(request, next);
    this.thresholds = thresholds;
    boolean nothingRuns = this.base.verifyJobs().isEmpty() && this.next.verifyJobs().isEmpty();
    if (!this.next.refusals().isEmpty() && (nothingRuns || !request.engines().isEmpty())) {
      throw new UsageException(this.next.refusals().get(0) + "; use --ops multiply");
    }
    if (nothingRuns) {
      throw new UsageException(
          "neither build has an engine that can run as asked; see 'crossmul engines --plugin'");
    }
  }

  /** Runs the gate; {@code budget} limits the timing. */
  public GateResult run(
      Optional<Duration> budget,
      PlanRunner.Provenance provenance,
      Workers workers,
      Console console) {
    console.say("verifying the base for its accuracy");
    PlanRunner ofBase = new PlanRunner(base.withoutBenchmarks(), provenance).withoutYardstick();
    Results before = verify(ofBase, workers, console);
    console.say("verifying the new build");
    Results after = verify(new PlanRunner(next.withoutBenchmarks(), provenance), workers, console);
    Findings findings = Findings.between(before, after, false);
    findings.notes().addAll(after.run().notes());
    before.verdicts().stream()
        .filter(verdict -> verdict.status() == Verdict.Status.FAILED)
        .map(verdict -> Labels.typed(verdict.engine(), Results.typeOf(verdict.operation()), false))
        .distinct()
        .forEach(
            name -> findings.notes().add("the base of " + name + " is wrong, so it is not timed"));

    List<BenchmarkCase> benchmarks =
        next.benchmarks().stream().filter(c -> passed(c, before) && passed(c, after)).toList();
    List<BuildComparison> comparisons = comparisons(benchmarks, workers);
    budget
        .map(GateBudget::of)
        .orElse(GateBudget.forBenchmarks(benchmarks.size()))
        .spend(comparisons, console);
    comparisons.forEach(comparison -> findings.failures().addAll(comparison.failures()));
    List<GateRow> rows = comparisons.stream().flatMap(BuildComparison::rows).toList();
    String method = "the builds took turns in pairs of forks";
    Results timed = withTimings(after, comparisons);
    List<String> warnings = request.strict() ? findings.failures() : findings.notes();
    findings.noteDeclinedSizes(timed, request.strict());
    for (Engine engine : after.engines()) {
      SpeedLimit.warning(timed, engine)
          .ifPresent(
              why -> warnings.add(Labels.typed(engine.name(), engine.type(), false) + ": " + why));
    }
    return new GateResult(new Decision(findings, rows, method, request.strict()), timed);
  }

  private static Results verify(PlanRunner runner, Workers workers, Console console) {
    Results results = runner.run(workers, console, soFar -> {});
    workers.checkNotCancelled();
    return results;
  }

  private static boolean passed(BenchmarkCase benchmark, Results results) {
    return results
        .verdict(benchmark.engine().name(), benchmark.workload().operation())
        .filter(verdict -> verdict.status() != Verdict.Status.FAILED)
        .isPresent();
  }

  private List<BuildComparison> comparisons(List<BenchmarkCase> benchmarks, Workers workers) {
    PairedRule rule = new PairedRule(benchmarks.size());
    List<BuildComparison> comparisons = new ArrayList<>();
    for (var cases :
        RunPlan.grouped(benchmarks, c -> List.of(c.engine().name(), c.batch())).values()) {
      ConfiguredEngine engine = cases.get(0).engine();
      var workloads = cases.stream().map(BenchmarkCase::workload).toList();
      comparisons.add(
          new BuildComparison(
              baseOf(engine.name(), engine.toRecord().type()),
              engine,
              workloads,
              thresholds,
              rule,
              request,
              workers));
    }
    return comparisons;
  }

  private ConfiguredEngine baseOf(String name, Engine.Type type) {
    return base.engines().stream()
        .filter(e -> e.name().equals(name) && e.toRecord().type() == type)
        .findFirst()
        .orElseThrow()
        .named(name + BASE);
  }

  private static Results withTimings(Results verified, List<BuildComparison> comparisons) {
    List<Engine> engines = new ArrayList<>(verified.engines());
    comparisons.stream().map(BuildComparison::baseEngine).distinct().forEach(engines::add);

    return new Results(
        verified.run(),
        verified.environments(),
        engines,
        verified.loadFailures(),
        verified.verdicts(),
        verified.accuracy(),
        comparisons.stream().flatMap(BuildComparison::timings).toList(),
        verified.leafCounts());
  }
}
