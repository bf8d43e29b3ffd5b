package org.crossmul.harness.worker;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crossmul.harness.plugins.PluginLoader;

/** What a {@link Task} has in the worker. */
public final class WorkerContext {
  private final PluginLoader plugins = new PluginLoader();
  private final Map<Object, Object> kept = new HashMap<>();
  private final Heartbeat heartbeat;
  private final Consumer<Serializable> events;

  WorkerContext(Heartbeat heartbeat, Consumer<Serializable> events) {
    this.heartbeat = heartbeat;
    this.events = events;
  }

  public PluginLoader plugins() {
    return plugins;
  }

  public Heartbeat heartbeat() {
    return heartbeat;
  }

  /** Tells the harness something at once, so that it survives whatever happens next. */
  public void emit(Serializable event) {
    events.accept(event);
  }

  /** Returns the value that an earlier task in this JVM made for {@code key}, or makes it. */
  public <T> T keep(Object key, Class<T> type, Supplier<T> maker) {
    Object value = kept.get(key);
    if (value == null) {
      value = maker.get();
      kept.put(key, value);
    }
    return type.cast(value);
  }
}
