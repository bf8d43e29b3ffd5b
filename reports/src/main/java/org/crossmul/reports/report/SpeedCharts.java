package org.crossmul.reports.report;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Scale;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/**
 * The charts of one sweep: lines against n for the squares, and bars for each shape that is on no
 * line.
 */
final class SpeedCharts {
  private static final int EXACT_DIGITS = 5;
  private static final Scale SIZES = Scale.sizes("matrix size n");

  private final Analysis analysis;
  private final TimingTable sweep;
  private final Palette palette;
  private final boolean product;

  SpeedCharts(Analysis analysis, TimingTable sweep, Palette palette) {
    this.analysis = analysis;
    this.sweep = sweep;
    this.palette = palette;
    this.product = sweep.operation().equals(Results.MULTIPLY);
  }

  List<Chart> all() {
    List<Chart> charts = new ArrayList<>();
    boolean lines =
        sweep.squares().stream().filter(shape -> !sweep.ranking(shape).engines().isEmpty()).count()
            > 1;
    if (lines) {
      charts.addAll(List.of(time(), gflops(), relative(), cost()));
    }
    if (product && sweep.shapes().size() == 1) {
      charts.add(timeBars(sweep.shapes().get(0)));
    }
    for (Shape shape : sweep.shapes()) {
      if (!lines || !shape.isSquare()) {
        charts.add(product ? gflopsBars(shape) : timeBars(shape));
      }
    }
    if (product && analysis.sweeps(Results.MULTIPLY).indexOf(sweep) == 0) {
      new TradeOffChart(analysis, sweep, palette).chart().ifPresent(charts::add);
    }
    return charts;
  }

  private Chart time() {
    List<Series> series =
        figures(sweep::seconds).stream()
            .map(
                line ->
                    new Series(
                        withExponent(line.label()), line.style(), line.kind(), line.points()))
            .toList();
    return new Chart(
        name("time"),
        title("Time"),
        "Lower is faster. Error bars show the spread; the legend has the exponents that the sizes support.",
        SIZES,
        Scale.logarithmic("time of one call", Units::seconds),
        series,
        List.of());
  }

  private Chart gflops() {
    return new Chart(
        name("gflops"),
        title("GFLOPS"),
        "2n³ ÷ time, whatever the algorithm: one that saves operations can pass the peak.",
        SIZES,
        Scale.linear("GFLOPS", Units::figure),
        figures(sweep::gflops),
        peak(false));
  }

  private Chart relative() {
    String baseline = requireNonNullElse(analysis.results().run().baseline(), "");
    List<Series> series =
        sweep.contenders().size() < 2
            ? List.of()
            : ratios(sweep::speedup, " the speed of " + baseline + ", ");
    return new Chart(
        name("relative"),
        title("Speed relative to " + baseline),
        "Above 1× is faster than " + baseline + ". Error bars show 95% intervals.",
        SIZES,
        Scale.logarithmic("speed ratio", Units::times),
        series,
        List.of());
  }

  private Chart cost() {
    return new Chart(
        name("cost"),
        title("Cost in products"),
        "The time as a multiple of one product of the same size, on the same engine. Error bars show 95% intervals.",
        SIZES,
        Scale.logarithmic("products", Units::times),
        ratios((engine, shape) -> analysis.costInProducts(sweep, engine, shape), " one product, "),
        List.of());
  }

  private Chart timeBars(Shape shape) {
    return bars(
        "time",
        "Time",
        "Shorter is faster.",
        shape,
        Scale.linear("time of one call", Units::seconds),
        sweep::seconds,
        List.of());
  }

  private Chart gflopsBars(Shape shape) {
    return bars(
        "gflops",
        "GFLOPS",
        "2mkn ÷ time; longer is faster.",
        shape,
        Scale.linear("GFLOPS", Units::figure),
        sweep::gflops,
        peak(true));
  }

