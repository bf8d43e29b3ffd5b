package org.crossmul.reports.report;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.CoreUse;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Restrictions;
import org.crossmul.reports.analysis.SpeedLimit;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Tone;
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
final class Caveats {
  /** There is a warning if the machines' yardstick times differ by more than this factor. */
  private static final double YARDSTICK_TOLERANCE = 1.1;

  private final Results results;
  private final List<Block.Callout> callouts = new ArrayList<>();

  private Caveats(Results results) {
    this.results = results;
  }

  /** Returns the errors, then the warnings, then the notes. */
  static List<Block> of(Analysis analysis) {
    var caveats = new Caveats(analysis.results());
    caveats.checkRun();
    caveats.checkMachines();
    caveats.checkEngines(analysis);
    caveats.callouts.sort(comparing(Block.Callout::tone).reversed());
    return List.copyOf(caveats.callouts);
  }

  /** Returns the checks' findings that are not faults. */
  static List<Block> findings(Analysis analysis) {
    List<String> findings = new ArrayList<>();
    for (Verdict verdict : analysis.results().verdicts()) {
      String subject = verdict.engine() + ", " + analysis.label(verdict.operation()) + ": ";
      verdict.findings().forEach(finding -> findings.add(subject + finding));
    }
    return Block.Section.unlessEmpty("Findings", Block.Items.unlessEmpty(findings));
  }

  private void checkRun() {
    Run run = results.run();
    if (!run.completed()) {
      warn("The run did not finish. Run the same command with --resume to continue it.");
    }
    Run.Shards shards = run.shards();
    if (shards != null && !shards.missing().isEmpty()) {
      String missing = Text.list(shards.missing()) + " of " + shards.count();
      String subject =
          shards.missing().size() == 1 ? "Shard " + missing + " is" : "Shards " + missing + " are";
      warn(subject + " missing. Give all shards to crossmul report to merge them.");
    }
    for (LoadFailure failure : results.loadFailures()) {
      String text = failure.source() + " could not be loaded: " + failure.cause();
      callouts.add(new Block.Callout(Tone.BAD, text));
    }
    if (results.verdicts().isEmpty() && !results.timings().isEmpty()) {
      note("No engine was verified: these are timings only. Use compare to verify as well.");
    }
    if (results.timings().stream().filter(Timing::ok).map(Timing::method).distinct().count() > 1) {
      warn(
          "The times were taken by different methods, so ranks and ratios between them mean little.");
    }
    if (run.input() != null) {
      note("The input is " + RunSection.describe(run.input()) + ".");
    }
    run.notes().forEach(this::note);
  }

  private void checkMachines() {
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

  private void checkEngines(Analysis analysis) {
    for (Engine engine : results.engines()) {
      String name = analysis.typed(engine.name(), engine.type());
      String warning = engine.details().get(Engine.WARNING);
      if (warning != null) {
        warn(name + ": " + warning);
      }
      if (engine.unavailable() != null) {
        note(name + " is unavailable: " + engine.unavailable());
      }
      Restrictions.untimed(results, engine).ifPresent(text -> warn(name + " " + text + "."));
      if (analysis.trust(EngineKey.of(engine)).isRankable()) {
        Restrictions.leftOut(results, engine)
            .ifPresent(
                text -> note(name + " passed for some shapes only. Left out: " + text + "."));
        Stream.of(SpeedLimit.warning(results, engine), CoreUse.warning(results, engine))
            .flatMap(Optional::stream)
            .forEach(text -> warn(name + ": " + text));
      }
    }
  }

  private void warn(String text) {
    callouts.add(new Block.Callout(Tone.WARNING, text));
  }

  private void note(String text) {
    callouts.add(new Block.Callout(Tone.PLAIN, text));
  }
}
