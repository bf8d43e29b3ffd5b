package org.crossmul.harness.plugins;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.UsageException;

/** The offers that loaded, by id. With it a worker loads just the plugins that it needs. */
public record ServiceRegistry(Map<String, ServiceEntry> entries) implements Serializable {
  public static final ServiceRegistry EMPTY = new ServiceRegistry(Map.of());

  public ServiceRegistry {
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }

  /** Returns this registry with one more offer, whose id must be new. */
  public ServiceRegistry with(String id, ServiceEntry entry) {
    ServiceEntry other = entries.get(id);
    if (other != null) {
      throw new UsageException(
          "two plugins have the id '%s': %s and %s; rename or remove one"
              .formatted(id, other.describe(), entry.describe()));
    }
    return replacing(id, entry);
  }

  /** Returns this registry with {@code entry} in place of any other of that id. */
  public ServiceRegistry replacing(String id, ServiceEntry entry) {
    Map<String, ServiceEntry> more = new LinkedHashMap<>(entries);
    more.put(id, entry);
    return new ServiceRegistry(more);
  }

  /** Returns the offer that {@code spec} names, or refuses it with the nearest id. */
  public ServiceEntry find(EngineSpec spec) {
    ServiceEntry entry = entries.get(spec.id());
    if (entry == null) {
      throw new UsageException(Spelling.unknown("engine", spec.id(), entries.keySet()));
    }
    return entry;
  }
}
