package org.crossmul.harness.plugins;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crossmul.api.NumberType;
import org.crossmul.harness.console.UsageException;

/**
 * The usable services, by id and number type. With it a worker loads just the plugins that it
 * needs.
 */
public record ServiceRegistry(Map<Key, ServiceEntry> entries) implements Serializable {
  public static final ServiceRegistry EMPTY = new ServiceRegistry(Map.of());

  /** One id may name a service of each number type. */
  public record Key(String id, NumberType type) implements Serializable {}

  public ServiceRegistry {
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }

  /** Returns this registry with one more entry, whose id must be new in its number type. */
  public ServiceRegistry with(String id, ServiceEntry entry) {
    Key key = new Key(id, entry.service().numberType());
    ServiceEntry other = entries.get(key);
    if (other != null) {
      throw new UsageException(
          "two plugins have the id '%s': %s and %s; rename or remove one"
              .formatted(id, other.describe(), entry.describe()));
    }
    return overriddenBy(new ServiceRegistry(Map.of(key, entry)));
  }

  /** Returns this registry with the other's entries added, in place of any with the same key. */
  public ServiceRegistry overriddenBy(ServiceRegistry other) {
    Map<Key, ServiceEntry> more = new LinkedHashMap<>(entries);
    more.putAll(other.entries);
    return new ServiceRegistry(more);
  }

  /** Returns every id once, in the order found. */
  public List<String> ids() {
    return entries.keySet().stream().map(Key::id).distinct().toList();
  }

  /** Returns the ids of the engines in the plugins that the user named. */
  public List<String> usersEngines() {
    return entries.entrySet().stream()
        .filter(e -> e.getValue().service().isEngine())
        .filter(e -> e.getValue().plugin().origin() == Plugin.Origin.NAMED)
        .map(e -> e.getKey().id())
        .distinct()
        .toList();
  }

  /** Returns the number types of an id; none if it is unknown. */
  public List<NumberType> typesOf(String id) {
    return Stream.of(NumberType.values())
        .filter(type -> entries.containsKey(new Key(id, type)))
        .toList();
  }

  public boolean hasOnlyFloat32(String id) {
    return typesOf(id).equals(List.of(NumberType.FLOAT32));
  }

  /** Returns the entry of a known id in one of {@linkplain #typesOf its types}. */
  public ServiceEntry find(String id, NumberType type) {
    return Objects.requireNonNull(entries.get(new Key(id, type)));
  }
}
