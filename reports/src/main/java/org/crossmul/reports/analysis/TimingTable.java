package org.crossmul.reports.analysis;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.jspecify.annotations.Nullable;

/**
 * The timings of one operation with one thread count and layout, by engine and shape. A missing
 * value is NaN, and so is every value of an engine that failed.
 */
public final class TimingTable {
  private final String operation;
  private final int threads;
  private final Workload.Layout layout;
  private final @Nullable String baseline;
  private final Predicate<String> rankable;
  private final List<String> engines;
  private final List<Shape> shapes;

  /** Shards each time the baseline, so an engine and shape may have a timing from each. */
  private final Map<Key, List<Timing>> timings;

  private final Map<Key, Figure> figures = new HashMap<>();
  private final Map<Shape, Ranking> rankings = new HashMap<>();
  private final Map<List<Object>, Optional<LogRatio>> logRatios = new HashMap<>();

  private TimingTable(
      List<Timing> all, @Nullable String baseline, BiPredicate<String, String> rankable) {
    operation = all.get(0).workload().operation();
    threads = all.get(0).workload().threads();
    layout = all.get(0).workload().layout();
    this.baseline = baseline;
    this.rankable = engine -> rankable.test(engine, operation);
    engines = all.stream().map(Timing::engine).distinct().toList();
    shapes =
        all.stream()
            .map(timing -> timing.workload().shape())
            .distinct()
            .sorted(comparing((Shape s) -> !s.isSquare()).thenComparing(s -> s))
            .toList();
    timings = Groups.by(all.stream(), t -> new Key(t.engine(), t.workload().shape()));
    timings.keySet().forEach(key -> figures.put(key, measure(key)));
  }

  static List<TimingTable> of(Results results, BiPredicate<String, String> rankable) {
    Function<Workload, List<Object>> conditions =
        w -> List.of(w.operation(), w.threads(), w.layout());
    return Groups.by(results.timings().stream(), conditions.compose(Timing::workload))
        .values()
        .stream()
        .map(timings -> new TimingTable(timings, results.run().baseline(), rankable))
        .sorted(comparing(TimingTable::layout).thenComparingInt(TimingTable::threads))
        .toList();
  }

  public String operation() {
    return operation;
  }

  public boolean isProduct() {
    return Results.isProduct(operation);
  }

  public Engine.Type type() {
    return Results.typeOf(operation);
  }

  public int threads() {
    return threads;
  }

  public Workload.Layout layout() {
    return layout;
  }

  /** Returns the thread count and any unusual layout, such as "2 threads, transposed". */
  public String conditions() {
    return Labels.conditions(threads(), layout());
  }

  /** Returns the squares in ascending order, then the other shapes. */
  public List<Shape> shapes() {
    return shapes;
  }

  public List<Shape> squares() {
    return shapes.stream().filter(Shape::isSquare).toList();
  }

  /** Returns the engines in the order of the run. */
  public List<String> engines() {
    return engines;
  }

  /** Returns the engines that have not failed and have a time. */
  public List<String> rankableEngines() {
    return engines.stream()
        .filter(engine -> shapes.stream().anyMatch(shape -> has(engine, shape)))
        .toList();
  }

  /**
   * Returns a timing, finished or not. If there are several, it is the one with the median time.
   */
  public Optional<Timing> timing(String engine, Shape shape) {
    return Optional.ofNullable(figures.get(new Key(engine, shape))).map(Figure::timing);
  }

  public boolean has(String engine, Shape shape) {
    return !Double.isNaN(seconds(engine, shape));
  }

  public double seconds(String engine, Shape shape) {
    return figure(engine, shape, Figure::seconds);
  }

  public double spread(String engine, Shape shape) {
    return figure(engine, shape, Figure::spread);
  }

  public double gflops(String engine, Shape shape) {
    return figure(engine, shape, Figure::gflops);
  }

  /** Returns how many times as fast an engine is as the baseline. */
  public Ratio speedup(String engine, Shape shape) {
    return baseline == null ? Ratio.NONE : ranking(shape).speed(engine, baseline);
  }

