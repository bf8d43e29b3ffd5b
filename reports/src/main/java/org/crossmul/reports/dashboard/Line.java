package org.crossmul.reports.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A track on one machine: one value for each commit that has any, oldest first.
 *
 * @param steps where its level changed
 */
record Line(Track track, String machine, List<Value> values, List<Step> steps) {

  /**
   * The median of a commit's readings.
   *
   * @param commit its place in the history
   */
  record Value(int commit, double value, double yardstick) {}

  /**
   * A lasting change of level.
   *
   * @param commit the place of the first commit at the new level
   */
  record Step(int commit, double before, double after) {
    double ratio() {
      return after / before;
    }
  }

  /**
   * Finds the steps, other than those that the machine as a whole took. Exact results have no
   * level.
   */
  static Line of(Track track, String machine, List<Value> all) {
    List<Value> values =
        all.stream().filter(v -> v.value() > 0 && Double.isFinite(v.value())).toList();
    double least = Math.log(track.measure().leastStep);
    List<Integer> bounds =
        Levels.boundaries(values.stream().mapToDouble(v -> Math.log(v.value())).toArray(), least);
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i + 1 < bounds.size(); i++) {
      List<Value> before = values.subList(bounds.get(i - 1), bounds.get(i));
      List<Value> after = values.subList(bounds.get(i), bounds.get(i + 1));
      var step =
          new Step(
              after.get(0).commit(), median(before, Value::value), median(after, Value::value));
      double machineShare =
          Math.log(median(after, Value::yardstick) / median(before, Value::yardstick))
              / Math.log(step.ratio());
      if (!(machineShare > 0.5)) {
        steps.add(step);
      }
    }
    return new Line(track, machine, values, steps);
  }

  /** Returns the median of the figures that are numbers, or NaN if none is. */
  static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
    return Levels.median(items.stream().mapToDouble(figure).toArray());
  }
}
