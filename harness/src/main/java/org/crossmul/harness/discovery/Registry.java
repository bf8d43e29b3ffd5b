package org.crossmul.harness.discovery;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Spelling;
import org.crossmul.harness.UsageException;

/** The offers that loaded, by id. With it a worker loads just the plugins that it needs. */
public record Registry(Map<String, Offer> offers) implements Serializable {
  public static final Registry EMPTY = new Registry(Map.of());

  public Registry {
    offers = Collections.unmodifiableMap(new LinkedHashMap<>(offers));
  }

  /** Returns this registry with one more offer, whose id must be new. */
  public Registry with(String id, Offer offer) {
    Offer other = offers.get(id);
    if (other != null) {
      throw new UsageException(
          "two plugins have the id '%s': %s and %s; rename or remove one"
              .formatted(id, other.describe(), offer.describe()));
    }
    return replacing(id, offer);
  }

  /** Returns this registry with {@code offer} in place of any other of that id. */
  public Registry replacing(String id, Offer offer) {
    Map<String, Offer> more = new LinkedHashMap<>(offers);
    more.put(id, offer);
    return new Registry(more);
  }

  /** Returns the offer that {@code spec} names, or refuses it with the nearest id. */
  public Offer find(EngineSpec spec) {
    Offer offer = offers.get(spec.id());
    if (offer == null) {
      throw new UsageException(Spelling.unknown("engine", spec.id(), offers.keySet()));
    }
    return offer;
  }
}
