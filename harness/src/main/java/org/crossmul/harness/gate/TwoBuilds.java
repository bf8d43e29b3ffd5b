package org.crossmul.harness.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Spelling;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.console.Terminal;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Planner;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.roster.Roster;
import org.crossmul.harness.run.Sweep;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.Reports;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;

/** The gate on two builds of a plugin: verify the new one, then time both side by side. */
public final class TwoBuilds {
  private static final String BASE = " (base)";

  private final Request request;
  private final Plan base;
  private final Plan next;
  private final Thresholds thresholds;

  /** The decision, and the new build's verdicts with the timings of both. */
  public record Outcome(Decision decision, Results results) {}

  /** Checks all that can be checked before any long work. */
  public TwoBuilds(Request request, Roster base, Roster next, Thresholds thresholds) {
    if (!base.problems().isEmpty()) {
      throw new UsageException(base.problems().get(0).message());
    }
    List<Engine> engines =
        Stream.concat(base.entrants().stream(), next.entrants().stream())
            .map(entrant -> entrant.profile().engine())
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
    if (this.base.exams().isEmpty() && this.next.exams().isEmpty()) {
      throw new UsageException(
          "neither build has an engine that can run as asked; see 'crossmul engines --plugin'");
    }
  }

  /** Runs the gate; {@code budget} limits the timing. */
  public Outcome run(
      Optional<Duration> budget, Sweep.Provenance provenance, Workers workers, Terminal terminal) {
    terminal.say("verifying the base for its accuracy");
    Results before =
        verify(new Sweep(base.withoutCells(), provenance).withoutYardstick(), workers, terminal);
    terminal.say("verifying the new build");
    Results after = verify(new Sweep(next.withoutCells(), provenance), workers, terminal);
    Findings findings = Findings.between(before, after, false);
    Reports.failedEngines(before)
        .forEach(
            name -> findings.notes().add("the base of " + name + " is wrong, so it is not timed"));

    List<Plan.Cell> cells =
        next.cells().stream().filter(c -> canBeTimed(c, before, after)).toList();
    List<Duel> duels = duels(cells, workers);
    budget.map(Budget::of).orElse(Budget.forCells(cells.size())).spend(duels, terminal);
    duels.forEach(duel -> findings.failures().addAll(duel.failures()));
    List<Row> rows = duels.stream().flatMap(Duel::rows).toList();
    String method = "the builds took turns in pairs of forks";
    return new Outcome(
        new Decision(findings, rows, method, request.strict()),
        withTimings(after, rows, duels.stream().flatMap(Duel::timings).toList()));
  }

  private static Results verify(Sweep sweep, Workers workers, Terminal terminal) {
    Results results = sweep.run(workers, terminal, soFar -> {});
    workers.checkNotCancelled();
    return results;
  }

  private static boolean canBeTimed(Plan.Cell cell, Results before, Results after) {
    return Stream.of(before, after)
        .map(results -> results.verdict(cell.entrant().name(), cell.workload().operation()))
        .allMatch(verdict -> verdict.filter(v -> v.status() != Verdict.Status.FAILED).isPresent());
  }

  private List<Duel> duels(List<Plan.Cell> cells, Workers workers) {
    PairedRule rule = new PairedRule(cells.size());
    return Plan.grouped(cells, cell -> List.of(cell.entrant().name(), cell.series()))
        .values()
        .stream()
        .map(
            series -> {
              Entrant entrant = series.get(0).entrant();
              var workloads = series.stream().map(Plan.Cell::workload).toList();
              return new Duel(
                  baseOf(entrant.name()), entrant, workloads, thresholds, rule, request, workers);
            })
        .toList();
  }

  private Entrant baseOf(String name) {
    return base.entrants().stream()
        .filter(e -> e.name().equals(name))
        .findFirst()
        .orElseThrow()
        .named(name + BASE);
  }

  private Results withTimings(Results verified, List<Row> rows, List<Timing> timings) {
    List<Engine> engines = new ArrayList<>(verified.engines());
    rows.stream()
        .map(Row::engine)
        .distinct()
        .forEach(name -> engines.add(baseOf(name).profile().engine()));

    return new Results(
        verified.run(),
        verified.environments(),
        engines,
        verified.loadFailures(),
        verified.verdicts(),
        verified.accuracy(),
        timings,
        verified.leafCounts());
  }
}
