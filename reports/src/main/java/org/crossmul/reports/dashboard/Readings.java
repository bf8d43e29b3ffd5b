package org.crossmul.reports.dashboard;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.dashboard.RunDigest.Reading;
import org.crossmul.reports.dashboard.Track.Measure;
import org.crossmul.reports.report.ErrorFigures;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;

/** Collects the readings of one run: each time, its ratio to a peer's time, and each error. */
final class Readings {
  private final Analysis analysis;
  private final Results results;
  private final Map<Track, Track> tracks;
  private final List<Reading> readings = new ArrayList<>();

  private Readings(Analysis analysis, Map<Track, Track> tracks) {
    this.analysis = analysis;
    this.results = analysis.results();
    this.tracks = tracks;
  }

  /**
   * Returns the readings of the engines that did not fail.
   *
   * @param tracks the tracks so far, each mapped to itself, so that all runs share one of each
   */
  static List<Reading> of(Analysis analysis, Map<Track, Track> tracks) {
    var run = new Readings(analysis, tracks);
    analysis.results().timings().forEach(run::addTime);
    analysis.results().accuracy().forEach(run::addError);
    return run.readings;
  }

  private void addTime(Timing timing) {
    String engine = timing.engine();
    if (!timing.ok() || !analysis.isRankable(engine, timing.workload().operation())) {
      return;
    }
    TimingTable table = analysis.timingTable(timing.workload()).orElseThrow();
    Shape shape = timing.workload().shape();
    Optional<Environment> environment = results.environment(timing.environment());
    var setting = new Setting(machine(environment), requireNonNullElse(timing.method(), ""));
    double yardstick = environment.map(Environment::yardstick).orElse(Double.NaN);
    var time = new Track(engine, table.operation(), Measure.TIME, table.conditions(), shape, "");
    add(time, setting, timing.seconds(), yardstick, Double.NaN);

    List<String> others = comparableEngines(table, timing);
    if (!others.isEmpty()) {
      // The peer is the baseline if it is there, and otherwise the first other engine of the run.
      String peer = others.remove(Math.max(0, others.indexOf(results.run().baseline())));
      add(
          time.with(engine, Measure.RELATIVE_TIME, peer),
          setting,
          table.timeRatio(engine, peer, shape),
          yardstick / table.seconds(peer, shape),
          TrackLine.median(others, other -> table.timeRatio(other, peer, shape)));
    }
  }

  /** A merge of separate runs may hold engines that were timed by another method. */
  private static List<String> comparableEngines(TimingTable table, Timing timing) {
    return table.engines().stream()
        .filter(engine -> !engine.equals(timing.engine()))
        .flatMap(engine -> table.finished(engine, timing.workload().shape()).stream())
        .filter(other -> Objects.equals(other.method(), timing.method()))
        .map(Timing::engine)
        .collect(toCollection(ArrayList::new));
  }

  private void addError(Accuracy point) {
    String engine = point.engine();
    Double error = ErrorFigures.headline(point);
    boolean tracked =
        point.input() == Accuracy.Input.WELL_SCALED || point.input() == Accuracy.Input.USER_FILE;
    if (error != null && tracked && analysis.isRankable(engine, point.operation())) {
      String input = Labels.input(point.input());
      var track = new Track(engine, point.operation(), Measure.ERROR, input, point.shape(), "");
      add(
          track,
          new Setting(machine(environmentOf(track.engineKey())), ""),
          error,
          Double.NaN,
          Double.NaN);
    }
  }

  private void add(Track track, Setting setting, double value, double control, double others) {
    readings.add(
        new Reading(tracks.computeIfAbsent(track, t -> t), setting, value, control, others));
  }

  /** An error names no environment. It gets the one where its engine was timed, or the first. */
  private Optional<Environment> environmentOf(EngineKey engine) {
    return results.timings().stream()
        .filter(engine::ran)
        .findFirst()
        .map(timing -> results.environment(timing.environment()))
        .orElseGet(() -> results.environments().stream().findFirst());
  }

  /** The name is interned, since a long history holds it once for every reading. */
  private static String machine(Optional<Environment> environment) {
    return environment.map(Environment::machine).orElse("unknown machine").intern();
  }
}
