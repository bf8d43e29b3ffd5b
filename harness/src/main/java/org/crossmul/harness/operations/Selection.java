package org.crossmul.harness.operations;

import java.io.Serializable;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.OperationProvider;
import org.crossmul.harness.discovery.Offer;
import org.crossmul.harness.discovery.PluginLoader;
import org.crossmul.harness.discovery.Registry;
import org.crossmul.harness.discovery.Service;

/** All that a worker needs to load one contender: its spec, and where every id is found. */
public record Selection(String spec, Registry registry) implements Serializable {
  /** Returns where the contender is found. */
  public Offer offer() {
    return registry.find(EngineSpec.parse(spec));
  }

  /** Loads the contender, with this thread count unless the spec has its own. */
  public Contender load(PluginLoader plugins, int threads) {
    EngineSpec parsed = EngineSpec.parse(spec);
    Offer offer = offer();
    if (offer.service() == Service.OPERATIONS) {
      return new Contender.Library(plugins.create(offer, OperationProvider.class), threads);
    }
    EngineCatalog catalog = plugins.catalog(registry);
    return new Contender.Engine(
        catalog.load(catalog.withThreads(parsed, threads)), catalog, parsed);
  }
}
