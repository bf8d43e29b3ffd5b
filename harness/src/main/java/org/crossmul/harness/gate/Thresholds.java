package org.crossmul.harness.gate;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crossmul.api.Spelling;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;

/** How large a slowdown must be to count: everywhere, or for an operation, an engine, or both. */
public record Thresholds(Map<String, Double> shares) {
  private static final double DEFAULT = 0.1;
  private static final String ALL = "";

  /** Reads {@code 10%}, {@code vector=5%}, {@code inverse=20%} and {@code vector/inverse=15%}. */
  public static Thresholds parse(List<String> settings) {
    Map<String, Double> shares = new HashMap<>();
    for (String setting : settings) {
      // An engine's name may hold '=' too.
      int equals = setting.lastIndexOf('=');
      shares.put(
          equals < 0 ? ALL : setting.substring(0, equals), share(setting.substring(equals + 1)));
    }
    return new Thresholds(shares);
  }

  /** Without a percent sign, 10 is a percentage and 0.1 a fraction. */
  private static double share(String text) {
    String digits = text.replaceFirst("%$", "");
    double value = digits.matches("\\d{1,6}(\\.\\d+)?|\\.\\d+") ? Double.parseDouble(digits) : 0;
    if (value == 0) {
      throw new UsageException("--threshold must be above 0, such as 10%, not '" + text + "'");
    }
    return text.endsWith("%") || value >= 1 ? value / 100 : value;
  }

  /** Refuses a setting that names neither one of these engines nor an operation. */
  void check(Collection<Engine> engines) {
    Set<String> names = new LinkedHashSet<>(Catalog.variantNames());
    Set<String> known = new HashSet<>(List.of(ALL));
    for (Engine engine : engines) {
      names.addAll(List.of(engine.name(), engine.id()));
      Catalog.variantNames().forEach(operation -> keys(engine, operation).forEach(known::add));
    }
    for (String key : shares.keySet()) {
      if (!known.contains(key)) {
        throw new UsageException(
            "--threshold: " + Spelling.unknown("engine or operation", key, names));
      }
    }
  }

  /**
   * Returns the most specific setting for a benchmark case, as a fraction. {@code multiply} covers
   * both number types.
   */
  double of(Engine engine, String operation) {
    return keys(engine, Results.isProduct(operation) ? Results.MULTIPLY : operation)
        .map(shares::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(DEFAULT);
  }

  private static Stream<String> keys(Engine engine, String operation) {
    return Stream.of(
        engine.name() + "/" + operation,
        engine.id() + "/" + operation,
        engine.name(),
        engine.id(),
        operation,
        ALL);
  }
}
