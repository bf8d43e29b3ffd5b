package org.crossmul.reports.merge;

import java.lang.reflect.RecordComponent;
import java.util.function.UnaryOperator;
import org.crossmul.reports.results.Results;

/** Gives the engines of a run other names, wherever they are mentioned. */
final class Renaming {
  private Renaming() {}

  static Results of(Results results, UnaryOperator<String> names) {
    return new Results(
        renamed(results.run(), "baseline", names),
        results.environments(),
        results.engines().stream().map(engine -> renamed(engine, "name", names)).toList(),
        results.loadFailures(),
        results.verdicts().stream().map(verdict -> renamed(verdict, "engine", names)).toList(),
        results.accuracy().stream().map(point -> renamed(point, "engine", names)).toList(),
        results.timings().stream().map(timing -> renamed(timing, "engine", names)).toList(),
        results.leafCounts().stream().map(count -> renamed(count, "engine", names)).toList());
  }

  /**
   * Copies a record with a new name in one component. A record that gains a component keeps its old
   * constructor, so a copy by position would still compile, and would lose the new component.
   */
  private static <R extends Record> R renamed(
      R record, String component, UnaryOperator<String> names) {
    RecordComponent[] parts = record.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[parts.length];
    Object[] values = new Object[parts.length];
    try {
      for (int i = 0; i < parts.length; i++) {
        Object value = parts[i].getAccessor().invoke(record);
        types[i] = parts[i].getType();
        values[i] =
            parts[i].getName().equals(component) && value instanceof String name
                ? names.apply(name)
                : value;
      }
      @SuppressWarnings("unchecked") // The copy has the class of the original.
      R copy = (R) record.getClass().getConstructor(types).newInstance(values);
      return copy;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot copy " + record.getClass(), e);
    }
  }
}
