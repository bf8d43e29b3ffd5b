package org.crossmul.reports.analysis;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The engines on one workload: the speed of each relative to each, and the ranks that follow. */
public final class Ranking {
  /** The probability that a workload shows any lead that is not there. */
  static final double ALPHA = 0.05;

  /** Engines within this factor are close. Only between them could noise show a false lead. */
  private static final double CLOSE = 2;

  /** A ratio needs no more forks once it is known to within this factor, or is surely beyond it. */
  private static final double PRECISION = 1.05;

  private final List<String> engines;
  private final Ratios ratios;
  private final List<Ratios> neighbours;
  private final Map<List<String>, Ratio> speeds = new HashMap<>();
  private final Map<String, Integer> ranks = new HashMap<>();

  /** The times of engines on one workload, relative to each other. */
  interface Ratios {
    /** Returns nothing unless both engines have a time. */
    Optional<LogRatio> of(String top, String bottom);
  }

  /**
   * Compares the engines, all of which have a time.
   *
   * @param neighbours the two next smaller and larger sizes, whose scatter is much like this one's
   */
  Ranking(List<String> engines, Ratios ratios, List<Ratios> neighbours) {
    this.engines = engines;
    this.ratios = ratios;
    this.neighbours = neighbours;
    Map<List<String>, LogRatio> pairs = new LinkedHashMap<>();
    for (int i = 0; i < engines.size(); i++) {
      for (String other : engines.subList(0, i)) {
        pairs.put(List.of(engines.get(i), other), ratios.of(other, engines.get(i)).orElseThrow());
      }
    }
    long close = pairs.values().stream().filter(Ranking::isClose).count();
    double alpha = ALPHA / Math.max(1, close);
    pairs.forEach(
        (pair, ratio) -> compare(pair.get(0), pair.get(1), ratio, isClose(ratio) ? alpha : ALPHA));
  }

  private void compare(String engine, String other, LogRatio ratio, double alpha) {
    List<LogRatio> similar = new ArrayList<>();
    neighbours.forEach(size -> size.of(other, engine).ifPresent(similar::add));
    int available = similar.stream().mapToInt(LogRatio::degreesOfFreedom).sum();
    for (String third : engines) {
      if (!third.equals(engine) && !third.equals(other)) {
        LogRatio first = ratios.of(third, engine).orElseThrow();
        LogRatio second = ratios.of(third, other).orElseThrow();
        if (isClose(first) && isClose(second)) {
          similar.addAll(List.of(first, second));
          available += Math.min(first.degreesOfFreedom(), second.degreesOfFreedom());
        }
      }
    }
    Ratio speed = ratio.interval(similar, available, alpha);
    speeds.put(List.of(engine, other), speed);
    speeds.put(List.of(other, engine), speed.inverse());
  }

  private static boolean isClose(LogRatio ratio) {
    return Math.abs(ratio.mean()) < Math.log(CLOSE);
  }

  /** Returns how many times as fast one engine is as another. */
  public Ratio speed(String of, String against) {
    return of.equals(against) && engines.contains(of)
        ? Ratio.ONE
        : speeds.getOrDefault(List.of(of, against), Ratio.NONE);
  }

  /** Returns the engines, the fastest first. */
  public List<String> engines() {
    return engines.stream()
        .sorted(
            comparingInt(this::rank)
                .thenComparingDouble(engine -> speed(engines.get(0), engine).value()))
        .toList();
  }

  /** Returns 1 plus the number of engines that were shown to be faster. */
  public int rank(String engine) {
    return ranks.computeIfAbsent(
        engine, e -> 1 + (int) engines.stream().filter(other -> speed(other, e).low() > 1).count());
  }

  /** Returns whether another engine has the same rank. */
  public boolean isTied(String engine) {
    return engines.stream().anyMatch(other -> !other.equals(engine) && rank(other) == rank(engine));
  }

  /** Returns the engines of rank 1, or none if there is no second engine to compare with. */
  public List<String> leaders() {
    return engines.size() < 2 ? List.of() : engines().stream().filter(e -> rank(e) == 1).toList();
  }

  /**
   * Returns the engines that further forks could tell apart. The test is the width of the interval,
   * and not a lead: sampling until a lead shows would find false ones.
   */
  public List<String> unclear() {
    return engines.stream()
        .filter(engine -> engines.stream().anyMatch(other -> isUnclear(speed(engine, other))))
        .toList();
  }

  private static boolean isUnclear(Ratio speed) {
    return speed.high() > PRECISION * speed.value()
        && speed.low() < PRECISION
        && speed.high() > 1 / PRECISION;
  }
}
