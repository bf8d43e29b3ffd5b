package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All runs, by commit and by track.
 *
 * @param commits oldest first; at least one
 * @param engines in the order in which they first appear
 */
record History(
    List<Commit> commits, List<String> engines, List<String> machines, List<Line> lines) {

  static History of(List<RunDigest> runs) {
    List<Commit> commits = Commit.of(runs);
    Map<Source, List<Line.Value>> values = new LinkedHashMap<>();
    for (int i = 0; i < commits.size(); i++) {
      int commit = i;
      commits.get(i).runs().stream()
          .flatMap(run -> run.readings().stream())
          .collect(
              groupingBy(
                  reading -> new Source(reading.track(), reading.machine()),
                  LinkedHashMap::new,
                  toList()))
          .forEach(
              (source, readings) ->
                  values
                      .computeIfAbsent(source, s -> new ArrayList<>())
                      .add(median(commit, readings)));
    }
    return new History(
        commits,
        commits.stream()
            .flatMap(commit -> commit.standings().keySet().stream())
            .distinct()
            .toList(),
        values.keySet().stream().map(Source::machine).distinct().toList(),
        values.entrySet().stream()
            .map(line -> Line.of(line.getKey().track(), line.getKey().machine(), line.getValue()))
            .filter(line -> !line.values().isEmpty())
            .sorted(comparing(Line::track, Track.ORDER))
            .toList());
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
  List<Line> lines(String engine) {
    return lines.stream().filter(line -> line.track().engine().equals(engine)).toList();
  }

  private static Line.Value median(int commit, List<RunDigest.Reading> readings) {
    return new Line.Value(
        commit,
        Line.median(readings, RunDigest.Reading::value),
        Line.median(readings, RunDigest.Reading::yardstick));
  }

  private record Source(Track track, String machine) {}
}
