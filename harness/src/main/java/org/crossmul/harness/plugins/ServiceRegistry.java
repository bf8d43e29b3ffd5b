package org.crossmul.harness.plugins;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.UsageException;

/** The usable services, by id. With it a worker loads just the plugins that it needs. */
public record ServiceRegistry(Map<String, ServiceEntry> entries) implements Serializable {
  public static final ServiceRegistry EMPTY = new ServiceRegistry(Map.of());

  public ServiceRegistry {
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }

  /** Returns this registry with one more entry, whose id must be new. */
  public ServiceRegistry with(String id, ServiceEntry entry) {
    ServiceEntry other = entries.get(id);
    if (other != null) {
      throw new UsageException(
          "two plugins have the id '%s': %s and %s; rename or remove one"
              .formatted(id, other.describe(), entry.describe()));
    }
    return overriddenBy(new ServiceRegistry(Map.of(id, entry)));
  }

  /** Returns this registry with the other's entries added, in place of any with the same id. */
  public ServiceRegistry overriddenBy(ServiceRegistry other) {
    Map<String, ServiceEntry> more = new LinkedHashMap<>(entries);
    more.putAll(other.entries);
    return new ServiceRegistry(more);
  }

  /** Returns the entry that {@code spec} names, or refuses it with the nearest id. */
  public ServiceEntry find(EngineSpec spec) {
    ServiceEntry entry = entries.get(spec.id());
    if (entry == null) {
      throw new UsageException(Spelling.unknown("engine", spec.id(), entries.keySet()));
    }
    return entry;
  }
}
