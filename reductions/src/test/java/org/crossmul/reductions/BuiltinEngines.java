package org.crossmul.reductions;

import java.util.List;
import java.util.stream.Stream;
import org.crossmul.api.EngineException;
import org.crossmul.api.Engines;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.Named;

/** Sources of parameterized tests, which close each engine. Small cutoffs force deep recursion. */
public final class BuiltinEngines {
  public static final String CLASSICAL = "org.crossmul.reductions.BuiltinEngines#classical";
  public static final String NORMWISE = "org.crossmul.reductions.BuiltinEngines#normwise";
  public static final String ALL = "org.crossmul.reductions.BuiltinEngines#all";

  private BuiltinEngines() {}

  public static Stream<Named<MultiplicationEngine>> classical() {
    // The vector engine is unavailable on a processor without the instructions for it.
    return load(List.of("naive", "recursive", "tiled", "vector"));
  }

  public static Stream<Named<MultiplicationEngine>> normwise() {
    return load(
        List.of("strassen:cutoff=8,leaf=naive", "winograd:cutoff=8,leaf=naive", "winograd-1968"));
  }

  public static Stream<Named<MultiplicationEngine>> all() {
    return Stream.concat(classical(), normwise());
  }

  /** For tests that need one classical engine for large input. It starts no thread. */
  public static MultiplicationEngine fast() {
    return Engines.load(isAvailable("vector") ? "vector:threads=1" : "tiled:threads=1");
  }

  private static Stream<Named<MultiplicationEngine>> load(List<String> specs) {
    return specs.stream()
        .filter(spec -> !spec.equals("vector") || isAvailable(spec))
        .map(spec -> Named.of(spec, Engines.load(spec)));
  }

  private static boolean isAvailable(String spec) {
    try {
      Engines.load(spec).close();
      return true;
    } catch (EngineException e) {
      return false;
    }
  }
}
