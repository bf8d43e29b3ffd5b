package org.crossmul.reports.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.LoadFailure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** What a reader must know before trusting the verdicts and the figures. */
final class Remarks {
  /** Machines whose yardsticks differ by more than this are called unlike. */
  private static final double YARDSTICK_TOLERANCE = 1.1;

  /** What the compiler and the collector may add to the cores that an engine keeps busy. */
  private static final double SPARE_CORES = 0.4;

  private final Results results;
  private final List<Block.Callout> callouts = new ArrayList<>();

  private Remarks(Results results) {
    this.results = results;
  }

  /** Returns the errors, then the warnings, then the notes. */
  static List<Block> of(Analysis analysis) {
    var remarks = new Remarks(analysis.results());
    remarks.onTheRun();
    remarks.onTheMachines();
    remarks.onTheEngines();
    remarks.callouts.sort(comparing(Block.Callout::tone).reversed());
    return List.copyOf(remarks.callouts);
  }

  /** Returns the findings, and the checks that were left out. */
  static List<Block> onChecks(Results results) {
    List<String> findings = new ArrayList<>();
    Map<String, List<String>> enginesByOmission = new LinkedHashMap<>();
    for (Verdict verdict : results.verdicts()) {
      String subject = verdict.engine() + ", " + verdict.operation() + ": ";
      verdict.findings().forEach(finding -> findings.add(subject + finding));
      if (verdict.status() != Verdict.Status.FAILED) {
        verdict.checks().stream()
            .filter(Check::leavesCasesOut)
            .collect(groupingBy(Check::message, LinkedHashMap::new, mapping(Check::name, toList())))
            .forEach(
                (why, names) ->
                    enginesByOmission
                        .computeIfAbsent(
                            verdict.operation()
                                + ": "
                                + Text.list(names)
                                + (why.isEmpty() ? "" : " (" + why + ")"),
                            omission -> new ArrayList<>())
                        .add(verdict.engine()));
      }
    }
    List<String> leftOut = new ArrayList<>();
    enginesByOmission.forEach(
        (omission, engines) -> leftOut.add(Text.list(engines) + ", " + omission));
    return Stream.concat(
            list("Findings", findings).stream(),
            list("Checks left out, wholly or in part", leftOut).stream())
        .toList();
  }

  private void onTheRun() {
    Run run = results.run();
    if (!run.completed()) {
      warn("The run did not come to its end. Run the same command with --resume to finish it.");
    }
    Run.Shards shards = run.shards();
    if (shards != null && !shards.missing().isEmpty()) {
      List<Integer> missing = shards.missing();
      warn(
          (missing.size() == 1 ? "Shard " : "Shards ")
              + Text.list(missing)
              + " of "
              + shards.count()
              + (missing.size() == 1 ? " is" : " are")
              + " missing. Give all shards to crossmul report to merge them.");
    }
    for (LoadFailure failure : results.loadFailures()) {
      callouts.add(
          new Block.Callout(
              Tone.BAD, failure.source() + " could not be loaded: " + failure.cause()));
    }
    if (results.verdicts().isEmpty() && !results.timings().isEmpty()) {
      note("No engine was verified: these are timings only. Use compare to verify as well.");
    }
    if (run.input() != null) {
      note("The input is " + RunSection.describe(run.input()) + ".");
    }
    run.notes().forEach(this::note);
  }

  private void onTheMachines() {
    results.environments().stream()
        .flatMap(environment -> environment.warnings().stream())
        .distinct()
        .forEach(this::warn);
    DoubleSummaryStatistics yardsticks =
        results.environments().stream()
            .mapToDouble(Environment::yardstick)
            .filter(Double::isFinite)
            .summaryStatistics();
    double ratio = yardsticks.getMax() / yardsticks.getMin();
    if (ratio > YARDSTICK_TOLERANCE) {
      warn(
          "The timings come from environments that differ by "
              + Units.times(ratio)
              + " on the yardstick kernel. Times are as measured; ranks and relative speeds use the baseline from the same environment where there is one.");
    }
  }

  private void onTheEngines() {
    for (Engine engine : results.engines()) {
      String warning = engine.details().get(Engine.WARNING);
      if (warning != null) {
        warn(engine.name() + ": " + warning);
      }
      if (engine.unavailable() != null) {
        note(engine.name() + " is unavailable: " + engine.unavailable());
      }
    }
    List<String> greedy =
        results.timings().stream()
            .filter(this::usedMoreCores)
            .map(Timing::engine)
            .distinct()
            .toList();
    if (!greedy.isEmpty()) {
      warn(
          Text.list(greedy) + " cannot be held to a thread count, and used more cores than given.");
    }
  }

  private boolean usedMoreCores(Timing timing) {
    return timing.coresUsed().orElse(0) > timing.workload().threads() + SPARE_CORES
        && !results.engine(timing.engine()).map(Engine::obeysThreads).orElse(true);
  }

  private static List<Block> list(String title, List<String> items) {
    return Block.Section.unlessEmpty(
        title, items.isEmpty() ? List.of() : List.of(new Block.Items(items)));
  }

  private void warn(String text) {
    callouts.add(new Block.Callout(Tone.WARNING, text));
  }

  private void note(String text) {
    callouts.add(new Block.Callout(Tone.PLAIN, text));
  }
}
