package org.crossmul.api;

/**
 * The engines on the class path.
 *
 * <pre>{@code
 * try (MultiplicationEngine engine = Engines.load("strassen:cutoff=512")) {
 *   engine.multiply(1, a, b, 0, c);
 * }
 * }</pre>
 */
public final class Engines {
  private Engines() {}

  /**
   * Returns the engines on the class path of this library. For those of another class loader, use
   * {@link EngineCatalog#discover}.
   */
  public static EngineCatalog catalog() {
    return EngineCatalog.discover(Engines.class.getClassLoader());
  }

  /**
   * Returns the engine that a {@linkplain EngineSpec spec} describes, ready to multiply.
   *
   * @throws EngineException if it is unknown, refuses an option or is unavailable here
   */
  public static MultiplicationEngine load(String spec) {
    return catalog().load(EngineSpec.parse(spec));
  }

  /** As {@link #load}, for a float32 engine. */
  public static FloatEngine loadFloat(String spec) {
    return catalog().loadFloat(EngineSpec.parse(spec));
  }
}
