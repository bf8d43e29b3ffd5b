package org.crossmul.reports.report;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Ranking;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** For each engine: is it right, how accurate is it, how fast is it, and where does it win? */
final class VerdictTables {
  private final Analysis analysis;
  private final String operation;
  private final List<TimingTable> tables;

  private VerdictTables(Analysis analysis, String operation) {
    this.analysis = analysis;
    this.operation = operation;
    this.tables = analysis.timingTables(operation);
  }

  /** Returns the verdicts in all operations, if there are more than the main ones. */
  static List<Block> ofAllOperations(Analysis analysis) {
    List<String> operations = analysis.operations();
    if (operations.equals(analysis.mainOperations())) {
      return List.of();
    }
    List<String> engines =
        analysis.engineKeys().stream()
            .filter(e -> analysis.trust(e) != Trust.UNAVAILABLE)
            .map(EngineKey::name)
            .distinct()
            .toList();
    Table.Builder<String> all = Table.of("All operations", engines).engines(name -> name);
    for (String op : operations) {
      all.cells(
          analysis.label(op),
          e -> analysis.takesPart(e, op) ? analysis.trust(e, op).cell() : Cell.EMPTY);
    }
    return List.of(all.build(""));
  }

  static Table of(Analysis analysis, String operation) {
    return new VerdictTables(analysis, operation).build();
  }

  private Table build() {
    boolean product = Results.isProduct(operation);
    String baseline = requireNonNullElse(analysis.results().run().baseline(), "");
    Map<String, String> explanations = new LinkedHashMap<>();
    explanations.put(
        "Worst error",
        "the largest error of a cell relative to the size of that cell's own terms, on well scaled input");
    explanations.put("Worst residual", "in units of rounding, on well scaled input");
    explanations.put(
        "Your input",
        product ? "the largest error relative to the largest entries" : "the residual");
    explanations.put("GFLOPS", "at the engine's best size");
    explanations.put(
        "vs " + baseline,
        "the geometric mean of the speed ratios at the sizes both ran, with its 95% interval");
    Table.Builder<String> builder =
        Table.of(analysis.label(operation), ranked())
            .engines(name -> name)
            .cells("Verdict", this::verdict)
            .figures(
                product ? "Worst error" : "Worst residual",
                engine -> worst(engine, Accuracy.Input.WELL_SCALED))
            .figures("Badly scaled", engine -> worst(engine, Accuracy.Input.BADLY_SCALED))
            .figures("Your input", engine -> worst(engine, Accuracy.Input.USER_FILE))
            .figures("GFLOPS", this::bestGflops, Units::figure)
            .figures(
                "vs " + baseline,
                engine -> hasSeveralEngines() ? meanSpeedup(engine).cell() : Cell.EMPTY)
            .prose("Fastest at", this::wins);
    explanations.keySet().removeIf(heading -> !builder.has(heading));
    return builder.build(
        explanations.entrySet().stream()
            .map(m -> m.getKey() + ": " + m.getValue() + ".")
            .collect(joining(" ")));
  }

  /** The fastest first, then those without a time, then the failed. */
  private List<String> ranked() {
    Map<String, Double> slowdown =
        analysis.engines(operation).stream().collect(toMap(name -> name, this::slowdown));
    return analysis.engines(operation).stream()
        .sorted(
            comparing((String engine) -> !analysis.isRankable(engine, operation))
                .thenComparing(slowdown::get))
        .toList();
  }

  /** The geometric mean of how many times slower than the winner an engine is; NaN sorts last. */
  private double slowdown(String engine) {
    Function<Ranking, Ratio> lead = ranking -> ranking.speed(ranking.engines().get(0), engine);
    return mean(engine, (table, shape) -> lead.apply(table.ranking(shape))).value();
  }

  private Cell verdict(String engine) {
    Trust trust = analysis.trust(engine, operation);
    Optional<Verdict> verdict = analysis.results().verdict(engine, operation);
    long leftOut =
        verdict.stream().flatMap(v -> v.checks().stream()).filter(Check::leavesCasesOut).count();
    boolean restricted = verdict.flatMap(Verdict::declinedShapes).isPresent();
    String limits = restricted ? "some shapes only" : leftOut > 0 ? leftOut + " left out" : "";
    String note =
        verdict
            .map(Verdict::termination)
            .map(end -> Text.words(end.cause()))
            .orElse(trust.isPass() ? limits : "");
    Cell cell = trust.cell();
    return note.isEmpty()
        ? cell
        : Cell.of(cell.text() + " (" + note + ")").withTone(cell.tone()).withOrder(cell.order());
  }

  private Cell worst(String engine, Accuracy.Input input) {
    return ErrorFigures.cell(
        analysis.accuracy(engine, operation, input).stream()
            .map(ErrorFigures::headline)
            .filter(Objects::nonNull)
            .max(Double::compare)
            .orElse(null),
        operation);
  }

  private boolean hasSeveralEngines() {
    return tables.stream().anyMatch(table -> table.rankableEngines().size() > 1);
  }

  private double bestGflops(String engine) {
    return figures(engine, (table, shape) -> table.gflops(engine, shape))
        .max(Double::compare)
        .orElse(Double.NaN);
  }

  private Ratio meanSpeedup(String engine) {
    return mean(engine, (table, shape) -> table.speedup(engine, shape));
  }

  private Ratio mean(String engine, BiFunction<TimingTable, Shape, Ratio> ratio) {
    return Ratio.mean(figures(engine, ratio).filter(Ratio::exists).toList());
  }

  private <T> Stream<T> figures(String engine, BiFunction<TimingTable, Shape, T> figure) {
    return tables.stream()
        .flatMap(
            table ->
                table.shapes().stream()
                    .filter(shape -> table.has(engine, shape))
                    .map(shape -> figure.apply(table, shape)));
  }

  private String wins(String engine) {
    var wins = new StringJoiner("; ");
    for (TimingTable table : tables) {
      String conditions = tables.size() == 1 ? "" : " (" + table.conditions() + ")";
      wins(engine, table).ifPresent(sizes -> wins.add(sizes + conditions));
    }
    return wins.toString();
  }

  private static Optional<String> wins(String engine, TimingTable table) {
    Predicate<Shape> leads = shape -> table.ranking(shape).leaders().contains(engine);
    Predicate<Shape> tied = shape -> table.ranking(shape).isTied(engine);
    return Stream.of(
            sizes(table.shapes(), leads.and(tied.negate())),
            sizes(table.shapes(), leads.and(tied)).map(sizes -> "tie at " + sizes))
        .flatMap(Optional::stream)
        .reduce((alone, shared) -> alone + "; " + shared);
  }

  /** Three or more neighbouring squares are written as a range. */
  private static Optional<String> sizes(List<Shape> shapes, Predicate<Shape> wanted) {
    List<Boolean> won = shapes.stream().map(wanted::test).toList();
    List<String> parts = new ArrayList<>();
    for (int first = 0, end = 1; first < shapes.size(); first = end, end++) {
      while (end < shapes.size() && won.get(first) && won.get(end) && shapes.get(end).isSquare()) {
        end++;
      }
      if (won.get(first)) {
        List<String> run = shapes.subList(first, end).stream().map(Labels::shape).toList();
        String range = run.get(0) + " to " + run.get(run.size() - 1);
        parts.add(run.size() > 2 ? range : String.join(", ", run));
      }
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", parts));
  }
}
