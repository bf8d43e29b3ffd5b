package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
    boolean methods = lines.stream().map(line -> line.setting().method()).distinct().count() > 1;
    List<Series> series =
        lines.stream()
            .map(
                line ->
                    series(
                        line.setting().label(methods),
                        new Style(history.machines().indexOf(line.setting().machine()), false),
                        line,
                        "",
                        methods))
            .toList();
    List<Chart.Guide> steps =
        lines.stream()
            .flatMap(line -> line.steps().stream())
            .map(step -> guide(track, step))
            .toList();
    return chart(track, Labels.size(track.shape()) + ", " + track.conditions(), "", series, steps);
  }

  /**
   * Returns a chart for each operation and machine: all engines at the size with the most figures,
   * relative to the peer that most of them have, or else in seconds.
   */
  List<Chart> overview(Palette palette) {
    Map<List<String>, List<TrackLine>> groups =
        history.lines().stream()
            .filter(line -> line.track().measure() != Track.Measure.ERROR)
            .collect(
                groupingBy(
                    line -> List.of(line.track().operation(), line.setting().machine()),
                    LinkedHashMap::new,
                    toList()));
    return groups.values().stream().map(lines -> overview(widest(lines), palette)).toList();
  }

  private Chart overview(List<TrackLine> lines, Palette palette) {
    Track track = lines.get(0).track();
    boolean methods = lines.stream().map(line -> line.setting().method()).distinct().count() > 1;
    List<Series> series =
        Stream.concat(lines.stream(), peerItself(lines).stream())
            .sorted(comparingInt(line -> palette.of(line.track().engine()).index()))
            .map(
                line ->
                    series(
                        line.track().engine(),
                        palette.of(line.track().engine()),
                        line,
                        line.track().engine() + ", ",
                        methods))
            .toList();
    return chart(
        track,
        track.operation() + ", " + Labels.size(track.shape()) + ", " + track.conditions(),
        lines.get(0).setting().machine()
            + (methods ? ". Dashed lines were timed by an earlier method." : ""),
        series,
        List.of());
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
    var own =
        new Track(
            track.peer(),
            track.operation(),
            track.measure(),
            track.conditions(),
            track.shape(),
            track.peer());
    return track.peer().isEmpty()
        ? Optional.empty()
        : Optional.of(new TrackLine(own, last.setting(), ones, List.of()));
  }

  /** The lines of the workload that has the most values, and of those the largest. */
  private List<TrackLine> widest(List<TrackLine> lines) {
    String baseline = history.latest().runs().get(0).run().baseline();
    List<TrackLine> relative =
        lines.stream()
            .filter(line -> line.track().measure() == Track.Measure.RELATIVE_TIME)
            .toList();
    return Collections.max(
        (relative.isEmpty() ? lines : relative)
            .stream()
                .collect(
                    groupingBy(
                        line ->
                            List.of(
                                line.track().shape(),
                                line.track().conditions(),
                                line.track().peer()),
                        LinkedHashMap::new,
                        toList()))
                .values(),
        comparingInt(
                (List<TrackLine> same) ->
                    same.stream().mapToInt(line -> line.values().size()).sum())
            .thenComparing(same -> same.get(0).track().peer().equals(baseline))
            .thenComparing(same -> same.get(0).track().shape()));
  }

  private Chart chart(
      Track track, String title, String caption, List<Series> series, List<Chart.Guide> guides) {

    return new Chart(
        "history",
        title,
        caption,
        commits,
        Scale.logarithmic(track.quantity(), track::format),
        series,
        guides);
  }

  private Series series(String label, Style style, TrackLine line, String lead, boolean methods) {
    List<Series.Point> points =
        line.values().stream()
            .map(
                v ->
                    new Series.Point(
                        v.commit(),
                        v.value(),
                        lead
                            + history.commits().get(v.commit()).label()
                            + ": "
                            + line.track().format(v.value())))
            .toList();
    boolean earlier = methods && !line.setting().method().equals(Timing.TURNS);
    return new Series(label, style, earlier ? Series.Kind.DASHED : Series.Kind.LINE, points);
  }

  private Chart.Guide guide(Track track, TrackLine.Step step) {
    return new Chart.Guide(
        true,
        step.commit(),
        history.commits().get(step.commit()).label()
            + " "
            + Changes.describe(track.measure(), step.ratio()));
  }
}