  private Chart bars(
      String stem,
      String subject,
      String caption,
      Shape shape,
      Scale scale,
      ToDoubleBiFunction<String, Shape> value,
      List<Chart.Guide> guides) {
    List<String> rows = new ArrayList<>(sweep.ranking(shape).engines());
    Collections.reverse(rows);
    List<Series> series = new ArrayList<>();
    for (String engine : sweep.ranking(shape).engines()) {
      var end =
          new Series.Point(
              value.applyAsDouble(engine, shape), rows.indexOf(engine), tip(engine, shape, ""));
      series.add(new Series(engine, palette.of(engine), Series.Kind.BAR, List.of(end)));
    }
    return new Chart(
        name(stem + "-" + shape),
        title(subject + " at " + Labels.size(shape)),
        caption,
        scale,
        Scale.rows(rows),
        series,
        guides);
  }

  private List<Series> figures(ToDoubleBiFunction<String, Shape> value) {
    return lines(
        (engine, shape) ->
            new Series.Point(
                shape.n(),
                value.applyAsDouble(engine, shape),
                sweep.spread(engine, shape),
                tip(engine, shape, "")));
  }

  private List<Series> ratios(BiFunction<String, Shape, Ratio> value, String unit) {
    return lines(
        (engine, shape) -> {
          Ratio ratio = value.apply(engine, shape);
          return new Series.Point(
              shape.n(),
              ratio.value(),
              ratio.low(),
              ratio.high(),
              tip(engine, shape, ratio.text() + unit));
        });
  }

  /** Returns a line for each contender, through those of its points that have a value. */
  private List<Series> lines(BiFunction<String, Shape, Series.Point> point) {
    List<Series> lines = new ArrayList<>();
    for (String engine : analysis.contenders(sweep.operation())) {
      List<Series.Point> points =
          sweep.squares().stream()
              .filter(shape -> sweep.has(engine, shape))
              .map(shape -> point.apply(engine, shape))
              .filter(p -> !Double.isNaN(p.y()))
              .toList();
      lines.add(new Series(engine, palette.of(engine), Series.Kind.LINE, points));
    }
    return lines;
  }

  private String tip(String engine, Shape shape, String lead) {
    return engine
        + ", "
        + Labels.size(shape)
        + ": "
        + lead
        + Units.seconds(sweep.seconds(engine, shape), EXACT_DIGITS)
        + " ±"
        + Units.percent(sweep.spread(engine, shape))
        + (product
            ? ", " + Units.figure(sweep.gflops(engine, shape), EXACT_DIGITS - 1) + " GFLOPS"
            : "");
  }

  private String withExponent(String engine) {
    return sweep
        .exponent(engine)
        .map(omega -> Text.shorten(engine, 22) + " ∝ n^(" + omega.text() + ")")
        .orElse(engine);
  }

  /**
   * The highest ceiling of any environment: the measured peak of a core, times the cores in use.
   */
  private List<Chart.Guide> peak(boolean vertical) {
    return analysis.results().environments().stream()
        .filter(environment -> environment.peakGflopsPerCore() != null)
        .map(environment -> peak(environment, vertical))
        .max(comparingDouble(Chart.Guide::value))
        .stream()
        .toList();
  }

  private Chart.Guide peak(Environment environment, boolean vertical) {
    int cores = Math.min(sweep.threads(), environment.processors());
    double peak = cores * requireNonNull(environment.peakGflopsPerCore());
    return new Chart.Guide(
        vertical, peak, "peak of " + Text.count(cores, "core") + ": " + Units.figure(peak));
  }

  private String title(String subject) {
    return subject + ": " + sweep.operation() + ", " + sweep.conditions();
  }

  private String name(String stem) {
    boolean alone = analysis.sweeps(sweep.operation()).size() == 1;
    return Text.slug(sweep.operation())
        + "-"
        + stem
        + (alone ? "" : "-" + sweep.conditions().replaceAll("\\W+", "-"));
  }
}
