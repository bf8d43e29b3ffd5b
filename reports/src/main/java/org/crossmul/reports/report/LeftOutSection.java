package org.crossmul.reports.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Groups;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;

/** The checks and the timings that a run left out. */
final class LeftOutSection {
  private LeftOutSection() {}

  /** Returns one line on all of them, or nothing if there are none. */
  static List<Block> inBrief(Results results) {
    List<String> parts = new ArrayList<>();
    long checks = results.verdicts().stream().flatMap(LeftOutSection::leftOut).count();
    if (checks > 0) {
      parts.add("cases of " + Text.count(checks, "check"));
    }
    List<Timing> untimed =
        results.timings().stream()
            .filter(t -> t.status() == Timing.Status.SKIPPED || t.status() == Timing.Status.PENDING)
            .toList();
    if (!untimed.isEmpty()) {
      // A reason starts with its kind, as in "too slow: one call would take …".
      List<String> kinds =
          untimed.stream()
              .map(t -> requireNonNullElse(t.reason(), "").split(":", 2)[0])
              .distinct()
              .toList();
      boolean oneKind = kinds.size() == 1 && !kinds.get(0).isEmpty();
      parts.add(Text.count(untimed.size(), "timing") + (oneKind ? " (" + kinds.get(0) + ")" : ""));
    }
    String text = "Left out: " + Text.list(parts) + ". The report's page has the detail.";
    return parts.isEmpty() ? List.of() : List.of(new Block.Paragraph(Tone.MUTED, text));
  }

  /** Returns the checks, each with the engines that left it out for the same reason. */
  static List<Block> ofChecks(Analysis analysis) {
    List<String> items =
        Groups.sentences(
            analysis.results().verdicts(), Verdict::engine, v -> omissions(analysis, v));
    return Block.Section.unlessEmpty(
        "Checks left out, wholly or in part", Block.Items.unlessEmpty(items));
  }

  private static Stream<String> omissions(Analysis analysis, Verdict verdict) {
    return Groups.by(leftOut(verdict), Check::message).values().stream()
        .map(checks -> ", " + analysis.label(verdict.operation()) + ": " + describe(checks));
  }

  /** Names checks that were left out for the same reason. */
  private static String describe(List<Check> checks) {
    String why = checks.get(0).message();
    String names = Text.list(checks.stream().map(Check::name).toList());
    return why.isEmpty() ? names : names + " (" + why + ")";
  }

  /** The declined shapes are among the {@link Caveats} instead. */
  private static Stream<Check> leftOut(Verdict verdict) {
    return verdict.status() == Verdict.Status.FAILED
        ? Stream.empty()
        : verdict.checks().stream()
            .filter(Check::leavesCasesOut)
            .filter(check -> !check.name().equals(Check.SUPPORTS));
  }
}
