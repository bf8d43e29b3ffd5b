package org.crossmul.reports.dashboard;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Standing;
import org.crossmul.reports.report.Errors;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;

/**
 * The little that the dashboard keeps of a run once its page is written.
 *
 * @param page the run's report, relative to the site
 */
record RunDigest(Run run, String page, Map<String, Standing> standings, List<Reading> readings) {

  /**
   * One figure.
   *
   * @param yardstick the seconds of the yardstick kernel beside it, or NaN
   */
  record Reading(Track track, String machine, double value, double yardstick) {}

  /**
   * Digests a run. Failed engines leave no figure.
   *
   * @param tracks the tracks so far, each mapped to itself, so that all runs share one of each
   */
  static RunDigest of(Analysis analysis, String page, Map<Track, Track> tracks) {
    Map<String, Standing> standings = new LinkedHashMap<>();
    analysis.engines().forEach(engine -> standings.put(engine, analysis.standing(engine)));
    Results results = analysis.results();
    Map<String, Place> places =
        results.environments().stream().collect(toMap(Environment::id, Place::of, (a, b) -> a));
    Map<String, Place> homes = new HashMap<>();
    List<Reading> readings = new ArrayList<>();
    for (Timing timing : results.timings()) {
      Workload load = timing.workload();
      Place place = places.getOrDefault(timing.environment(), Place.UNKNOWN);
      homes.putIfAbsent(timing.engine(), place);
      if (timing.ok() && analysis.standing(timing.engine(), load.operation()).contends()) {
        var track =
            new Track(
                timing.engine(),
                load.operation(),
                Track.Measure.TIME,
                Labels.conditions(load.threads(), load.layout()),
                load.shape());
        readings.add(
            new Reading(
                tracks.computeIfAbsent(track, t -> t),
                place.machine(),
                timing.seconds(),
                place.yardstick()));
      }
    }
    // An error names no environment: it is put where its engine was timed, or else in the first.
    Place first = results.environments().stream().findFirst().map(Place::of).orElse(Place.UNKNOWN);
    for (Accuracy point : results.accuracy()) {
      Double error = Errors.headline(point);
      if (error != null
          && isFollowed(point.input())
          && analysis.standing(point.engine(), point.operation()).contends()) {
        var track =
            new Track(
                point.engine(),
                point.operation(),
                Track.Measure.ERROR,
                Labels.input(point.input()),
                point.shape());
        readings.add(
            new Reading(
                tracks.computeIfAbsent(track, t -> t),
                homes.getOrDefault(point.engine(), first).machine(),
                error,
                Double.NaN));
      }
    }
    return new RunDigest(results.run(), page, standings, readings);
  }

  private static boolean isFollowed(Accuracy.Input input) {
    return input == Accuracy.Input.WELL_SCALED || input == Accuracy.Input.USER_FILE;
  }

  private record Place(String machine, double yardstick) {
    static final Place UNKNOWN = new Place("unknown machine", Double.NaN);

    static Place of(Environment environment) {
      return new Place(environment.machine(), environment.yardstick());
    }
  }
}
