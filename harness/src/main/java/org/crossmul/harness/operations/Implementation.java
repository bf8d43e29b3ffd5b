package org.crossmul.harness.operations;

import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;

/** What an operation runs on, loaded in a worker. */
public sealed interface Implementation {

  /** Returns the loader of its plugin's classes. */
  default ClassLoader classLoader() {
    Object service = this instanceof Engine own ? own.engine() : ((Library) this).provider();
    return service.getClass().getClassLoader();
  }

  /**
   * An engine, on which every operation is built.
   *
   * @param catalog loads variants of {@code spec}, such as one with other options
   * @param spec as the user gave it, without the run's thread count
   */
  record Engine(MultiplicationEngine engine, EngineCatalog catalog, EngineSpec spec)
      implements Implementation {
    /** Returns whether the engine has an option of this key. */
    public boolean takes(String key) {
      return engine.options().stream().anyMatch(option -> option.key().equals(key));
    }
  }

  /** A library's own implementation of some operations. */
  record Library(OperationProvider provider, int threads) implements Implementation {}
}
