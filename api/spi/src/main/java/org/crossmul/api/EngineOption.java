package org.crossmul.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One {@code key=value} option that an engine takes. */
public final class EngineOption {
  /** The thread count. The harness passes {@code --threads} to each engine that lists this. */
  public static final EngineOption THREADS =
      optional("threads", "every processor", "the most threads that one call uses");

  private final String key;
  private final @Nullable String defaultValue;
  private final String description;
  private final boolean repeatable;

  private EngineOption(
      String key, @Nullable String defaultValue, String description, boolean repeatable) {
    if (!EngineSpec.isKey(key)) {
      throw new IllegalArgumentException("not an option key: '" + key + "'");
    }
    this.key = key;
    this.defaultValue = defaultValue;
    this.description = description;
    this.repeatable = repeatable;
  }

  /**
   * Returns an option that may be left out.
   *
   * @param key a letter, then letters, digits, hyphens and underscores
   * @param defaultValue what applies when it is left out, in words for the user
   */
  public static EngineOption optional(String key, String defaultValue, String description) {
    return new EngineOption(key, defaultValue, description, false);
  }

  /** Returns an option that must be given. An engine with one runs only when it is asked for. */
  public static EngineOption required(String key, String description) {
    return new EngineOption(key, null, description, false);
  }

  /** Returns a copy of this option that may be given more than once. */
  public EngineOption repeatable() {
    return new EngineOption(key, defaultValue, description, true);
  }

  /** Returns the name before the {@code =}. */
  public String key() {
    return key;
  }

  /** Returns what applies when the option is left out; empty if it is required. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns what the option means. */
  public String description() {
    return description;
  }

  /** Returns whether the option must be given. */
  public boolean isRequired() {
    return defaultValue == null;
  }

  /** Returns whether the option may be given more than once. */
  public boolean isRepeatable() {
    return repeatable;
  }
}
