package org.crossmul.engines.bilinear;

import java.util.Optional;
import org.crossmul.api.DeclinedShapes;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.classical.TiledEngine;
import org.crossmul.engines.fused.FusedMultiplier;
import org.crossmul.engines.fused.RowAdder;
import org.crossmul.engines.parallel.WorkerPool;
import org.crossmul.engines.vector.VectorEngine;

/**
 * The engine at the bottom of the recursion.
 *
 * @param name how the results show it
 * @param workers the threads for the additions
 */
record Leaf(MultiplicationEngine engine, String name, WorkerPool workers) implements AutoCloseable {
  static final EngineOption OPTION =
      EngineOption.optional(
          "leaf",
          "vector, or tiled where that is unavailable",
          "the engine that multiplies below the last level");

  /** Loads the leaf that the settings name, if they do. */
  static Optional<Leaf> named(EngineSettings settings) {
    String name = settings.text(OPTION.key()).orElse("");
    return settings
        .engine(OPTION.key())
        .map(engine -> of(takingEveryShape(engine), name, threads(settings)));
  }

  private static MultiplicationEngine takingEveryShape(MultiplicationEngine engine) {
    Optional<String> declined = DeclinedShapes.example(engine);
    if (declined.isPresent()) {
      try (engine) {
        throw refusal(engine, declined.get());
      }
    }
    return engine;
  }

  private static EngineException refusal(MultiplicationEngine engine, String shape) {
    return new EngineException(
        engine.id()
            + " declines some shapes, such as "
            + shape
            + ", and a leaf must take every shape; choose another leaf");
  }

  /** Loads the fastest classical engine that runs here. */
  static Leaf fastest(int threads) {
    EngineCatalog classical =
        EngineCatalog.empty().with("vector", VectorEngine::new).with("tiled", TiledEngine::new);
    String option = ":" + EngineOption.THREADS.key() + "=" + threads;
    MultiplicationEngine vector = classical.configure(EngineSpec.parse("vector" + option));
    Optional<String> reason = vector.unavailableReason();
    if (reason.isEmpty()) {
      return of(vector, "vector", threads);
    }
    vector.close();
    String name = "tiled, as vector is unavailable: " + reason.get();
    return of(classical.load(EngineSpec.parse("tiled" + option)), name, threads);
  }

  static int threads(EngineSettings settings) {
    return settings.threads().orElse(Runtime.getRuntime().availableProcessors());
  }

  private static Leaf of(MultiplicationEngine engine, String name, int threads) {
    return new Leaf(
        engine,
        name,
        engine instanceof FusedMultiplier fused ? fused.workers() : new WorkerPool(threads));
  }

  /**
   * Calls the engine, unless it declines a shape that it was not asked about when it was loaded.
   */
  void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (!engine.supports(a.rows(), a.cols(), b.cols())) {
      throw refusal(engine, a.rows() + "x" + a.cols() + "x" + b.cols());
    }
    engine.multiply(alpha, a, b, beta, c);
  }

  RowAdder adder() {
    return engine instanceof FusedMultiplier fused ? fused.adder() : RowAdder.PLAIN;
  }

  /** Whether the engine only sums the products of the definition, in some order. */
  boolean isClassical() {
    return engine.errorModel().kind() == ErrorModel.Kind.COMPONENTWISE;
  }

  @Override
  public void close() {
    workers.close();
    engine.close();
  }
}
