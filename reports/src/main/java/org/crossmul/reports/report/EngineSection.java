package org.crossmul.reports.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** What each engine is, and every check that it went through. */
final class EngineSection {
  private EngineSection() {}

  static List<Block> of(Analysis analysis) {
    List<Block> blocks =
        new ArrayList<>(
            Table.of("As they describe themselves", analysis.results().engines())
                .engines(Engine::name)
                .text("Type", engine -> analysis.namesTypes() ? engine.type().toString() : "")
                .prose("Description", Engine::description)
                .prose("Error model", EngineSection::errorModel)
                .prose("Details", EngineSection::details)
                .unlessEmpty(""));
    List<CheckRow> checks =
        analysis.results().verdicts().stream()
            .flatMap(
                verdict -> verdict.checks().stream().map(check -> new CheckRow(verdict, check)))
            .toList();
    if (!checks.isEmpty()) {
      long cases = checks.stream().mapToLong(row -> row.check().cases()).sum();
      blocks.add(
          new Block.Fold(
              "Every check, " + Text.count(cases, "case") + " in all",
              List.of(checkTable(analysis, checks))));
    }
    return Block.Section.unlessEmpty("Engines", blocks);
  }

  private static Table checkTable(Analysis analysis, List<CheckRow> checks) {
    boolean named = analysis.operations().size() > 1 || analysis.namesTypes();
    return Table.of("Checks", checks)
        .engines(row -> row.verdict().engine())
        .text("Operation", row -> named ? analysis.label(row.verdict().operation()) : "")
        .text("Check", row -> row.check().name())
        .cells("Result", row -> status(row.check().status()))
        .figures("Cases", row -> row.check().cases(), cases -> Units.count((long) cases))
        .prose("What it tries", row -> row.check().title())
        .build("");
  }

  private static Cell status(Check.Status status) {
    return Cell.of(Text.words(status))
        .withTone(
            switch (status) {
              case PASSED -> Tone.GOOD;
              case WARNED -> Tone.WARNING;
              case FAILED -> Tone.BAD;
              case LEFT_OUT -> Tone.MUTED;
            });
  }

  private static String errorModel(Engine engine) {
    Engine.ErrorModel model = engine.errorModel();
    return model == null ? "" : Text.words(model.kind()) + ", f = " + model.formula();
  }

  private static String details(Engine engine) {
    Map<String, String> details = new LinkedHashMap<>();
    if (!engine.spec().equals(engine.name())) {
      details.put("spec", engine.spec());
    }
    details.put("from", engine.source());
    if (!engine.obeysThreads()) {
      details.put("thread count", "cannot be set");
    }
    details.putAll(engine.details());
    return Labels.details(details);
  }

  private record CheckRow(Verdict verdict, Check check) {}
}
