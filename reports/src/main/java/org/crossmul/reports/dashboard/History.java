package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Groups;
import org.crossmul.reports.analysis.Labels;

/**
 * All runs, by commit and by track.
 *
 * @param commits oldest first; at least one
 * @param engines in the order in which they first appear
 * @param namesTypes whether the pages say which type each figure is for
 */
record History(
    List<Commit> commits,
    List<EngineKey> engines,
    boolean namesTypes,
    List<String> machines,
    List<TrackLine> trackLines) {

  static History of(List<RunDigest> runs) {
    List<Commit> commits = Commit.of(runs);
    Map<Source, List<TrackLine.Value>> values = new LinkedHashMap<>();
    for (int i = 0; i < commits.size(); i++) {
      var readings = commits.get(i).runs().stream().flatMap(run -> run.readings().stream());
      for (var group : Groups.by(readings, r -> new Source(r.track(), r.setting())).entrySet()) {
        values
            .computeIfAbsent(group.getKey(), s -> new ArrayList<>())
            .add(median(i, group.getValue()));
      }
    }
    List<EngineKey> engines =
        commits.stream().flatMap(c -> c.trustByEngine().keySet().stream()).distinct().toList();
    return new History(
        commits,
        engines,
        EngineKey.namesTypes(engines),
        values.keySet().stream().map(source -> source.setting().machine()).distinct().toList(),
        trackLines(values));
  }

  /** A step in seconds counts only where there is no ratio to a peer, which is far steadier. */
  private static List<TrackLine> trackLines(Map<Source, List<TrackLine.Value>> values) {
    List<TrackLine> lines =
        values.entrySet().stream()
            .map(e -> TrackLine.of(e.getKey().track(), e.getKey().setting(), e.getValue()))
            .filter(line -> !line.values().isEmpty())
            .toList();
    Map<Source, List<TrackLine>> ratios =
        lines.stream()
            .filter(line -> line.track().measure() == Track.Measure.RELATIVE_TIME)
            .collect(groupingBy(line -> new Source(line.track().inSeconds(), line.setting())));
    return lines.stream()
        .map(
            line ->
                line.withoutStepsCoveredBy(
                    ratios.getOrDefault(new Source(line.track(), line.setting()), List.of())))
        .sorted(comparing(TrackLine::track, Track.ORDER))
        .toList();
  }

  /** Returns what the dashboard calls an operation: "multiply", or "multiply (float32)". */
  String label(String operation) {
    return Labels.operation(operation, namesTypes);
  }

  Commit latest() {
    return commits.get(commits.size() - 1);
  }

  List<Commit> newestFirst() {
    List<Commit> reversed = new ArrayList<>(commits);
    Collections.reverse(reversed);
    return reversed;
  }

  /** Returns the lines of an engine, in the order of its charts. */
  List<TrackLine> trackLines(EngineKey engine) {
    return trackLines.stream().filter(line -> line.track().engineKey().equals(engine)).toList();
  }

  private static TrackLine.Value median(int commit, List<RunDigest.Reading> readings) {
    return new TrackLine.Value(
        commit,
        TrackLine.median(readings, RunDigest.Reading::value),
        TrackLine.median(readings, RunDigest.Reading::control),
        TrackLine.median(readings, RunDigest.Reading::others));
  }

  private record Source(Track track, Setting setting) {}
}
