package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Groups;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Scale;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.chart.Style;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.text.Text;

/** Times and errors over commits. */
final class HistoryCharts {
  private final History history;
  private final Scale commits;

  HistoryCharts(History history) {
    this.history = history;
    this.commits =
        Scale.sequence(
            "commits, oldest first",
            history.commits().stream().map(commit -> Text.shorten(commit.label(), 11)).toList());
  }

  /** Returns the chart of one track: a series for each setting, with the steps marked. */
  Chart ofTrack(Track track, List<TrackLine> lines) {
    boolean methods = mixesMethods(lines);
    List<Series> series = new ArrayList<>();
    List<Chart.Guide> steps = new ArrayList<>();
    for (TrackLine line : lines) {
      var style = new Style(history.machines().indexOf(line.setting().machine()), false);
      series.add(series(line.setting().label(methods), style, line, "", methods));
      line.steps().forEach(step -> steps.add(guide(track, step)));
    }
    return chart(track, "", "", series, steps);
  }

  /**
   * Returns a chart for each operation and machine: all engines at the size with the most values,
   * relative to the peer that most of them have, or else in seconds.
   */
  List<Chart> overview(Palette palette) {
    Stream<TrackLine> times =
        history.trackLines().stream().filter(line -> line.track().measure() != Track.Measure.ERROR);
    return Groups.by(times, line -> List.of(line.track().operation(), line.setting().machine()))
        .values()
        .stream()
        .map(lines -> overview(ofFullestWorkload(lines), palette))
        .toList();
  }

  private Chart overview(List<TrackLine> lines, Palette palette) {
    Track track = lines.get(0).track();
    boolean methods = mixesMethods(lines);
    List<Series> series = new ArrayList<>();
    for (TrackLine line : Stream.concat(lines.stream(), peerItself(lines).stream()).toList()) {
      String engine = line.track().engineKey().label();
      series.add(series(engine, palette.of(engine), line, engine + ", ", methods));
    }
    series.sort(comparingInt(one -> one.style().index()));
    String key = methods ? ". Dashed lines were timed by an earlier method." : "";
    return chart(
        track,
        history.label(track.operation()) + ", ",
        lines.get(0).setting().machine() + key,
        series,
        List.of());
  }

  private static boolean mixesMethods(List<TrackLine> lines) {
    return lines.stream().map(line -> line.setting().method()).distinct().count() > 1;
  }

  /** Returns the line at 1 of the peer that these lines are relative to, if they are. */
  private static Optional<TrackLine> peerItself(List<TrackLine> lines) {
    TrackLine last =
        Collections.max(
            lines, comparingInt(line -> line.values().get(line.values().size() - 1).commit()));
    Track track = last.track();
    List<TrackLine.Value> ones =
        lines.stream()
            .flatMap(line -> line.values().stream())
            .map(TrackLine.Value::commit)
            .distinct()
            .sorted()
            .map(commit -> new TrackLine.Value(commit, 1, 1, 1))
            .toList();
    Track own = track.with(track.peer(), track.measure(), track.peer());
    return track.peer().isEmpty()
        ? Optional.empty()
        : Optional.of(new TrackLine(own, last.setting(), ones, List.of()));
  }

  /** The lines of the workload that has the most values, and of those the largest. */
  private List<TrackLine> ofFullestWorkload(List<TrackLine> lines) {
    String baseline = history.latest().runs().get(0).run().baseline();
    List<TrackLine> relative =
        lines.stream()
            .filter(line -> line.track().measure() == Track.Measure.RELATIVE_TIME)
            .toList();
    Function<Track, List<Object>> workload = t -> List.of(t.shape(), t.conditions(), t.peer());
    Stream<TrackLine> candidates = (relative.isEmpty() ? lines : relative).stream();
    return Collections.max(
        Groups.by(candidates, workload.compose(TrackLine::track)).values(),
        comparingInt(
                (List<TrackLine> same) ->
                    same.stream().mapToInt(line -> line.values().size()).sum())
            .thenComparing(same -> same.get(0).track().peer().equals(baseline))
            .thenComparing(same -> same.get(0).track().shape()));
  }

  private Chart chart(
      Track track, String prefix, String caption, List<Series> series, List<Chart.Guide> guides) {
    String title = prefix + Labels.size(track.shape()) + ", " + track.conditions();
    Scale y = Scale.logarithmic(track.quantity(), track::format);
    return new Chart("history", title, caption, commits, y, series, guides);
  }

  private Series series(String label, Style style, TrackLine line, String prefix, boolean methods) {
    List<Series.Point> points = new ArrayList<>();
    for (TrackLine.Value v : line.values()) {
      String tip =
          history.commits().get(v.commit()).label() + ": " + line.track().format(v.value());
      points.add(new Series.Point(v.commit(), v.value(), prefix + tip));
    }
    boolean earlier = methods && !line.setting().method().equals(Timing.TURNS);
    return new Series(label, style, earlier ? Series.Kind.DASHED : Series.Kind.LINE, points);
  }

  private Chart.Guide guide(Track track, TrackLine.Step step) {
    String change = Changes.describe(track.measure(), step.ratio());
    String label = history.commits().get(step.commit()).label() + " " + change;
    return new Chart.Guide(true, step.commit(), label);
  }
}
