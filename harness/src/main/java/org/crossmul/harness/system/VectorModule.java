package org.crossmul.harness.system;

import java.lang.module.ModuleFinder;
import java.util.List;

/** The Vector API's module, which a JVM has only if it was started with a flag. */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Returns the flag for {@code java} or {@code javac}; none if this Java lacks the module. */
  public static List<String> flags() {
    return ModuleFinder.ofSystem().find(NAME).isPresent()
        ? List.of("--add-modules=" + NAME)
        : List.of();
  }

  /** Returns whether this JVM lacks the module, and a new one could have it. */
  public static boolean needsNewJvm() {
    return ModuleLayer.boot().findModule(NAME).isEmpty() && !flags().isEmpty();
  }

  /** Returns whether a line of a JVM's output is its warning that the module is in use. */
  public static boolean isWarning(String line) {
    return line.startsWith("WARNING: Using incubator modules: " + NAME);
  }
}
