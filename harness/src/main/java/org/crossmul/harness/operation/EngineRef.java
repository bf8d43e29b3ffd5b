package org.crossmul.harness.operation;

import java.io.Serializable;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;
import org.crossmul.api.OperationProvider;
import org.crossmul.harness.plugins.PluginLoader;
import org.crossmul.harness.plugins.ServiceEntry;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.plugins.TextbookMethod;

/**
 * All that a worker needs to load one implementation: its spec and type, and where every id is
 * found.
 */
public record EngineRef(String spec, NumberType type, ServiceRegistry registry)
    implements Serializable {
  /** Returns where the implementation is found. */
  public ServiceEntry entry() {
    return registry.find(EngineSpec.parse(spec).id(), type);
  }

  /** Loads the implementation, with this thread count unless the spec has its own. */
  public Implementation load(PluginLoader plugins, int threads) {
    EngineSpec parsed = EngineSpec.parse(spec);
    ServiceEntry entry = entry();
    EngineCatalog catalog = plugins.catalog(registry);
    return switch (entry.service()) {
      case ENGINE, FLOAT_ENGINE ->
          new Implementation.Engine(
              catalog.load(type, catalog.withThreads(type, parsed, threads)), catalog, parsed);
      case PROVIDER ->
          new Implementation.Provider(plugins.create(entry, OperationProvider.class), threads);
      case TEXTBOOK -> new Implementation.Textbook(plugins.create(entry, TextbookMethod.class));
    };
  }
}
