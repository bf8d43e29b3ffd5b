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
        .filter(e -> e.getValue().service().isEngine() && isUsers(e.getValue()))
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

  /** Returns whether an id has only float32. If the user's plugins have the id, only they count. */
  public boolean hasOnlyFloat32(String id) {
    List<NumberType> types = typesOf(id);
    List<NumberType> users = types.stream().filter(type -> isUsers(find(id, type))).toList();
    return (users.isEmpty() ? types : users).equals(List.of(NumberType.FLOAT32));
  }

  private static boolean isUsers(ServiceEntry entry) {
    return entry.plugin().origin() == Plugin.Origin.NAMED;
  }

  /** Returns the entry of a known id in one of {@linkplain #typesOf its types}. */
  public ServiceEntry find(String id, NumberType type) {
    return Objects.requireNonNull(entries.get(new Key(id, type)));
  }
}
