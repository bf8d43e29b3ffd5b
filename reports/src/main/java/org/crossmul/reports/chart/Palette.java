package org.crossmul.reports.chart;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One style for each engine, the same in every chart and table of a page. */
public final class Palette {
  private final Map<String, Style> styles = new LinkedHashMap<>();

  /** Gives styles to the engines in their order. */
  public Palette(Collection<String> engines) {
    engines.forEach(engine -> styles.putIfAbsent(engine, new Style(styles.size(), true)));
  }

  /** Returns a palette of one of the engines, in the same style. */
  public Palette only(String engine) {
    var one = new Palette(List.of());
    one.styles.put(engine, of(engine));
    return one;
  }

  /** Returns the engines, in order. */
  public List<String> engines() {
    return List.copyOf(styles.keySet());
  }

  /** Returns the style of one of the engines. */
  public Style of(String engine) {
    return requireNonNull(styles.get(engine), engine);
  }
}
