package org.crossmul.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/** Engines by id. It turns a spec into a configured engine, inner (leaf) engines included. */
public final class EngineCatalog {
  private final Map<String, Supplier<? extends MultiplicationEngine>> makers;

  private EngineCatalog(Map<String, Supplier<? extends MultiplicationEngine>> makers) {
    this.makers = Collections.unmodifiableMap(makers);
  }

  /** Returns a catalog without engines, to add to with {@link #with}. */
  public static EngineCatalog empty() {
    return new EngineCatalog(Map.of());
  }

  /**
   * Returns the engines that {@link ServiceLoader} finds through {@code loader}.
   *
   * @throws EngineException if an id is malformed or used twice
   */
  public static EngineCatalog discover(ClassLoader loader) {
    EngineCatalog catalog = empty();
    for (var provider : ServiceLoader.load(MultiplicationEngine.class, loader).stream().toList()) {
      try (MultiplicationEngine engine = provider.get()) {
        catalog = catalog.with(engine.id(), provider);
      }
    }
    return catalog;
  }

  /**
   * Returns this catalog with one more engine.
   *
   * @param maker makes the engine each time that it is loaded
   * @throws EngineException if the id is malformed or taken
   */
  public EngineCatalog with(String id, Supplier<? extends MultiplicationEngine> maker) {
    if (!EngineSpec.isId(id)) {
      throw new EngineException(
          "'" + id + "' is not an engine id; use up to 64 letters, digits, '.', '-' and '_'");
    }
    if (makers.containsKey(id)) {
      throw new EngineException("two engines have the id '" + id + "'; rename or remove one");
    }
    var more = new LinkedHashMap<String, Supplier<? extends MultiplicationEngine>>(makers);
    more.put(id, maker);
    return new EngineCatalog(more);
  }

  /** Returns the ids in the order found, those of unavailable engines included. */
  public List<String> ids() {
    return new ArrayList<>(makers.keySet());
  }

  /**
   * Returns a new, unconfigured instance, which may be unavailable or lack a required option.
   *
   * @throws EngineException if there is no such engine
   */
  public MultiplicationEngine create(String id) {
    var maker = makers.get(id);
    if (maker == null) {
      throw new EngineException(Spelling.unknown("engine", id, makers.keySet()));
    }
    return maker.get();
  }

  /** Returns {@code spec} with a thread count, if its engine takes one and it has none yet. */
  public EngineSpec withThreads(EngineSpec spec, int threads) {
    String key = EngineOption.THREADS.key();
    try (MultiplicationEngine engine = create(spec.id())) {
      boolean takesIt = engine.options().stream().anyMatch(option -> option.key().equals(key));
      return takesIt && spec.values(key).isEmpty() ? spec.with(key, "" + threads) : spec;
    }
  }

  /**
   * Returns the engine that {@code spec} describes, ready to multiply. The caller closes it.
   *
   * @throws EngineException if it is unknown, refuses an option or is unavailable here
   */
  public MultiplicationEngine load(EngineSpec spec) {
    MultiplicationEngine engine = configure(spec);
    var reason = engine.unavailableReason();
    if (reason.isPresent()) {
      engine.close();
      throw new EngineException(spec.id() + " is unavailable: " + reason.get());
    }
    return engine;
  }

  /**
   * Returns the engine that {@code spec} describes, available or not.
   *
   * @throws EngineException if it is unknown or refuses an option
   */
  public MultiplicationEngine configure(EngineSpec spec) {
    MultiplicationEngine engine = create(spec.id());
    checkOptions(spec, engine.options());
    return spec.options().isEmpty() ? engine : engine.configure(new EngineSettings(spec, this));
  }

  private static void checkOptions(EngineSpec spec, List<EngineOption> options) {
    List<String> keys = options.stream().map(EngineOption::key).toList();
    for (var given : spec.options()) {
      if (!keys.contains(given.getKey())) {
        throw new EngineException(
            spec.id() + ": " + Spelling.unknown("option", given.getKey(), keys));
      }
    }
    for (EngineOption option : options) {
      int count = spec.values(option.key()).size();
      if (count == 0 && option.isRequired()) {
        throw new EngineException(
            "%s needs an option: write %s:%s=... (%s)"
                .formatted(spec.id(), spec.id(), option.key(), option.description()));
      }
      if (count > 1 && !option.isRepeatable()) {
        throw new EngineException(spec.id() + ": " + option.key() + " is given more than once");
      }
    }
  }
}
