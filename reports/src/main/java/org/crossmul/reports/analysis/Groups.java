package org.crossmul.reports.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crossmul.reports.text.Text;

/** Grouping that keeps the order in which things first appear. */
public final class Groups {
  private Groups() {}

  public static <T, K> Map<K, List<T>> by(Stream<T> items, Function<T, K> key) {
    return items.collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  /** Returns each distinct text once, after the names that share it: "a and b, too slow". */
  public static <T> List<String> sentences(
      List<T> items, Function<T, String> name, Function<T, Stream<String>> texts) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (T item : items) {
      texts
          .apply(item)
          .forEach(t -> names.computeIfAbsent(t, k -> new ArrayList<>()).add(name.apply(item)));
    }
    return names.entrySet().stream().map(e -> Text.list(e.getValue()) + e.getKey()).toList();
  }
}
