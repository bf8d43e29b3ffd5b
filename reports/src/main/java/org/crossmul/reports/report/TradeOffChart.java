package org.crossmul.reports.report;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Scale;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.text.Units;

/** Speed against error: what each engine pays in accuracy for its speed. */
final class TradeOffChart {
  private final Analysis analysis;
  private final TimingTable table;
  private final Palette palette;

  TradeOffChart(Analysis analysis, TimingTable table, Palette palette) {
    this.analysis = analysis;
    this.table = table;
    this.palette = palette;
  }

  /** Returns the chart for the largest of the shapes at which the most engines have a time. */
  Optional<Chart> chart() {
    return table.shapes().stream()
        .filter(shape -> table.ranking(shape).engines().size() > 1)
        .max(
            comparingInt((Shape shape) -> table.ranking(shape).engines().size())
                .thenComparing(Shape::isSquare)
                .thenComparing(shape -> shape))
        .map(this::chart);
  }

  private Chart chart(Shape shape) {
    List<Series> series = new ArrayList<>();
    for (String engine : analysis.rankableEngines(table.operation())) {
      nearestError(engine, shape).ifPresent(point -> series.add(dot(engine, shape, point)));
    }
    String title = "Speed against error at " + Labels.size(shape) + ", " + table.conditions();
    return new Chart(
        table.operation() + "-speed-against-error",
        analysis.typed(title, table.type()),
        "Up is faster and left is more accurate. The error is on well scaled input of the nearest size.",
        Scale.logarithmic(ErrorFigures.name(table.operation()), Units::error),
        Scale.logarithmic("GFLOPS", Units::figure),
        series,
        List.of());
  }

  private Optional<Accuracy> nearestError(String engine, Shape shape) {
    return analysis.accuracy(engine, table.operation(), Accuracy.Input.WELL_SCALED).stream()
        .filter(point -> point.componentwise() != null)
        .min(comparingDouble(point -> Math.abs(Math.log(point.shape().volume() / shape.volume()))));
  }

  private Series dot(String engine, Shape shape, Accuracy point) {
    double error = requireNonNull(point.componentwise());
    double gflops = table.gflops(engine, shape);
    String tip = engine + ": " + Units.figure(gflops) + " GFLOPS; error " + Units.error(error);
    var dot = new Series.Point(error, gflops, tip + " at " + Labels.size(point.shape()));
    return new Series(engine, palette.of(engine), Series.Kind.DOTS, List.of(dot));
  }
}
