package org.crossmul.harness.gate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;

/** The gate on two result files. */
public final class ResultsGate {
  private final Results base;
  private final Results next;
  private final Set<String> obstacles = new LinkedHashSet<>();

  private ResultsGate(Results base, Results next) {
    this.base = base;
    this.next = next;
  }

  public static Decision compare(
      Results base, Results next, Thresholds thresholds, boolean strict) {
    thresholds.check(Stream.concat(base.engines().stream(), next.engines().stream()).toList());
    ResultsGate gate = new ResultsGate(base, next);
    Findings findings = Findings.between(base, next, true);
    List<GateRow> rows = gate.rows(thresholds);
    findings.notes().addAll(gate.obstacles);
    findings.noteDeclinedSizes(next, strict);
    for (Timing before : base.timings()) {
      Workload workload = before.workload();
      String where = Labels.operation(workload.operation(), false) + " at size " + workload.shape();
      if (before.ok() && gate.hasBecomeTooSlow(before)) {
        findings.failures().add(before.engine() + " has become too slow to time in " + where);
      } else if (before.ok() && gate.counterpart(before).filter(Timing::declined).isPresent()) {
        findings
            .failures()
            .add(before.engine() + " now declines " + where + ", which the base took");
      }
    }
    return new Decision(findings, rows, "each time is divided by its run's yardstick", strict);
  }

  private List<GateRow> rows(Thresholds thresholds) {
    List<Timing> timed =
        base.timings().stream()
            .filter(t -> t.ok() && next.engine(t.engine(), t.workload().type()).isPresent())
            .toList();
    List<Timing> comparable = timed.stream().filter(t -> obstacle(t).isEmpty()).toList();
    List<Ratio> changes = YardstickRule.changes(comparable.stream().map(this::sample).toList());
    List<GateRow> rows = new ArrayList<>();
    for (Timing before : timed) {
      int index = comparable.indexOf(before);
      List<Timing.Fork> after = counterpart(before).map(Timing::forks).orElse(List.of());
      boolean few = before.forks().size() < 2 || after.size() < 2;
      rows.add(
          new GateRow(
              before.engine(),
              before.workload(),
              before.forks(),
              after,
              index < 0 ? Optional.empty() : Optional.of(changes.get(index)),
              thresholds.of(
                  next.engine(before.engine(), before.workload().type()).orElseThrow(),
                  before.workload().operation()),
              obstacle(before).orElse(few ? "needs --forks 2 or more" : "")));
    }
    return rows;
  }

  /** The worst slowdowns have no measured time, since the new run skipped them. */
  private boolean hasBecomeTooSlow(Timing before) {
    return counterpart(before)
        .filter(
            after -> environment(base, before).machine().equals(environment(next, after).machine()))
        .filter(after -> Objects.equals(before.method(), after.method()))
        .map(after -> after.details().get(Measurement.TooSlow.DETAIL))
        .filter(forecast -> forecast.matches("\\d+(\\.\\d+)?(e[+-]?\\d+)?"))
        .map(Double::parseDouble)
        .filter(forecast -> new Measurement.TooSlow(forecast).isFarBeyond(before.seconds()))
        .isPresent();
  }

  private Optional<Timing> counterpart(Timing before) {
    return next.timings().stream()
        .filter(t -> t.engine().equals(before.engine()) && t.workload().equals(before.workload()))
        .findFirst();
  }

  /** Returns why a timing cannot be compared with the new run, if it cannot. */
  private Optional<String> obstacle(Timing before) {
    Optional<Timing> after = counterpart(before);
    if (after.isEmpty() || !after.get().ok()) {
      return Optional.of("no new figure: " + after.map(Timing::reason).orElse("not planned"));
    }
    Environment was = environment(base, before);
    Environment is = environment(next, after.get());
    if (!was.machine().equals(is.machine())) {
      return notComparable("the base ran on " + was.machine() + ", the new run on " + is.machine());
    }
    if (!Objects.equals(before.method(), after.get().method())) {
      return notComparable(
          "the runs were timed by different methods; time the base again with this release");
    }
    if (was.yardstickSeconds().isEmpty() || is.yardstickSeconds().isEmpty()) {
      return notComparable("a run has no yardstick");
    }
    return files(base).equals(files(next))
        ? Optional.empty()
        : notComparable("the runs had different input files");
  }

  private Optional<String> notComparable(String why) {
    obstacles.add("times are not comparable: " + why);
    return Optional.of("not comparable");
  }

  private YardstickRule.Sample sample(Timing before) {
    Timing after = counterpart(before).orElseThrow();
    return new YardstickRule.Sample(
        before.forks(),
        after.forks(),
        environment(base, before).yardstickSeconds(),
        environment(next, after).yardstickSeconds());
  }

  private static Environment environment(Results results, Timing timing) {
    return results.environment(timing.environment()).orElseThrow();
  }

  private static List<Run.InputFile> files(Results results) {
    Run.Input input = results.run().input();
    return input == null ? List.of() : input.files();
  }
}
