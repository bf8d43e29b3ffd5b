package org.crossmul.reports.analysis;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.jspecify.annotations.Nullable;

/**
 * The timings of one operation with one thread count and layout, by engine and shape. Figures that
 * are not there are NaN; an engine that failed has none.
 */
public final class Sweep {
  private final Variant variant;
  private final @Nullable String baseline;
  private final Predicate<String> contends;
  private final List<String> engines;
  private final List<Shape> shapes;

  /** Shards each time the baseline, so a cell may have a timing from each. */
  private final Map<Key, List<Timing>> timings;

  private final Map<Key, Figure> figures = new HashMap<>();

  private Sweep(
      Variant variant, List<Timing> all, @Nullable String baseline, Predicate<String> contends) {
    this.variant = variant;
    this.baseline = baseline;
    this.contends = contends;
    engines = all.stream().map(Timing::engine).distinct().toList();
    shapes =
        all.stream()
            .map(timing -> timing.workload().shape())
            .distinct()
            .sorted(comparing((Shape s) -> !s.isSquare()).thenComparing(s -> s))
            .toList();
    timings =
        all.stream()
            .collect(groupingBy(timing -> new Key(timing.engine(), timing.workload().shape())));
    timings.keySet().forEach(key -> figures.put(key, measure(key)));
  }

  static List<Sweep> of(Results results, BiPredicate<String, String> contends) {
    return results.timings().stream()
        .collect(groupingBy(timing -> Variant.of(timing.workload())))
        .entrySet()
        .stream()
        .map(
            group ->
                new Sweep(
                    group.getKey(),
                    group.getValue(),
                    results.run().baseline(),
                    engine -> contends.test(engine, group.getKey().operation())))
        .sorted(comparing((Sweep sweep) -> sweep.variant.layout()).thenComparingInt(Sweep::threads))
        .toList();
  }

  public String operation() {
    return variant.operation();
  }

  public int threads() {
    return variant.threads();
  }

  public Workload.Layout layout() {
    return variant.layout();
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
  public List<String> contenders() {
    return engines.stream()
        .filter(engine -> shapes.stream().anyMatch(shape -> has(engine, shape)))
        .toList();
  }

  /** Returns the timing of a cell, finished or not. Of several it is the middle one. */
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

  /** Returns the baseline's time ÷ the engine's, both from one shard where there are shards. */
  public double speedup(String engine, Shape shape) {
    return figure(engine, shape, Figure::speedup);
  }

  /** Returns how many times as fast one engine is as another, through the baseline if it can. */
  public double advantage(String engine, String other, Shape shape) {
    double throughBaseline = speedup(engine, shape) / speedup(other, shape);
    return Double.isNaN(throughBaseline)
        ? seconds(other, shape) / seconds(engine, shape)
        : throughBaseline;
  }

  /** Returns the engines that have a time at this shape, the fastest first. */
  public List<String> ranking(Shape shape) {
    List<String> timed = engines.stream().filter(engine -> has(engine, shape)).toList();
    return timed.stream()
        .sorted(comparingDouble(engine -> advantage(timed.get(0), engine, shape)))
        .toList();
  }

  /** Returns the fastest engine at a shape, unless the whole sweep has no second one. */
  public Optional<String> winner(Shape shape) {
    return contenders().size() < 2 ? Optional.empty() : ranking(shape).stream().findFirst();
  }

  /** Returns the exponent of an engine's times on squares. */
  public double exponent(String engine) {
    Map<Integer, Double> times = new HashMap<>();
    squares().forEach(shape -> times.put(shape.n(), seconds(engine, shape)));
    return Exponent.fit(times);
  }

  private double figure(String engine, Shape shape, ToDoubleFunction<Figure> part) {
    Figure figure = figures.get(new Key(engine, shape));
    return figure == null ? Double.NaN : part.applyAsDouble(figure);
  }

  private Figure measure(Key key) {
    Timing timing = representative(requireNonNull(timings.get(key)));
    if (!timing.ok() || !contends.test(key.engine())) {
      return new Figure(timing, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    double seconds = timing.seconds();
    return new Figure(
        timing,
        seconds,
        timing.spread(),
        timing.gflops().orElse(Double.NaN),
        baselineSeconds(timing) / seconds);
  }

  private double baselineSeconds(Timing beside) {
    if (baseline == null || !contends.test(baseline)) {
      return Double.NaN;
    }
    List<Timing> finished =
        timings.getOrDefault(new Key(baseline, beside.workload().shape()), List.of()).stream()
            .filter(Timing::ok)
            .toList();
    List<Timing> sameShard =
        finished.stream().filter(t -> t.environment().equals(beside.environment())).toList();
    return finished.isEmpty()
        ? Double.NaN
        : representative(sameShard.isEmpty() ? finished : sameShard).seconds();
  }

  private static Timing representative(List<Timing> timings) {
    List<Timing> finished =
        timings.stream().filter(Timing::ok).sorted(comparingDouble(Timing::seconds)).toList();
    return finished.isEmpty()
        ? Collections.min(timings, comparing(Timing::status))
        : finished.get((finished.size() - 1) / 2);
  }

  private record Key(String engine, Shape shape) {}

  private record Figure(
      Timing timing, double seconds, double spread, double gflops, double speedup) {}

  private record Variant(String operation, int threads, Workload.Layout layout) {
    static Variant of(Workload workload) {
      return new Variant(workload.operation(), workload.threads(), workload.layout());
    }
  }
}
