package org.crossmul.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What engines of both number types say about themselves. A plugin implements {@link
 * MultiplicationEngine} for doubles, or {@link FloatEngine} for floats.
 *
 * <p>The constructor runs whenever engines are listed, so it must be cheap: start threads and load
 * native code on first use. The new instance is ready to use, and a threaded one uses every
 * available processor.
 */
public sealed interface AnyEngine extends AutoCloseable permits MultiplicationEngine, FloatEngine {
  /**
   * Returns the name that selects this engine: 1 to 64 ASCII letters, digits, dots, hyphens and
   * underscores, the first a letter or a digit. No two engines of one type may share one.
   */
  String id();

  /** Returns the type of the numbers that this engine multiplies. */
  NumberType numberType();

  /** Returns one line on what this engine does. */
  default String description() {
    return "";
  }

  /**
   * Returns a readable name for this configuration, where its options would make a poor one (a long
   * file path, say). By default an engine is shown under the spec that selected it.
   */
  default Optional<String> displayName() {
    return Optional.empty();
  }

  /**
   * Returns why this engine cannot run here (a missing library, no vector instructions), if it
   * cannot. An unavailable engine is listed with the reason and never called.
   */
  default Optional<String> unavailableReason() {
    return Optional.empty();
  }

  /**
   * Returns whether this engine takes an m×k×n product, in every layout. The harness and the test
   * kit never call it on a shape that it declines, and say that a pass is for some shapes only. The
   * reductions need every shape. The answer must be quick, and always the same.
   */
  default boolean supports(int m, int k, int n) {
    return true;
  }

  /**
   * Returns the options that {@link #configure} takes. An engine that can obey a thread count lists
   * {@link EngineOption#THREADS}.
   */
  default List<EngineOption> options() {
    return List.of();
  }

  /**
   * Returns a copy of this engine with the given options, and leaves this one unchanged. The
   * settings hold only keys from {@link #options()}, and every required one.
   *
   * @throws EngineException if a value is not acceptable
   * @throws DefectiveEngineException if the options describe an algorithm that is provably wrong
   */
  AnyEngine configure(EngineSettings settings);

  /** Returns the error bound that this engine guarantees; by default the classical one. */
  default ErrorModel errorModel() {
    return ErrorModel.componentwise();
  }

  /**
   * Returns the greatest h for which an m×k×n call is exact whenever A, B and C hold integers of
   * magnitude at most h, alpha is 1 or −1, and beta is 0, 1 or −1. It is 0 if the engine guarantees
   * no exact result. The default follows from the {@linkplain ErrorModel#exactIntegerLimit error
   * model}.
   */
  default long exactIntegerLimit(int m, int k, int n) {
    return errorModel().exactIntegerLimit(numberType(), m, k, n);
  }

  /** Returns ω, where the algorithm needs on the order of n^ω operations when it recurses fully. */
  default double exponent() {
    return 3;
  }

  /**
   * Returns facts to record beside the results, in the order to show them: a library's {@code
   * version}, its {@code kernel}, block sizes. A value under the key {@code warning} is shown
   * prominently in every report.
   */
  default Map<String, String> details() {
    return Map.of();
  }

  /** Returns facts on how an m×k×n product is computed, such as the {@code levels} of recursion. */
  default Map<String, String> details(int m, int k, int n) {
    return Map.of();
  }

  /**
   * Lends this engine's threads to an algorithm that is built on it. Cuts the indices below {@code
   * length} into ranges, runs the task on each, and returns when all have ended. A task may call
   * the engine, this method included; what it throws is thrown here. By default the calling thread
   * runs one range.
   *
   * @param shortest the shortest range that is worth a thread of its own, at least 1
   */
  default void shareAmongThreads(int length, int shortest, RangeTask task) {
    task.run(0, length);
  }

  /** Releases threads and native memory. The engine is not called again afterwards. */
  @Override
  default void close() {}
}
