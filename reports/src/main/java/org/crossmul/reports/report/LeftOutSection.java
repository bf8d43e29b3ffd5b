package org.crossmul.reports.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    return parts.isEmpty()
        ? List.of()
        : List.of(
            new Block.Paragraph(
                Tone.MUTED,
                "Left out: " + Text.list(parts) + ". The report's page has the detail."));
  }

  /** Returns the checks, each with the engines that left it out for the same reason. */
  static List<Block> ofChecks(Results results) {
    Map<String, List<String>> enginesByOmission = new LinkedHashMap<>();
    for (Verdict verdict : results.verdicts()) {
      Map<String, List<String>> namesByReason =
          leftOut(verdict)
              .collect(
                  groupingBy(Check::message, LinkedHashMap::new, mapping(Check::name, toList())));
      namesByReason.forEach(
          (why, names) -> {
            String omission =
                verdict.operation()
                    + ": "
                    + Text.list(names)
                    + (why.isEmpty() ? "" : " (" + why + ")");
            enginesByOmission
                .computeIfAbsent(omission, key -> new ArrayList<>())
                .add(verdict.engine());
          });
    }
    List<String> items =
        enginesByOmission.entrySet().stream()
            .map(entry -> Text.list(entry.getValue()) + ", " + entry.getKey())
            .toList();
    return Caveats.list("Checks left out, wholly or in part", items);
  }

  private static Stream<Check> leftOut(Verdict verdict) {
    return verdict.status() == Verdict.Status.FAILED
        ? Stream.empty()
        : verdict.checks().stream().filter(Check::leavesCasesOut);
  }
}
