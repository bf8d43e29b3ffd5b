package org.crossmul.reports.report;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Groups;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Scale;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/**
 * The charts of one timing table: lines against n for the squares, lines against m for shapes that
 * differ only in m, and bars for each shape that is on no line against n.
 */
final class SpeedCharts {
  private static final int EXACT_DIGITS = 5;
  static final Scale SIZES = Scale.sizes("matrix size n");
  private static final Scale ROWS = Scale.sizes("rows of A, m");

  /** The rates of one row are far below those of hundreds, and vanish on a linear scale. */
  private static final Scale GFLOPS_OF_ROWS = Scale.logarithmic("GFLOPS", Units::figure);

  private static final Scale GFLOPS = Scale.linear("GFLOPS", Units::figure);

  private final Analysis analysis;
  private final TimingTable table;
  private final Palette palette;

  SpeedCharts(Analysis analysis, TimingTable table, Palette palette) {
    this.analysis = analysis;
    this.table = table;
    this.palette = palette;
  }

  List<Chart> all() {
    List<Chart> charts = new ArrayList<>();
    boolean product = table.isProduct();
    boolean againstSize =
        table.squares().stream().filter(s -> !table.ranking(s).engines().isEmpty()).count() > 1;
    if (againstSize) {
      charts.addAll(List.of(time(), gflops(), relative(), cost()));
    }
    if (product) {
      charts.addAll(againstRows());
    }
    if (product && table.shapes().size() == 1) {
      charts.add(timeBars(table.shapes().get(0)));
    }
    for (Shape shape : table.shapes()) {
      if (!againstSize || !shape.isSquare()) {
        charts.add(product ? gflopsBars(shape) : timeBars(shape));
      }
    }
    if (product && analysis.timingTables(table.operation()).indexOf(table) == 0) {
      new TradeOffChart(analysis, table, palette).chart().ifPresent(charts::add);
    }
    return charts;
  }

  private Chart time() {
    String caption =
        "Lower is faster. Error bars show the spread. The legend gives an exponent where the timings allow a reliable fit.";
    Scale y = Scale.logarithmic("time of one call", Units::seconds);
    List<Series> series =
        figures(table.squares(), table::seconds).stream().map(this::withExponent).toList();
    return new Chart(name("time"), title("Time"), caption, SIZES, y, series, List.of());
  }

  private Chart gflops() {
    String caption =
        "2n³ ÷ time, whatever the algorithm: one that saves operations can exceed the peak.";
    List<Series> series = figures(table.squares(), table::gflops);
    return new Chart(name("gflops"), title("GFLOPS"), caption, SIZES, GFLOPS, series, peak(false));
  }

  /** Returns a chart for each size of B that is multiplied by several numbers of rows. */
  private List<Chart> againstRows() {
    Stream<Shape> timed =
        table.shapes().stream().filter(s -> !table.ranking(s).engines().isEmpty()).sorted();
    return Groups.by(timed, shape -> "mx" + shape.k() + "x" + shape.n()).entrySet().stream()
        .filter(family -> family.getValue().size() > 1)
        .map(family -> againstRows(family.getKey(), family.getValue()))
        .toList();
  }

  private Chart againstRows(String family, List<Shape> shapes) {
    String title = title("GFLOPS at " + family.replace('x', '×'));
    String caption = "2mkn ÷ time. Each number of B is used m times, so few rows give lower rates.";
    List<Series> series = figures(shapes, table::gflops);
    return new Chart(
        name("gflops-" + family), title, caption, ROWS, GFLOPS_OF_ROWS, series, peak(false));
  }

  private Chart relative() {
    String baseline = requireNonNullElse(analysis.results().run().baseline(), "");
    String title = title("Speed relative to " + baseline);
    String caption = "Above 1× is faster than " + baseline + ". Error bars show 95% intervals.";
    Scale y = Scale.logarithmic("speed ratio", Units::times);
    List<Series> series =
        table.rankableEngines().size() < 2
            ? List.of()
            : ratios(table::speedup, " the speed of " + baseline + ", ");
    return new Chart(name("relative"), title, caption, SIZES, y, series, List.of());
  }

  private Chart cost() {
    String caption =
        "The time as a multiple of one product of the same size, on the same engine. Error bars show 95% intervals.";
    Scale y = Scale.logarithmic("products", Units::times);
    List<Series> series =
        ratios((e, shape) -> analysis.costInProducts(table, e, shape), " one product, ");
    return new Chart(name("cost"), title("Cost in products"), caption, SIZES, y, series, List.of());
  }

