package org.crossmul.harness.timing;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crossmul.reports.results.Shape;

/**
 * Predicts the time of a call from smaller ones, so that an engine is never started on a size that
 * would take it minutes. Climbing through the smaller sizes also compiles its kernel, so that a
 * large first call does not run in the interpreter.
 */
final class Forecast {
  /** A problem of this volume, m·k·n, is tried without a forecast. */
  private static final double SMALL = 64 * 64 * 64;

  /** Time grows as volume^g. Falling out of a cache makes g exceed 1 for a while. */
  private static final double STEEPEST = 1.25;

  /** Two volumes must differ by this factor for the growth between them to be more than noise. */
  private static final double APART = 3;

  private final NavigableMap<Double, Double> secondsByVolume = new TreeMap<>();

  private final Function<Shape, Optional<Shape>> nearest;

  /** {@code nearest} gives a shape that the implementation takes, near the one that it is given. */
  Forecast(Function<Shape, Optional<Shape>> nearest) {
    this.nearest = nearest;
  }

  void record(Shape shape, double seconds) {
    secondsByVolume.put(shape.volume(), seconds);
  }

  /**
   * Returns the likely seconds of one call, or 0 if the problem is small or no smaller one is
   * taken.
   *
   * @param limit nothing is tried that is likely to take longer
   * @param timer times a smaller problem, where none is known yet
   */
  double seconds(Shape shape, double limit, ToDoubleFunction<Shape> timer) {
    if (shape.volume() <= SMALL) {
      return 0;
    }
    Shape half =
        nearest
            .apply(new Shape(halve(shape.m()), halve(shape.k()), halve(shape.n())))
            .orElse(shape);
    if (half.volume() < shape.volume()
        && secondsByVolume.subMap(half.volume(), true, shape.volume(), true).isEmpty()
        && seconds(half, limit, timer) <= limit) {
      record(half, timer.applyAsDouble(half));
    }
    Map.Entry<Double, Double> near = secondsByVolume.floorEntry(shape.volume());
    return near == null
        ? 0
        : near.getValue() * Math.pow(shape.volume() / near.getKey(), growthUpTo(near));
  }

  private double growthUpTo(Map.Entry<Double, Double> near) {
    Map.Entry<Double, Double> far = secondsByVolume.floorEntry(near.getKey() / APART);
    if (far == null) {
      return 0;
    }
    double growth =
        Math.log(near.getValue() / far.getValue()) / Math.log(near.getKey() / far.getKey());
    return Math.max(0, Math.min(STEEPEST, growth));
  }

  private static int halve(int size) {
    return size - size / 2;
  }
}
