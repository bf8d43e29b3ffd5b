package org.crossmul.reports.dashboard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.report.ErrorFigures;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;

/**
 * The little that the dashboard keeps of a run once its page is written.
 *
 * @param page the run's report, relative to the site
 */
record RunDigest(Run run, String page, Map<String, Trust> standings, List<Reading> readings) {

  /**
   * One figure.
   *
   * @param control moves with {@code value} when the engine is not the cause: the yardstick for a
   *     time, and the yardstick ÷ the peer's time for a relative time; or NaN
   * @param others for a relative time, the median of the other engines' relative times; or NaN
   */
  record Reading(Track track, Setting setting, double value, double control, double others) {}

  /**
   * Digests a run. Failed engines leave no figure.
   *
   * @param tracks the tracks so far, each mapped to itself, so that all runs share one of each
   */
  static RunDigest of(Analysis analysis, String page, Map<Track, Track> tracks) {
    Map<String, Trust> standings = new LinkedHashMap<>();
    analysis.engines().forEach(engine -> standings.put(engine, analysis.standing(engine)));
    Results results = analysis.results();
    List<Reading> readings = new ArrayList<>(TimeReadings.of(analysis));
    for (Accuracy point : results.accuracy()) {
      Double error = ErrorFigures.headline(point);
      if (error != null
          && isFollowed(point.input())
          && analysis.standing(point.engine(), point.operation()).contends()) {
        var track =
            new Track(
                point.engine(),
                point.operation(),
                Track.Measure.ERROR,
                Labels.input(point.input()),
                point.shape(),
                "");
        readings.add(
            new Reading(
                track,
                new Setting(home(results, point.engine()), ""),
                error,
                Double.NaN,
                Double.NaN));
      }
    }
    readings.replaceAll(
        r ->
            new Reading(
                tracks.computeIfAbsent(r.track(), t -> t),
                r.setting(),
                r.value(),
                r.control(),
                r.others()));
    return new RunDigest(results.run(), page, standings, readings);
  }

  /** An error names no environment: it is put where its engine was timed, or else in the first. */
  private static String home(Results results, String engine) {
    return machine(
        results.timings().stream()
            .filter(timing -> timing.engine().equals(engine))
            .findFirst()
            .map(timing -> results.environment(timing.environment()))
            .orElseGet(() -> results.environments().stream().findFirst()));
  }

  /** The name is interned, since a long history holds it once for every reading. */
  static String machine(Optional<Environment> environment) {
    return environment.map(Environment::machine).orElse("unknown machine").intern();
  }

  private static boolean isFollowed(Accuracy.Input input) {
    return input == Accuracy.Input.WELL_SCALED || input == Accuracy.Input.USER_FILE;
  }
}
