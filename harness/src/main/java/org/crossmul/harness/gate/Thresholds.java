package org.crossmul.harness.gate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crossmul.api.Spelling;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Engine;

/**
 * How large a slowdown must be to count: for all benchmark cases, an operation, an engine, or both.
 */
public final class Thresholds {
  private static final double DEFAULT = 0.1;
  private static final String ALL = "";

  private final Map<String, Double> shares;

  private Thresholds(Map<String, Double> shares) {
    this.shares = shares;
  }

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
    List<String> plain = new ArrayList<>(Catalog.variantNames());
    engines.forEach(engine -> plain.addAll(List.of(engine.name(), engine.id())));
    for (String key : shares.keySet()) {
      boolean known =
          key.equals(ALL)
              || engines.stream()
                  .anyMatch(
                      e ->
                          Catalog.variantNames().stream()
                              .anyMatch(op -> keys(e, op).anyMatch(key::equals)));
      if (!known) {
        List<String> names = plain.stream().distinct().toList();
        throw new UsageException(
            "--threshold: " + Spelling.unknown("engine or operation", key, names));
      }
    }
  }

  /** Returns the most specific setting for a benchmark case, as a fraction. */
  double of(Engine engine, String operation) {
    return keys(engine, operation)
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
