package org.crossmul.reports.dashboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A track in one setting: one value for each commit that has any, oldest first.
 *
 * @param steps where its value changed and stayed changed
 */
record TrackLine(Track track, Setting setting, List<Value> values, List<Step> steps) {

  /**
   * The median of a commit's readings.
   *
   * @param commit its index in the history
   */
  record Value(int commit, double value, double control, double others) {}

  /**
   * A lasting change of the value.
   *
   * @param commit the index of the first commit after the change
   */
  record Step(int commit, double before, double after) {
    double ratio() {
      return after / before;
    }
  }

  /** Finds the steps that neither the machine nor the peer explains. Errors of 0 are left out. */
  static TrackLine of(Track track, Setting setting, List<Value> all) {
    List<Value> values =
        all.stream().filter(v -> v.value() > 0 && Double.isFinite(v.value())).toList();
    double least = Math.log(track.measure().leastStep);
    List<Integer> bounds =
        Segmentation.boundaries(
            values.stream().mapToDouble(v -> Math.log(v.value())).toArray(), least);
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i + 1 < bounds.size(); i++) {
      List<Value> before = values.subList(bounds.get(i - 1), bounds.get(i));
      List<Value> after = values.subList(bounds.get(i), bounds.get(i + 1));
      var step =
          new Step(
              after.get(0).commit(), median(before, Value::value), median(after, Value::value));
      double controlShare =
          Math.log(median(after, Value::control) / median(before, Value::control))
              / Math.log(step.ratio());
      boolean explained =
          controlShare > 0.5
              && (track.measure() != Track.Measure.RELATIVE_TIME
                  || stepsAt(bounds.get(i), values, Value::control, least)
                  || stepsAt(bounds.get(i), values, Value::others, least));
      if (!explained) {
        steps.add(step);
      }
    }
    return new TrackLine(track, setting, values, steps);
  }

  /**
   * The peer's own time is far noisier than a ratio to it. So it explains a step only if it has a
   * step there itself, or the other engines have one too.
   */
  private static boolean stepsAt(
      int index, List<Value> values, ToDoubleFunction<Value> figure, double least) {
    double[] logs = values.stream().mapToDouble(figure).map(Math::log).toArray();
    if (!Arrays.stream(logs).allMatch(Double::isFinite)) {
      return false;
    }
    List<Integer> bounds = Segmentation.boundaries(logs, least / 2);
    return bounds.subList(1, bounds.size() - 1).stream()
        .anyMatch(bound -> Math.abs(bound - index) < Segmentation.SHORTEST);
  }

  /** Returns this line without the steps at the commits that {@code better} measures as well. */
  TrackLine withoutStepsCoveredBy(List<TrackLine> better) {
    List<Step> kept = new ArrayList<>(steps);
    kept.removeIf(step -> better.stream().anyMatch(line -> line.covers(step.commit())));
    return new TrackLine(track, setting, values, kept);
  }

  /** Returns whether this line has enough values on both sides of a commit to show a step there. */
  private boolean covers(int commit) {
    long before = values.stream().filter(value -> value.commit() < commit).count();
    return before >= Segmentation.SHORTEST && values.size() - before >= Segmentation.SHORTEST;
  }

  /** Returns the median of the values that are not NaN, or NaN if there are none. */
  static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
    return Segmentation.median(items.stream().mapToDouble(figure).toArray());
  }
}
