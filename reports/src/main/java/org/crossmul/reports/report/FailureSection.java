package org.crossmul.reports.report;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;

/** Failures and warnings, each with what is needed to find the faulty line. */
public final class FailureSection {
  /** One fault often fails many checks; those after the first few are folded. */
  private static final int UNFOLDED = 2;

  /** The name of the check that stands for the timed calls. */
  public static final String TIMED_CALL = "timed-call";

  private FailureSection() {}

  static List<Block> of(Analysis analysis) {
    List<Block.Section> cards = new ArrayList<>();
    for (String operation : analysis.operations()) {
      analysis
          .engines(operation)
          .forEach(engine -> card(analysis, engine, operation).ifPresent(cards::add));
    }
    cards.sort(comparing(card -> card.tone() != Tone.BAD));
    boolean failures = cards.stream().anyMatch(card -> card.tone() == Tone.BAD);
    return Block.Section.unlessEmpty(failures ? "Failures" : "Warnings", List.copyOf(cards));
  }

  /**
   * Returns the diagnosis, the clause, the case, the values, the picture and the replay command.
   */
  public static List<Block> explain(Check check) {
    List<Block> blocks = new ArrayList<>();
    if (!check.message().isEmpty()) {
      blocks.add(new Block.Paragraph(Tone.PLAIN, check.message()));
    }
    blocks.add(facts(check));
    Failure failure = check.failure();
    if (failure == null) {
      return blocks;
    }
    if (failure.wrongCells() != null && !failure.wrongCells().tiles().isEmpty()) {
      blocks.add(new Block.HeatMap(failure.wrongCells()));
    }
    if (!failure.stack().isEmpty()) {
      blocks.add(new Block.Code("Stack", failure.stack(), false));
    }
    if (failure.replay() != null) {
      blocks.add(new Block.Code("Replay this case", List.of(failure.replay()), true));
    }
    return blocks;
  }

  /** Returns what ended a worker, in a sentence. */
  public static String describe(Verdict.Termination termination) {
    String cause =
        switch (termination.cause()) {
          case HANG -> "The engine hung";
          case CRASH -> "The engine crashed its JVM";
          case EXIT -> "The engine made its JVM exit";
          case OUT_OF_MEMORY -> "The engine ran out of memory";
        };
    return cause + (termination.message().isEmpty() ? "." : ": " + termination.message());
  }

  private static Optional<Block.Section> card(Analysis analysis, String engine, String operation) {
    Results results = analysis.results();
    Optional<Verdict> verdict = results.verdict(engine, operation);
    List<Block> blocks = new ArrayList<>();
    verdict
        .map(Verdict::termination)
        .ifPresent(end -> blocks.add(new Block.Paragraph(Tone.PLAIN, describe(end))));
    verdict.ifPresent(found -> blocks.addAll(checks(found)));
    List<String> timed = failedTimings(results, engine, operation);
    // The check that a failed timing adds to the verdict says the same.
    if (!timed.isEmpty()
        && verdict.stream()
            .flatMap(found -> found.checks().stream())
            .noneMatch(check -> check.name().equals(TIMED_CALL))) {
      blocks.add(new Block.Items(timed));
    }
    boolean failed =
        !timed.isEmpty() || verdict.map(Verdict::status).equals(Optional.of(Verdict.Status.FAILED));
    if (blocks.isEmpty() && !failed) {
      return Optional.empty();
    }
    String title =
        engine + (failed ? " failed in " : " has warnings in ") + analysis.label(operation);
    return Optional.of(new Block.Section(title, failed ? Tone.BAD : Tone.WARNING, blocks));
  }

  private static List<String> failedTimings(Results results, String engine, String operation) {
    return results.timings().stream()
        .filter(t -> t.status() == Timing.Status.FAILED && t.engine().equals(engine))
        .filter(t -> t.workload().operation().equals(operation))
        .map(t -> "The timed call at " + Labels.workload(t.workload()) + " " + Labels.outcome(t))
        .toList();
  }

  private static List<Block> checks(Verdict verdict) {
    List<Check> checks = new ArrayList<>(verdict.checks(Check.Status.FAILED));
    checks.addAll(verdict.checks(Check.Status.WARNED));
    Map<Object, List<Check>> byCause = new LinkedHashMap<>();
    checks.forEach(
        check -> byCause.computeIfAbsent(cause(check), key -> new ArrayList<>()).add(check));
    List<List<Check>> causes = List.copyOf(byCause.values());
    List<Block> blocks =
        new ArrayList<>(causes.stream().limit(UNFOLDED).map(FailureSection::section).toList());
    if (causes.size() > UNFOLDED) {
      List<List<Check>> rest = causes.subList(UNFOLDED, causes.size());
      List<Check> folded = rest.stream().flatMap(List::stream).toList();
      String summary = Text.count(folded.size(), "more check") + " did not pass: " + names(folded);
      blocks.add(new Block.Fold(summary, rest.stream().map(FailureSection::section).toList()));
    }
    return blocks;
  }

  /** Checks have one cause if they end in the same message on the same case. */
  private static Object cause(Check check) {
    Failure failure = check.failure();
    return failure == null
        ? check
        : List.of(check.status(), check.message(), failure.description());
  }

  private static Block section(List<Check> sameCause) {
    Check first = sameCause.get(0);
    List<Block> blocks = new ArrayList<>(explain(first));
    if (sameCause.size() > 1) {
      String others = names(sameCause.subList(1, sameCause.size()));
      blocks.add(new Block.Paragraph(Tone.PLAIN, "This case was also found by " + others + "."));
    }
    String prefix =
        first.status() == Check.Status.FAILED ? "Failed check: " : "Warning from check: ";
    return new Block.Section(prefix + first.name(), Tone.PLAIN, blocks);
  }

  private static String names(List<Check> checks) {
    return Text.list(checks.stream().map(Check::name).toList());
  }

  private static Block facts(Check check) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Tries", check.title());
    facts.put("Clause", check.clause());
    Failure failure = check.failure();
    if (failure != null) {
      Failure.Cell cell = failure.cell();
      facts.put("Case", failure.description());
      facts.put(
          "Cell",
          cell == null ? "" : "row " + cell.row() + ", column " + cell.col() + ", counted from 0");
      facts.put("Expected", requireNonNullElse(failure.expected(), ""));
      facts.put("Actual", requireNonNullElse(failure.actual(), ""));
    }
    facts.values().removeIf(String::isEmpty);
    return new Block.Facts(facts);
  }
}
