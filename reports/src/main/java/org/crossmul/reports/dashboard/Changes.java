package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Table;
import org.crossmul.reports.document.Tone;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** What each commit did to an engine: broke or fixed it, or changed its time or its error. */
final class Changes {
  private Changes() {}

  /** Returns the section on the changes to these engines, newest first. */
  static Block of(History history, List<EngineKey> engines) {
    return new Block.Section("Changes", Tone.PLAIN, List.of(table(history, engines)));
  }

  private static Block table(History history, List<EngineKey> engines) {
    List<Change> changes = new ArrayList<>();
    for (EngineKey engine : engines) {
      changes.addAll(verdicts(history, engine));
      steps(history, engine).forEach(changes::add);
    }
    changes.sort(comparingInt(Change::commit).reversed());
    if (changes.isEmpty()) {
      return new Block.Paragraph(
          Tone.MUTED,
          "No verdict has changed, and no step in time or error has been found. A step needs "
              + Segmentation.SHORTEST
              + " commits on either side.");
    }

    return Table.of("Newest first", changes)
        .engines(change -> change.engine().label())
        .cells("Commit", change -> commitCell(history, change))
        .cells("Change", Change::what)
        .prose("Where", Change::where)
        .prose("Machine", change -> history.machines().size() > 1 ? change.machine() : "")
        .build(
            "A step is a change of 10% in time, or of 4× in error, that lasts "
                + Segmentation.SHORTEST
                + " commits and stands out from the noise. Its commit is the first that was measured after the change.");
  }

  private static Cell commitCell(History history, Change change) {
    Commit commit = history.commits().get(change.commit());
    return commit.cell(commit.page(change.engine())).withOrder(change.commit());
  }

  private static List<Change> verdicts(History history, EngineKey engine) {
    List<Change> changes = new ArrayList<>();
    boolean failing = false;
    for (int i = 0; i < history.commits().size(); i++) {
      Trust trust = history.commits().get(i).trust(engine).orElse(Trust.NOT_VERIFIED);
      if (failing ? trust.isPass() : trust == Trust.FAILED) {
        failing = !failing;
        Cell what =
            Cell.of(failing ? "started to fail" : "passes again")
                .withTone(failing ? Tone.BAD : Tone.GOOD);
        changes.add(new Change(i, engine, what, "", ""));
      }
    }
    return changes;
  }

  /** The steps that one commit made at several sizes are one change. */
  private static Stream<Change> steps(History history, EngineKey engine) {
    Map<Cause, Map<Shape, Double>> ratios = new LinkedHashMap<>();
    for (TrackLine line : history.trackLines(engine)) {
      Track track = line.track();
      for (TrackLine.Step step : line.steps()) {
        var cause =
            new Cause(
                step.commit(),
                track.measure(),
                history.label(track.operation()) + ", " + track.conditions(),
                track.peer(),
                line.setting().machine(),
                step.ratio() > 1);
        ratios.computeIfAbsent(cause, c -> new TreeMap<>()).put(track.shape(), step.ratio());
      }
    }
    return ratios.entrySet().stream()
        .map(found -> change(engine, found.getKey(), found.getValue()));
  }

  private static Change change(EngineKey engine, Cause cause, Map<Shape, Double> ratios) {
    String size =
        describe(cause.measure(), TrackLine.median(List.copyOf(ratios.values()), ratio -> ratio));
    String words =
        cause.measure() != Track.Measure.ERROR
            ? (cause.worse() ? "slower, time " : "faster, time ")
            : (cause.worse() ? "less accurate, error " : "more accurate, error ");
    String peer = cause.peer().isEmpty() ? "" : " relative to " + cause.peer();
    Cell what = Cell.of(words + size + peer).withTone(cause.worse() ? Tone.WARNING : Tone.GOOD);
    String sizes = Text.list(ratios.keySet().stream().map(Labels::shape).toList());
    return new Change(
        cause.commit(), engine, what, cause.workload() + ", at " + sizes, cause.machine());
  }

  /** Returns the size of a step: "+20.0%" for a time, "8.00×" for an error. */
  static String describe(Track.Measure measure, double ratio) {
    return measure != Track.Measure.ERROR ? Units.change(ratio - 1) : Units.times(ratio);
  }

  private record Change(int commit, EngineKey engine, Cell what, String where, String machine) {}

  private record Cause(
      int commit,
      Track.Measure measure,
      String workload,
      String peer,
      String machine,
      boolean worse) {}
}
