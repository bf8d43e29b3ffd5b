package org.crossmul.reports.report;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.crossmul.reports.results.Accuracy.Input.BADLY_SCALED;
import static org.crossmul.reports.results.Accuracy.Input.RESCALED;
import static org.crossmul.reports.results.Accuracy.Input.WELL_SCALED;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Scale;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Text;

/** The error of a product, or the residual of another operation, against n. */
final class ErrorCharts {
  private final Analysis analysis;
  private final String operation;
  private final Palette palette;
  private final boolean product;

  ErrorCharts(Analysis analysis, String operation, Palette palette) {
    this.analysis = analysis;
    this.operation = operation;
    this.palette = palette;
    this.product = Results.isProduct(operation);
  }

  List<Chart> all() {
    String meaning =
        product
            ? "The largest error of a cell, relative to the size of that cell's own terms."
            : "In units of rounding; LAPACK's tests accept up to 30.";
    List<Series> rescaled = seriesOf(RESCALED);
    List<Series> badlyScaled =
        Stream.concat(seriesOf(BADLY_SCALED).stream(), rescaled.stream()).toList();
    String warning =
        "An engine with a normwise bound may lose the small cells."
            + (rescaled.isEmpty() ? "" : " Dashed: with its scaling option on.");
    return List.of(
        chart("", WELL_SCALED, meaning + " An exact result has no point.", seriesOf(WELL_SCALED)),
        chart("-badly-scaled", BADLY_SCALED, warning, badlyScaled));
  }

  private Chart chart(String suffix, Accuracy.Input input, String caption, List<Series> series) {
    String subject = product ? "Error" : "Residual";
    return new Chart(
        Text.slug(operation) + "-" + subject.toLowerCase(Locale.ROOT) + suffix,
        subject + ": " + analysis.label(operation) + ", " + Labels.input(input) + " input",
        caption,
        SpeedCharts.SIZES,
        Scale.logarithmic(ErrorFigures.name(operation), ErrorFigures.format(operation)),
        series,
        List.of());
  }

  private List<Series> seriesOf(Accuracy.Input input) {
    boolean rescaled = input == RESCALED;
    Series.Kind kind = rescaled ? Series.Kind.DASHED : Series.Kind.LINE;
    List<Series> series = new ArrayList<>();
    for (String engine : analysis.rankableEngines(operation)) {
      String label = rescaled ? engine + ", scaling on" : engine;
      List<Series.Point> points =
          worstAtEachSize(engine, input).stream().map(point -> point(label, point)).toList();
      if (!points.isEmpty()) {
        series.add(new Series(label, palette.of(engine), kind, points));
      }
    }
    return series;
  }

  private Collection<Accuracy> worstAtEachSize(String engine, Accuracy.Input input) {
    Comparator<Accuracy> byError = comparing(point -> requireNonNull(ErrorFigures.headline(point)));
    return analysis.accuracy(engine, operation, input).stream()
        .filter(point -> point.shape().isSquare() && ErrorFigures.headline(point) != null)
        .collect(
            toMap(Accuracy::shape, point -> point, BinaryOperator.maxBy(byError), TreeMap::new))
        .values();
  }

  private Series.Point point(String label, Accuracy point) {
    double error = requireNonNull(ErrorFigures.headline(point));
    String where = label + ", " + Labels.size(point.shape()) + ": ";
    return new Series.Point(
        point.shape().n(), error, where + ErrorFigures.format(operation).apply(error));
  }
}
