package org.crossmul.reports.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Copies the details of engines and timings. */
final class Details {
  private Details() {}

  /** Returns an unmodifiable copy that, unlike {@link Map#copyOf}, keeps the order. */
  static Map<String, String> copyOf(Map<String, String> details) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(details));
  }
}
