package org.crossmul.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A way to multiply matrices.
 *
 * <p>A plugin is a public class with a public constructor without parameters that implements {@link
 * #id} and {@link #multiply}, and a line with its name in {@code
 * META-INF/services/org.crossmul.api.MultiplicationEngine}. Every other method has a default. Code
 * that only knows C = A·B on dense arrays extends {@link DenseEngine} instead.
 *
 * <pre>{@code
 * public final class MyEngine implements MultiplicationEngine {
 *   public String id() {
 *     return "mine";
 *   }
 *
 *   public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
 *     c.scale(beta);
 *     if (alpha == 0) {
 *       return;
 *     }
 *     for (int i = 0; i < c.rows(); i++) {
 *       for (int p = 0; p < a.cols(); p++) {
 *         for (int j = 0; j < c.cols(); j++) {
 *           c.set(i, j, c.get(i, j) + alpha * a.get(i, p) * b.get(p, j));
 *         }
 *       }
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>The constructor runs whenever engines are listed, so it must be cheap: start threads and load
 * native code on first use. The new instance is ready to use, and a threaded one uses every
 * available processor.
 */
public interface MultiplicationEngine extends AutoCloseable {
  /**
   * Returns the name that selects this engine: 1 to 64 ASCII letters, digits, dots, hyphens and
   * underscores, the first a letter or a digit. No two engines may share one.
   */
  String id();

  /**
   * C ← alpha·A·B + beta·C.
   *
   * <ol>
   *   <li>A is m×k, B is k×n and C is m×n. Any of m, k and n may be 0. Any operand may be a block
   *       or a transpose: use its offset and both of its strides.
   *   <li>With {@code beta == 0}, C is never read: a NaN in it does not survive. With {@code alpha
   *       == 0} or {@code k == 0}, C is only scaled.
   *   <li>Nothing but C's cells is written, and nothing but the operands' cells affects the result.
   *   <li>A and B may be the same or overlap. C may share their array, but no cell.
   *   <li>One instance may be called from several threads at once. No call affects a later one.
   *   <li>The error stays within {@link #errorModel()}.
   *   <li>A NaN in A or B reaches the cells of C that depend on it, even against a zero. BLAS
   *       leaves this open, so breaking it is a warning; breaking the others is a failure.
   * </ol>
   *
   * <p>Callers must obey 1 and 4. An engine may check them with {@link Operands#check}, as the
   * built-in ones do.
   */
  void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c);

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
  default MultiplicationEngine configure(EngineSettings settings) {
    return this;
  }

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
    return errorModel().exactIntegerLimit(m, k, n);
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
   * Gets the product A·B ready to be timed. An engine that wraps a library overrides this to copy
   * the operands into the library's own storage, so that the copies stay outside the timed call.
   */
  default PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    return new PreparedCall<>() {
      @Override
      public void run() {
        multiply(1, a, b, 0, c);
      }

      @Override
      public Matrix result() {
        return c;
      }
    };
  }

  /** Releases threads and native memory. The engine is not called again afterwards. */
  @Override
  default void close() {}
}
