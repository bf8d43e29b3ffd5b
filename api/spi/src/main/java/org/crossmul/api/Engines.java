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

  /** Returns the engines that the thread's context class loader offers. */
  public static EngineCatalog catalog() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return EngineCatalog.discover(loader == null ? ClassLoader.getSystemClassLoader() : loader);
  }

  /**
   * Returns the engine that a {@linkplain EngineSpec spec} describes, ready to multiply.
   *
   * @throws EngineException if it is unknown, refuses an option or is unavailable here
   */
  public static MultiplicationEngine load(String spec) {
    return catalog().load(EngineSpec.parse(spec));
  }
}
