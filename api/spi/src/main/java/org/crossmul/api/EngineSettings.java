package org.crossmul.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The options given to {@link AnyEngine#configure}. Each getter throws an {@link EngineException}
 * that names the engine, the key and the expected value if the value has the wrong type.
 */
public final class EngineSettings {
  private static final int MAX_THREADS = 4096;

  /** Each inner engine is loaded, and later called, one level deeper in the stack. */
  private static final int MAX_NESTING = 16;

  private final EngineSpec spec;
  private final EngineCatalog catalog;

  EngineSettings(EngineSpec spec, EngineCatalog catalog) {
    this.spec = spec;
    this.catalog = catalog;
  }

  /** Returns the value of {@code key}, if it was given. */
  public Optional<String> text(String key) {
    return texts(key).stream().findFirst();
  }

  /** Returns every value of a repeatable option, in order. */
  public List<String> texts(String key) {
    return spec.values(key);
  }

  /** Returns the value of {@code key} as a whole number from {@code min} to {@code max}. */
  public Optional<Integer> integer(String key, int min, int max) {
    String range = max == Integer.MAX_VALUE ? "from " + min + " up" : "from " + min + " to " + max;
    return text(key)
        .map(
            value -> {
              if (!value.matches("[+-]?[0-9]{1,18}")
                  || Long.parseLong(value) < min
                  || Long.parseLong(value) > max) {
                throw invalid(key, "a whole number " + range);
              }
              return Integer.parseInt(value);
            });
  }

  /** Returns the value of {@code key} as a finite number. */
  public Optional<Double> number(String key) {
    return text(key)
        .map(
            value -> {
              try {
                double number = Double.parseDouble(value);
                if (Double.isFinite(number)) {
                  return number;
                }
              } catch (NumberFormatException e) {
                throw invalid(key, "a number");
              }
              throw invalid(key, "a finite number");
            });
  }

  /** Returns the value of {@code key} as a switch: true, on or yes; false, off or no. */
  public Optional<Boolean> flag(String key) {
    return text(key)
        .map(
            value ->
                switch (value.toLowerCase(Locale.ROOT)) {
                  case "true", "on", "yes", "1" -> true;
                  case "false", "off", "no", "0" -> false;
                  default -> throw invalid(key, "true or false");
                });
  }

  /** Returns the value of {@link EngineOption#THREADS}, if it was given. */
  public Optional<Integer> threads() {
    return integer(EngineOption.THREADS.key(), 1, MAX_THREADS);
  }

  /**
   * Loads the engine that the value of {@code key} names, such as a leaf. It gets these settings'
   * thread count unless it has its own. The caller closes it.
   */
  public Optional<MultiplicationEngine> engine(String key) {
    return innerSpec(NumberType.FLOAT64, key).map(catalog::load);
  }

  /** As {@link #engine}, for a float32 engine. */
  public Optional<FloatEngine> floatEngine(String key) {
    return innerSpec(NumberType.FLOAT32, key).map(catalog::loadFloat);
  }

  private Optional<EngineSpec> innerSpec(NumberType type, String key) {
    if (text(key).orElse("").chars().filter(c -> c == ':').count() > MAX_NESTING) {
      throw new EngineException(
          spec.id() + ": " + key + " nests more than " + MAX_NESTING + " engines; use fewer");
    }
    return text(key)
        .map(EngineSpec::parse)
        .map(inner -> threads().map(t -> catalog.withThreads(type, inner, t)).orElse(inner));
  }

  /** Returns the engines that were found beside this one. */
  public EngineCatalog catalog() {
    return catalog;
  }

  /** Returns the exception to throw when the value of {@code key} is not {@code expected}. */
  public EngineException invalid(String key, String expected) {
    return new EngineException(
        spec.id() + ": " + key + " must be " + expected + ", not '" + text(key).orElse("") + "'");
  }
}
