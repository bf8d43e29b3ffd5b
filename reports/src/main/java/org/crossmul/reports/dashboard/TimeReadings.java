package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;

/** Turns the timings of one run into readings: each time, and its ratio to a peer's. */
final class TimeReadings {
  private final Analysis analysis;
  private final TimingTable sweep;

  private TimeReadings(Analysis analysis, TimingTable sweep) {
    this.analysis = analysis;
    this.sweep = sweep;
  }

  /** Failed engines leave no reading. */
  static List<RunDigest.Reading> of(Analysis analysis) {
    List<RunDigest.Reading> readings = new ArrayList<>();
    for (Timing timing : analysis.results().timings()) {
      if (timing.ok()
          && analysis.standing(timing.engine(), timing.workload().operation()).contends()) {
        var times = new TimeReadings(analysis, analysis.sweep(timing.workload()).orElseThrow());
        readings.add(times.absolute(timing));
        times.peer(timing).ifPresent(peer -> readings.add(times.relative(timing, peer)));
      }
    }
    return readings;
  }

  private RunDigest.Reading absolute(Timing timing) {
    return new RunDigest.Reading(
        track(timing, Track.Measure.TIME, ""),
        setting(timing),
        timing.seconds(),
        yardstick(timing),
        Double.NaN);
  }

  private RunDigest.Reading relative(Timing timing, String peer) {
    Shape shape = timing.workload().shape();
    List<String> others = rivals(timing).filter(engine -> !engine.equals(peer)).toList();

    return new RunDigest.Reading(
        track(timing, Track.Measure.RELATIVE_TIME, peer),
        setting(timing),
        sweep.timeRatio(timing.engine(), peer, shape),
        yardstick(timing) / sweep.seconds(peer, shape),
        TrackLine.median(others, other -> sweep.timeRatio(other, peer, shape)));
  }

  /** The baseline if it is there, and else the first other engine of the run. */
  private Optional<String> peer(Timing timing) {
    return rivals(timing)
        .min(comparing(engine -> !engine.equals(analysis.results().run().baseline())));
  }

  /** A merge of separate runs may hold engines that were timed by another method. */
  private Stream<String> rivals(Timing timing) {
    return sweep.engines().stream()
        .filter(engine -> !engine.equals(timing.engine()))
        .filter(
            engine ->
                sweep
                    .finished(engine, timing.workload().shape())
                    .filter(other -> Objects.equals(other.method(), timing.method()))
                    .isPresent());
  }

  private static Track track(Timing timing, Track.Measure measure, String peer) {
    Workload load = timing.workload();
    return new Track(
        timing.engine(),
        load.operation(),
        measure,
        Labels.conditions(load.threads(), load.layout()),
        load.shape(),
        peer);
  }

  private Setting setting(Timing timing) {
    return new Setting(
        RunDigest.machine(environment(timing)), requireNonNullElse(timing.method(), ""));
  }

  private double yardstick(Timing timing) {
    return environment(timing).map(Environment::yardstick).orElse(Double.NaN);
  }

  private Optional<Environment> environment(Timing timing) {
    return analysis.results().environment(timing.environment());
  }
}
