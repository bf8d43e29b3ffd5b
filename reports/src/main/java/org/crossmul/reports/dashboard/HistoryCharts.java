package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Scale;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.chart.Style;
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

  /** Returns the chart of one track: a series for each machine, with the steps marked. */
  Chart ofTrack(Track track, List<Line> lines) {
    List<Series> series =
        lines.stream()
            .map(
                line ->
                    series(
                        line.machine(),
                        new Style(history.machines().indexOf(line.machine()), false),
                        line,
                        ""))
            .toList();
    List<Chart.Guide> steps =
        lines.stream()
            .flatMap(line -> line.steps().stream())
            .map(step -> guide(track, step))
            .toList();
    return chart(track, Labels.size(track.shape()) + ", " + track.conditions(), "", series, steps);
  }

  /**
   * Returns a chart for each operation and machine: all engines, at the size with the most figures.
   */
  List<Chart> overview(Palette palette) {
    Map<List<String>, List<Line>> groups =
        history.lines().stream()
            .filter(line -> line.track().measure() == Track.Measure.TIME)
            .collect(
                groupingBy(
                    line -> List.of(line.track().operation(), line.machine()),
                    LinkedHashMap::new,
                    toList()));
    return groups.values().stream().map(lines -> overview(widest(lines), palette)).toList();
  }

  private Chart overview(List<Line> lines, Palette palette) {
    Track track = lines.get(0).track();
    List<Series> series =
        lines.stream()
            .sorted(comparingInt(line -> palette.of(line.track().engine()).index()))
            .map(
                line ->
                    series(
                        line.track().engine(),
                        palette.of(line.track().engine()),
                        line,
                        line.track().engine() + ", "))
            .toList();
    return chart(
        track,
        track.operation() + ", " + Labels.size(track.shape()) + ", " + track.conditions(),
        lines.get(0).machine(),
        series,
        List.of());
  }

  /** The lines of the workload that has the most values, and of those the largest. */
  private static List<Line> widest(List<Line> lines) {
    return Collections.max(
        lines.stream()
            .collect(
                groupingBy(
                    line -> List.of(line.track().shape(), line.track().conditions()),
                    LinkedHashMap::new,
                    toList()))
            .values(),
        comparingInt(
                (List<Line> same) -> same.stream().mapToInt(line -> line.values().size()).sum())
            .thenComparing(same -> same.get(0).track().shape()));
  }

  private Chart chart(
      Track track, String title, String caption, List<Series> series, List<Chart.Guide> guides) {
    String measure = track.measure() == Track.Measure.TIME ? "time of one call" : "error";
    return new Chart(
        "history",
        title,
        caption,
        commits,
        Scale.logarithmic(measure, track::format),
        series,
        guides);
  }

  private Series series(String label, Style style, Line line, String lead) {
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
    return new Series(label, style, Series.Kind.LINE, points);
  }

  private Chart.Guide guide(Track track, Line.Step step) {
    return new Chart.Guide(
        true,
        step.commit(),
        history.commits().get(step.commit()).label()
            + " "
            + Changes.describe(track.measure(), step.ratio()));
  }
}