  private Chart timeBars(Shape shape) {
    Scale x = Scale.linear("time of one call", Units::seconds);
    return bars("Time", "Shorter is faster.", shape, x, table::seconds, List.of());
  }

  private Chart gflopsBars(Shape shape) {
    return bars(
        "GFLOPS", "2mkn ÷ time; longer is faster.", shape, GFLOPS, table::gflops, peak(true));
  }

  private Chart bars(
      String subject,
      String caption,
      Shape shape,
      Scale x,
      ToDoubleBiFunction<String, Shape> value,
      List<Chart.Guide> guides) {
    List<String> rows = new ArrayList<>(table.ranking(shape).engines());
    Collections.reverse(rows);
    List<Series> series = new ArrayList<>();
    for (String engine : table.ranking(shape).engines()) {
      double length = value.applyAsDouble(engine, shape);
      var end = new Series.Point(length, rows.indexOf(engine), tip(engine, shape, ""));
      series.add(new Series(engine, palette.of(engine), Series.Kind.BAR, List.of(end)));
    }
    String name = name(subject.toLowerCase(Locale.ROOT) + "-" + shape);
    String title = title(subject + " at " + Labels.size(shape));
    return new Chart(name, title, caption, x, Scale.rows(rows), series, guides);
  }

  private List<Series> figures(List<Shape> shapes, ToDoubleBiFunction<String, Shape> value) {
    return seriesOf(
        shapes,
        (engine, shape) -> {
          double y = value.applyAsDouble(engine, shape);
          return new Series.Point(
              shape.m(), y, table.spread(engine, shape), tip(engine, shape, ""));
        });
  }

  private List<Series> ratios(BiFunction<String, Shape, Ratio> value, String unit) {
    return seriesOf(
        table.squares(),
        (engine, shape) -> {
          Ratio ratio = value.apply(engine, shape);
          String tip = tip(engine, shape, ratio.text() + unit);
          return new Series.Point(shape.n(), ratio.value(), ratio.low(), ratio.high(), tip);
        });
  }

  /** Returns a series for each rankable engine, through those of its points that have a value. */
  private List<Series> seriesOf(List<Shape> shapes, BiFunction<String, Shape, Series.Point> point) {
    List<Series> series = new ArrayList<>();
    for (String engine : analysis.rankableEngines(table.operation())) {
      List<Series.Point> points =
          shapes.stream()
              .filter(shape -> table.has(engine, shape))
              .map(shape -> point.apply(engine, shape))
              .filter(p -> !Double.isNaN(p.y()))
              .toList();
      series.add(new Series(engine, palette.of(engine), Series.Kind.LINE, points));
    }
    return series;
  }

  private String tip(String engine, Shape shape, String prefix) {
    String time = Units.seconds(table.seconds(engine, shape), EXACT_DIGITS);
    String spread = " ±" + Units.percent(table.spread(engine, shape));
    String tip = engine + ", " + Labels.size(shape) + ": " + prefix + time + spread;
    String gflops = Units.figure(table.gflops(engine, shape), EXACT_DIGITS - 1);
    return table.isProduct() ? tip + ", " + gflops + " GFLOPS" : tip;
  }

  private Series withExponent(Series series) {
    return table
        .exponent(series.label())
        .map(omega -> Text.shorten(series.label(), 22) + " ∝ n^(" + omega.text() + ")")
        .map(label -> new Series(label, series.style(), series.kind(), series.points()))
        .orElse(series);
  }

  /** The highest limit of any environment: the measured peak of a core, times the cores in use. */
  private List<Chart.Guide> peak(boolean vertical) {
    return analysis.results().environments().stream()
        .filter(environment -> environment.peakGflopsPerCore(table.type()) != null)
        .map(environment -> peak(environment, vertical))
        .max(comparingDouble(Chart.Guide::value))
        .stream()
        .toList();
  }

  private Chart.Guide peak(Environment environment, boolean vertical) {
    int cores = Math.min(table.threads(), environment.processors());
    double peak = cores * requireNonNull(environment.peakGflopsPerCore(table.type()));
    return new Chart.Guide(
        vertical, peak, "peak of " + Text.count(cores, "core") + ": " + Units.figure(peak));
  }

  private String title(String subject) {
    return subject + ": " + analysis.label(table.operation()) + ", " + table.conditions();
  }

  private String name(String stem) {
    boolean alone = analysis.timingTables(table.operation()).size() == 1;
    String conditions = alone ? "" : "-" + table.conditions().replaceAll("\\W+", "-");
    return Text.slug(table.operation()) + "-" + stem + conditions;
  }
}
