package org.crossmul.reports.report;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static org.crossmul.reports.results.Accuracy.Input.BADLY_SCALED;
import static org.crossmul.reports.results.Accuracy.Input.RESCALED;
import static org.crossmul.reports.results.Accuracy.Input.WELL_SCALED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;
import org.jspecify.annotations.Nullable;

/** Declared bounds beside measured errors, what scaling recovers, and every measured error. */
final class ErrorTables {
  private final Analysis analysis;
  private final String operation;

  ErrorTables(Analysis analysis, String operation) {
    this.analysis = analysis;
    this.operation = operation;
  }

  List<Block> all() {
    List<Block> blocks = new ArrayList<>(bounds());
    blocks.addAll(scaling());
    List<Accuracy> points = points().toList();
    if (!points.isEmpty()) {
      String summary = "Every measured " + (Results.isProduct(operation) ? "error" : "residual");
      blocks.add(new Block.Fold(summary, List.of(everyPoint(points))));
    }
    return blocks;
  }

  private List<Block> bounds() {
    List<Accuracy> closest =
        greatestOfEachEngine(
            p ->
                (p.input() == WELL_SCALED || p.input() == BADLY_SCALED)
                    && p.bound() != null
                    && bounded(p) != null,
            comparingDouble(this::shareOfBound));
    return Table.of("Declared bound beside measured error", closest)
        .engines(Accuracy::engine)
        .text("Error model", point -> Text.words(boundKind(point.engine())))
        .figures("Size", point -> TimeTables.sizeCell(point.shape()))
        .figures("Declared bound", point -> cell(point.bound()))
        .figures("Well scaled", point -> boundedCell(point, WELL_SCALED))
        .figures("Badly scaled", point -> boundedCell(point, BADLY_SCALED))
        .figures("Share of the bound", this::shareCell)
        .unlessEmpty(
            "At the size where each engine comes closest to its bound, in the measure that its model declares. "
                + "Componentwise: the largest |Ĉ − C| ÷ |A||B| of a cell. Normwise and approximate: ‖Ĉ − C‖ ÷ ‖A‖‖B‖, by largest entries.");
  }

  private List<Block> scaling() {
    List<Accuracy> largest =
        greatestOfEachEngine(p -> p.input() == RESCALED, comparing(Accuracy::shape));
    return Table.of("What scaling recovers on badly scaled input", largest)
        .engines(Accuracy::engine)
        .figures("Size", point -> TimeTables.sizeCell(point.shape()))
        .figures("Scaling off", point -> cell(headline(point, BADLY_SCALED)))
        .figures("Scaling on", point -> cell(ErrorFigures.headline(point)))
        .figures("Digits recovered", this::digitsRecovered, digits -> Units.decimals(digits, 1))
        .figures("Well scaled input", point -> cell(headline(point, WELL_SCALED)))
        .unlessEmpty(
            "The "
                + ErrorFigures.name(operation)
                + ". Scaling balances the rows of A and the columns of B by powers of two.");
  }

  private List<Accuracy> greatestOfEachEngine(
      Predicate<Accuracy> wanted, Comparator<Accuracy> order) {
    return analysis.engines(operation).stream()
        .flatMap(e -> points().filter(wanted.and(p -> p.engine().equals(e))).max(order).stream())
        .toList();
  }

  private Cell boundedCell(Accuracy point, Accuracy.Input input) {
    return cell(sibling(point, input).map(this::bounded).orElse(null));
  }

  private Table everyPoint(List<Accuracy> points) {
    return Table.of(analysis.label(operation), points)
        .engines(Accuracy::engine)
        .text("Input", point -> Labels.input(point.input()))
        .figures("Size", point -> TimeTables.sizeCell(point.shape()))
        .figures("Componentwise", point -> cell(point.componentwise()))
        .figures("Normwise", point -> cell(point.normwise()))
        .figures("Declared bound", point -> cell(point.bound()))
        .figures("Residual ratio", point -> cell(point.residual()))
        .build("");
  }

  /** Correct digits are counted from none, at an error of 1, to all, at the unit roundoff. */
  private double digitsRecovered(Accuracy rescaled) {
    Double before = headline(rescaled, BADLY_SCALED);
    Double after = ErrorFigures.headline(rescaled);
    return before == null || after == null || rescaled.componentwise() == null
        ? Double.NaN
        : digits(after) - digits(before);
  }

  private double digits(double error) {
    return -Math.log10(Math.max(Results.typeOf(operation).unitRoundoff(), Math.min(1, error)));
  }

  private Cell shareCell(Accuracy point) {
    double share = shareOfBound(point);
    String text = share > 0 && share < 1e-4 ? "below 0.01%" : Units.figure(100 * share, 2) + "%";
    return share <= 1
        ? Cell.of(text).withOrder(share)
        : Cell.of(Units.times(share) + ", exceeded").withTone(Tone.BAD).withOrder(share);
  }

  private double shareOfBound(Accuracy point) {
    double error = requireNonNull(bounded(point));
    return error == 0 ? 0 : error / requireNonNull(point.bound());
  }

  /** The error in the measure that the engine's model bounds. */
  private @Nullable Double bounded(Accuracy point) {
    return boundKind(point.engine()) == Engine.Bound.COMPONENTWISE
        ? point.componentwise()
        : point.normwise();
  }

  private Engine.Bound boundKind(String engine) {
    return analysis
        .results()
        .engine(engine, operation)
        .map(Engine::errorModel)
        .map(Engine.ErrorModel::kind)
        .orElse(Engine.Bound.COMPONENTWISE);
  }

  private @Nullable Double headline(Accuracy point, Accuracy.Input input) {
    return sibling(point, input).map(ErrorFigures::headline).orElse(null);
  }

  /** The point of the same engine and shape on another kind of input. */
  private Optional<Accuracy> sibling(Accuracy point, Accuracy.Input input) {
    return point.input() == input
        ? Optional.of(point)
        : analysis.accuracy(point.engine(), operation, input).stream()
            .filter(other -> other.shape().equals(point.shape()))
            .findFirst();
  }

  private Stream<Accuracy> points() {
    return analysis.results().accuracy().stream()
        .filter(point -> point.operation().equals(operation));
  }

  private Cell cell(@Nullable Double error) {
    return ErrorFigures.cell(error, operation);
  }
}
