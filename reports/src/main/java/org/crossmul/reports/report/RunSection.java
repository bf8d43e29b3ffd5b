package org.crossmul.reports.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** The machine, and what is needed to repeat the run. */
final class RunSection {
  private static final int NORM_DIGITS = 11;

  private RunSection() {}

  /** Returns where and when the run took place, in a few short texts. */
  static List<String> facts(Results results) {
    List<String> facts = new ArrayList<>();
    facts.add(Units.moment(results.run().started()));
    revision(results.run(), Labels::commit).ifPresent(facts::add);
    List<String> machines =
        results.environments().stream().map(Environment::machine).distinct().toList();
    facts.addAll(
        machines.size() <= 2 ? machines : List.of(Text.count(machines.size(), "environment")));
    return facts;
  }

  static List<Block> of(Analysis analysis) {
    Results results = analysis.results();
    List<Block> blocks = new ArrayList<>();
    for (Environment environment : results.environments()) {
      List<Block> facts = List.of(machine(analysis, environment));
      blocks.addAll(
          results.environments().size() == 1
              ? facts
              : Block.Section.unlessEmpty("Environment " + environment.id(), facts));
    }
    Run run = results.run();
    var command = new Block.Code("Command", List.of(run.command()), true);
    blocks.add(new Block.Section("The run", Tone.PLAIN, List.of(settings(run), command)));
    return Block.Section.unlessEmpty("Machine", blocks);
  }

  static String describe(Run.Input input) {
    String files =
        Text.list(
            input.files().stream()
                .map(file -> file.name() + " (" + file.rows() + "×" + file.cols() + ")")
                .toList());
    return input.productNorm() == null
        ? files
        : files
            + "; the Frobenius norm of the product is "
            + String.format(Locale.ROOT, "%." + (NORM_DIGITS - 1) + "e", input.productNorm());
  }

  private static Block machine(Analysis analysis, Environment environment) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("CPU", environment.cpu() + ", " + Text.count(environment.processors(), "processor"));
    for (Engine.Type type : Engine.Type.values()) {
      Double peak = environment.peakGflopsPerCore(type);
      if (peak != null && (type == Engine.Type.FLOAT64 || analysis.namesTypes())) {
        facts.put(
            analysis.typed("Peak", type),
            Units.figure(peak) + " GFLOPS per core, measured on a loop of fused multiply-adds");
      }
    }
    facts.put("Memory", Units.bytes((double) environment.memoryBytes()));
    facts.put("System", environment.os());
    facts.put("JVM", environment.jvmName() + " " + environment.jvmVersion());
    if (!environment.yardstickSeconds().isEmpty()) {
      facts.put(
          "Yardstick",
          Units.seconds(environment.yardstick()) + " for a kernel that is the same in every run");
    }
    return new Block.Facts(facts);
  }

  private static Block settings(Run run) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Started", Units.moment(run.started()));
    facts.put("Took", Units.duration(run.elapsedSeconds()));
    revision(run, commit -> commit).ifPresent(revision -> facts.put("Source", revision));
    facts.put(
        "Effort", Text.words(run.effort()) + (run.strict() ? "; warnings count as failures" : ""));
    facts.put("Seed", Long.toString(run.seed()));
    if (run.timingSeed() != null) {
      facts.put("Timed input", "repeat it with --timing-seed " + run.timingSeed());
    }
    if (run.shards() != null) {
      facts.put("Shards", Labels.shards(run.shards()));
    }
    facts.put("Crossmul", run.version());
    return new Block.Facts(facts);
  }

  private static Optional<String> revision(Run run, UnaryOperator<String> shorten) {
    Optional<Run.Revision> revision = Optional.ofNullable(run.revision());
    return Stream.of(
            revision.map(Run.Revision::commit).map(shorten), revision.map(Run.Revision::branch))
        .flatMap(Optional::stream)
        .reduce((commit, branch) -> commit + " on " + branch);
  }
}
