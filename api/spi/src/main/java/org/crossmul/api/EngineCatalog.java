package org.crossmul.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Engines by number type and id. It turns a spec into a configured engine, inner (leaf) engines
 * included. A method that takes no type is about the float64 engines.
 */
public final class EngineCatalog {
  private record Key(NumberType type, String id) {}

  private final Map<Key, Supplier<? extends AnyEngine>> makers;

  private EngineCatalog(Map<Key, Supplier<? extends AnyEngine>> makers) {
    this.makers = Collections.unmodifiableMap(makers);
  }

  /** Returns a catalog without engines, to add to with {@link #with}. */
  public static EngineCatalog empty() {
    return new EngineCatalog(Map.of());
  }

  /**
   * Returns the engines of both types that {@link ServiceLoader} finds through {@code loader}.
   *
   * @throws EngineException if an id is malformed, or used twice in one type
   */
  public static EngineCatalog discover(ClassLoader loader) {
    return empty()
        .withService(MultiplicationEngine.class, loader)
        .withService(FloatEngine.class, loader);
  }

  private <E extends AnyEngine> EngineCatalog withService(Class<E> service, ClassLoader loader) {
    EngineCatalog catalog = this;
    for (var provider : ServiceLoader.load(service, loader).stream().toList()) {
      try (AnyEngine engine = provider.get()) {
        catalog = catalog.with(engine.numberType(), engine.id(), provider);
      }
    }
    return catalog;
  }

  /** Returns this catalog with one more float64 engine. */
  public EngineCatalog with(String id, Supplier<? extends MultiplicationEngine> maker) {
    return with(NumberType.FLOAT64, id, maker);
  }

  /**
   * Returns this catalog with one more engine.
   *
   * @param maker makes an engine of that type each time that it is loaded
   * @throws EngineException if the id is malformed or taken
   */
  public EngineCatalog with(NumberType type, String id, Supplier<? extends AnyEngine> maker) {
    if (!EngineSpec.isId(id)) {
      throw new EngineException(
          "'" + id + "' is not an engine id; use up to 64 letters, digits, '.', '-' and '_'");
    }
    var more = new LinkedHashMap<>(makers);
    if (more.put(new Key(type, id), maker) != null) {
      throw new EngineException("two engines have the id '" + id + "'; rename or remove one");
    }
    return new EngineCatalog(more);
  }

  /** Returns the ids of the float64 engines. */
  public List<String> ids() {
    return ids(NumberType.FLOAT64);
  }

  /** Returns the ids of one type in the order found, those of unavailable engines included. */
  public List<String> ids(NumberType type) {
    return makers.keySet().stream()
        .filter(key -> key.type() == type)
        .map(Key::id)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** As {@link #create(NumberType, String)}, in float64. */
  public MultiplicationEngine create(String id) {
    return (MultiplicationEngine) create(NumberType.FLOAT64, id);
  }

  /**
   * Returns a new, unconfigured instance, which may be unavailable or lack a required option.
   *
   * @throws EngineException if there is no such engine in this type
   */
  public AnyEngine create(NumberType type, String id) {
    var maker = makers.get(new Key(type, id));
    if (maker != null) {
      return maker.get();
    }
    throw new EngineException(
        makers.keySet().stream()
            .filter(key -> key.id().equals(id))
            .findFirst()
            .map(key -> "%s is a %s engine, and this needs %s".formatted(id, key.type(), type))
            .orElseGet(() -> Spelling.unknown("engine", id, ids(type))));
  }

  /** As {@link #withThreads(NumberType, EngineSpec, int)}, in float64. */
  public EngineSpec withThreads(EngineSpec spec, int threads) {
    return withThreads(NumberType.FLOAT64, spec, threads);
  }

  /** Returns {@code spec} with a thread count, if its engine takes one and it has none yet. */
  public EngineSpec withThreads(NumberType type, EngineSpec spec, int threads) {
    String key = EngineOption.THREADS.key();
    try (AnyEngine engine = create(type, spec.id())) {
      boolean takesIt = engine.options().stream().anyMatch(option -> option.key().equals(key));
      return takesIt && spec.values(key).isEmpty() ? spec.with(key, "" + threads) : spec;
    }
  }

  /** As {@link #load(NumberType, EngineSpec)}, in float64. */
  public MultiplicationEngine load(EngineSpec spec) {
    return (MultiplicationEngine) load(NumberType.FLOAT64, spec);
  }

  /** As {@link #load(NumberType, EngineSpec)}, in float32. */
  public FloatEngine loadFloat(EngineSpec spec) {
    return (FloatEngine) load(NumberType.FLOAT32, spec);
  }

  /**
   * Returns the engine that {@code spec} describes, ready to multiply. The caller closes it.
   *
   * @throws EngineException if it is unknown, refuses an option or is unavailable here
   */
  public AnyEngine load(NumberType type, EngineSpec spec) {
    AnyEngine engine = configure(type, spec);
    var reason = engine.unavailableReason();
    if (reason.isPresent()) {
      engine.close();
      throw new EngineException(spec.id() + " is unavailable: " + reason.get());
    }
    return engine;
  }

  /** As {@link #configure(NumberType, EngineSpec)}, in float64. */
  public MultiplicationEngine configure(EngineSpec spec) {
    return (MultiplicationEngine) configure(NumberType.FLOAT64, spec);
  }

  /**
   * Returns the engine that {@code spec} describes, available or not.
   *
   * @throws EngineException if it is unknown or refuses an option
   */
  public AnyEngine configure(NumberType type, EngineSpec spec) {
    AnyEngine engine = create(type, spec.id());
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
