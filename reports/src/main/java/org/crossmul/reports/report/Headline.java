package org.crossmul.reports.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Ranking;
import org.crossmul.reports.analysis.Restrictions;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** The result of a run in a line or two. */
public final class Headline {
  private static final int MOST_NAMES = 3;

  private Headline() {}

  static Block.Paragraph of(Analysis analysis) {
    Block.Paragraph verdict = withRestrictions(of(analysis.trustByEngine()), analysis);
    Run run = analysis.results().run();
    if (run.completed() && (run.shards() == null || run.shards().missing().isEmpty())) {
      return verdict;
    }
    return new Block.Paragraph(
        verdict.tone() == Tone.BAD ? Tone.BAD : Tone.WARNING, verdict.text() + " (incomplete)");
  }

  /** Adds who passed for some shapes only, unless the line is about a failure. */
  private static Block.Paragraph withRestrictions(Block.Paragraph verdict, Analysis analysis) {
    List<String> names =
        analysis.results().engines().stream()
            .filter(engine -> Restrictions.leftOut(analysis.results(), engine).isPresent())
            .map(Engine::name)
            .distinct()
            .toList();
    if (names.isEmpty() || verdict.tone() == Tone.BAD) {
      return verdict;
    }
    boolean alone =
        engines(analysis.trustByEngine(), trust -> trust != Trust.UNAVAILABLE).size() == 1;
    String who = names.size() <= MOST_NAMES ? Text.list(names) : "" + names.size();
    String limit = alone ? ", for some shapes only" : ", " + who + " for some shapes only";
    return new Block.Paragraph(verdict.tone(), verdict.text() + limit);
  }

  /** Returns who failed, or else how many passed. */
  public static Block.Paragraph of(Map<EngineKey, Trust> trustByEngine) {
    List<String> available = engines(trustByEngine, trust -> trust != Trust.UNAVAILABLE);
    List<String> failed = engines(trustByEngine, trust -> trust == Trust.FAILED);
    int passed = engines(trustByEngine, Trust::isPass).size();
    int warned = engines(trustByEngine, trust -> trust == Trust.WARNED).size();
    if (available.size() == 1 && !failed.isEmpty()) {
      return new Block.Paragraph(Tone.BAD, failed.get(0) + " failed");
    }
    if (!failed.isEmpty()) {
      String names = failed.size() <= MOST_NAMES ? ": " + Text.list(failed) : "";
      return new Block.Paragraph(
          Tone.BAD, failed.size() + " of " + available.size() + " engines failed" + names);
    }
    if (passed == 0) {
      String engines = Text.count(available.size(), "engine");
      return new Block.Paragraph(
          Tone.PLAIN, available.isEmpty() ? "No engine ran" : engines + ", not verified");
    }
    if (available.size() == 1) {
      return new Block.Paragraph(
          Tone.GOOD, available.get(0) + " passed" + (warned > 0 ? " with warnings" : ""));
    }
    String warnings = warned > 0 ? ", " + warned + " with warnings" : "";
    if (passed < available.size()) {
      String text = passed + " of " + available.size() + " engines passed" + warnings;
      return new Block.Paragraph(
          Tone.PLAIN, text + "; " + (available.size() - passed) + " not verified");
    }
    return new Block.Paragraph(
        Tone.GOOD, (passed == 2 ? "Both" : "All " + passed) + " engines passed" + warnings);
  }

  /**
   * Returns the winner, or the tie, at the largest shape with two or more engines, for each timing
   * table of the main operations.
   */
  static List<Block> fastest(Analysis analysis) {
    String lines =
        analysis.mainOperations().stream()
            .flatMap(operation -> analysis.timingTables(operation).stream())
            .flatMap(table -> fastest(analysis, table).stream())
            .collect(joining("\n"));
    return lines.isEmpty() ? List.of() : List.of(new Block.Paragraph(Tone.PLAIN, lines));
  }

  private static Optional<String> fastest(Analysis analysis, TimingTable table) {
    return table.shapes().stream()
        .filter(shape -> !table.ranking(shape).leaders().isEmpty())
        .max(comparing(Shape::isSquare).thenComparing(shape -> shape))
        .map(shape -> fastest(analysis, table, shape));
  }

  private static String fastest(Analysis analysis, TimingTable table, Shape shape) {
    Ranking ranking = table.ranking(shape);
    String first = ranking.engines().get(0);
    String second = ranking.engines().get(1);
    String where = analysis.typed(Labels.size(shape) + ", " + table.conditions(), table.type());
    if (ranking.isTied(first)) {
      List<String> speeds = ranking.leaders().stream().map(e -> speed(table, e, shape)).toList();
      return "A tie at %s: %s cannot be told apart, at %s."
          .formatted(where, Text.list(ranking.leaders()), Text.list(speeds));
    }
    return "Fastest at %s: %s, %s, %s the speed of %s."
        .formatted(
            where, first, speed(table, first, shape), ranking.speed(first, second).text(), second);
  }

  private static String speed(TimingTable table, String engine, Shape shape) {
    double gflops = table.gflops(engine, shape);
    return Double.isNaN(gflops)
        ? Units.seconds(table.seconds(engine, shape))
        : Units.figure(gflops) + " GFLOPS";
  }

  private static List<String> engines(
      Map<EngineKey, Trust> trustByEngine, Predicate<Trust> wanted) {
    boolean namesTypes = EngineKey.namesTypes(trustByEngine.keySet());
    return trustByEngine.keySet().stream()
        .filter(e -> wanted.test(trustByEngine.get(e)))
        .map(e -> Labels.typed(e.name(), e.type(), namesTypes))
        .toList();
  }
}
