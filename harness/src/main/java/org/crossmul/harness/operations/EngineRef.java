package org.crossmul.harness.operations;

import java.io.Serializable;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.OperationProvider;
import org.crossmul.harness.discovery.PluginLoader;
import org.crossmul.harness.discovery.ServiceEntry;
import org.crossmul.harness.discovery.ServiceRegistry;
import org.crossmul.harness.discovery.ServiceType;

/** All that a worker needs to load one implementation: its spec, and where every id is found. */
public record EngineRef(String spec, ServiceRegistry registry) implements Serializable {
  /** Returns where the implementation is found. */
  public ServiceEntry entry() {
    return registry.find(EngineSpec.parse(spec));
  }

  /** Loads the implementation, with this thread count unless the spec has its own. */
  public Implementation load(PluginLoader plugins, int threads) {
    EngineSpec parsed = EngineSpec.parse(spec);
    ServiceEntry entry = entry();
    if (entry.service() == ServiceType.OPERATIONS) {
      return new Implementation.Library(plugins.create(entry, OperationProvider.class), threads);
    }
    EngineCatalog catalog = plugins.catalog(registry);
    return new Implementation.Engine(
        catalog.load(catalog.withThreads(parsed, threads)), catalog, parsed);
  }
}
