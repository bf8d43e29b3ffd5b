package org.crossmul.api;

/**
 * Tells engines that this JVM verifies or times them. An engine that makes its first products with
 * other code, while its kernel is being compiled, must then run the kernel from the start.
 *
 * <p>The harness and the test kit require this. A benchmark of your own can too, or start its JVM
 * with {@code -Dcrossmul.steadyState=true}.
 */
public final class SteadyState {
  private static final String PROPERTY = "crossmul.steadyState";

  private SteadyState() {}

  /** Requires it of every engine in this JVM, from now on. */
  public static void require() {
    System.setProperty(PROPERTY, "true");
  }

  /** Returns whether engines must run only the code that they run once they are warm. */
  public static boolean isRequired() {
    return Boolean.getBoolean(PROPERTY);
  }
}