  /** Returns one engine's time ÷ another's, as {@link #ranking} estimates it, or NaN. */
  public double timeRatio(String engine, String other, Shape shape) {
    return ratios(shape).of(engine, other).map(ratio -> Math.exp(ratio.mean())).orElse(Double.NaN);
  }

  /** Returns the comparison of the engines that have a time at this shape. */
  public Ranking ranking(Shape shape) {
    return rankings.computeIfAbsent(shape, this::rank);
  }

  /** Returns the timing of an engine that has a time at this shape. */
  public Optional<Timing> finished(String engine, Shape shape) {
    return timing(engine, shape).filter(timing -> has(engine, shape));
  }

  /** Returns the timings of an engine that ended with a time, even if the engine failed. */
  public Stream<Timing> measured(String engine) {
    return shapes.stream().flatMap(shape -> timing(engine, shape).stream()).filter(Timing::ok);
  }

  /** Returns an engine's times on squares, from the smallest up. */
  public List<Timing> onSquares(String engine) {
    return squares().stream().flatMap(shape -> finished(engine, shape).stream()).toList();
  }

  /** Returns the exponent of an engine's times on squares, if the sizes support one. */
  public Optional<Exponent> exponent(String engine) {
    return Exponent.ofTimes(onSquares(engine));
  }

  private Ranking rank(Shape shape) {
    int place = shapes.indexOf(shape);
    List<Ranking.Ratios> neighbours =
        IntStream.of(place - 2, place - 1, place + 1, place + 2)
            .filter(i -> i >= 0 && i < shapes.size())
            .mapToObj(i -> ratios(shapes.get(i)))
            .toList();
    return new Ranking(
        engines.stream().filter(engine -> has(engine, shape)).toList(), ratios(shape), neighbours);
  }

  private Ranking.Ratios ratios(Shape shape) {
    return (top, bottom) ->
        logRatios.computeIfAbsent(
            List.of(shape, top, bottom),
            key ->
                finished(top, shape)
                    .flatMap(a -> finished(bottom, shape).map(b -> logRatio(a, b))));
  }

  /** Engines of different shards are compared through the baseline, which every shard times. */
  private LogRatio logRatio(Timing top, Timing bottom) {
    Timing topBaseline = baselineBeside(top).orElse(null);
    Timing bottomBaseline = baselineBeside(bottom).orElse(null);
    if (topBaseline == null || bottomBaseline == null || topBaseline.equals(bottomBaseline)) {
      return LogRatio.of(top, bottom);
    }
    if (top.engine().equals(baseline)) {
      return LogRatio.of(bottomBaseline, bottom);
    }
    LogRatio above = LogRatio.of(top, topBaseline);
    return bottom.engine().equals(baseline)
        ? above
        : above.over(LogRatio.of(bottom, bottomBaseline));
  }

  private double figure(String engine, Shape shape, ToDoubleFunction<Figure> part) {
    Figure figure = figures.get(new Key(engine, shape));
    return figure == null ? Double.NaN : part.applyAsDouble(figure);
  }

  private Figure measure(Key key) {
    Timing timing = representative(requireNonNull(timings.get(key)));
    if (!timing.ok() || !rankable.test(key.engine())) {
      return new Figure(timing, Double.NaN, Double.NaN, Double.NaN);
    }
    return new Figure(
        timing, timing.seconds(), timing.spread(), timing.gflops().orElse(Double.NaN));
  }

  private Optional<Timing> baselineBeside(Timing timing) {
    if (baseline == null || !rankable.test(baseline)) {
      return Optional.empty();
    }
    return timings.getOrDefault(new Key(baseline, timing.workload().shape()), List.of()).stream()
        .filter(t -> t.ok() && t.environment().equals(timing.environment()))
        .findFirst();
  }

  private static Timing representative(List<Timing> timings) {
    List<Timing> finished =
        timings.stream().filter(Timing::ok).sorted(comparingDouble(Timing::seconds)).toList();
    return finished.isEmpty()
        ? Collections.min(timings, comparing(Timing::status))
        : finished.get((finished.size() - 1) / 2);
  }

  private record Key(String engine, Shape shape) {}

  private record Figure(Timing timing, double seconds, double spread, double gflops) {}
}
