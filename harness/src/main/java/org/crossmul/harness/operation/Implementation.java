package org.crossmul.harness.operation;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.plugins.TextbookMethod;
import org.crossmul.reductions.Residual;

/** What an operation runs on, loaded in a worker. */
public sealed interface Implementation {

  /** Returns the loader of its plugin's classes. */
  ClassLoader classLoader();

  /** Returns the engine to build an operation on. The other cases offer whole operations. */
  default MultiplicationEngine engine() {
    throw new IllegalStateException("this implementation is not an engine");
  }

  /** Returns whether this is an engine whose error is bounded by norms only. */
  default boolean isNormwise() {
    return this instanceof Engine && engine().errorModel().kind() != ErrorModel.Kind.COMPONENTWISE;
  }

  /**
   * Returns the limit on a residual ratio at size n: LAPACK's, times the factor by which the
   * engine's bound exceeds the classical one. In the max norm that one is n·(n + 2).
   */
  default double residualLimit(int n) {
    double growth = isNormwise() ? engine().errorModel().factor(n, n, n) / (n * (n + 2.0)) : 1;
    return Residual.THRESHOLD * Math.max(1, growth);
  }

  /**
   * An engine. Every operation can be built on one of float64.
   *
   * @param catalog loads the same engine with other options
   * @param spec as the user gave it, without the run's thread count
   */
  record Engine(AnyEngine loaded, EngineCatalog catalog, EngineSpec spec)
      implements Implementation {
    @Override
    public MultiplicationEngine engine() {
      return (MultiplicationEngine) loaded;
    }

    @Override
    public ClassLoader classLoader() {
      return loaded.getClass().getClassLoader();
    }

    /** Returns whether the engine has an option of this key. */
    public boolean takes(String key) {
      return loaded.options().stream().anyMatch(option -> option.key().equals(key));
    }
  }

  /** A method of our own, which the operations that it names call directly. */
  record Textbook(TextbookMethod method) implements Implementation {
    @Override
    public ClassLoader classLoader() {
      return method.getClass().getClassLoader();
    }
  }

  /** A library's own implementation of the operations that the SPI defines. */
  final class Provider implements Implementation {
    private final OperationProvider provider;
    private final int threads;
    private double prepareSeconds;

    public Provider(OperationProvider provider, int threads) {
      this.provider = provider;
      this.threads = threads;
    }

    public OperationProvider provider() {
      return provider;
    }

    @Override
    public ClassLoader classLoader() {
      return provider.getClass().getClassLoader();
    }

    /** Returns what the provider's latest {@code prepare} took. */
    public double prepareSeconds() {
      return prepareSeconds;
    }

    /** Prepares an operation whose result is one matrix. */
    public PreparedCall<Matrix> prepare(String operation, List<Matrix> inputs, int rows, int cols) {
      return prepare(operation, inputs, 1, rows, cols).map(results -> results.get(0));
    }

    /**
     * Prepares an operation whose result is {@code count} matrices of one shape. What the provider
     * throws, even while it prepares, comes from the call as a {@link LibraryException}.
     */
    public PreparedCall<List<Matrix>> prepare(
        String operation, List<Matrix> inputs, int count, int rows, int cols) {
      List<Matrix> copies = inputs.stream().map(Matrix::copy).toList();
      long start = System.nanoTime();
      PreparedCall<List<Matrix>> call = preparedOrThrowing(operation, copies);
      prepareSeconds = (System.nanoTime() - start) / 1e9;
      // Not call.map, which the plugin could override.
      return PreparedCall.of(
          () -> LibraryException.run(call::run),
          () -> checked(LibraryException.get(call::result), count, rows, cols, inputs, copies),
          call::close);
    }

    private PreparedCall<List<Matrix>> preparedOrThrowing(String operation, List<Matrix> inputs) {
      try {
        return provider.prepare(operation, inputs, threads);
      } catch (RuntimeException e) {
        return PreparedCall.of(
            () -> {
              throw e;
            });
      }
    }

    private static List<Matrix> checked(
        List<Matrix> results,
        int count,
        int rows,
        int cols,
        List<Matrix> inputs,
        List<Matrix> copies) {
      if (results.size() != count
          || results.stream().anyMatch(r -> r.rows() != rows || r.cols() != cols)) {
        throw new IllegalStateException(
            "the result should be %s of %sx%s"
                .formatted(count == 1 ? "one matrix" : count + " matrices", rows, cols));
      }
      for (int i = 0; i < inputs.size(); i++) {
        if (!Arrays.equals(inputs.get(i).copy().data(), copies.get(i).data())) {
          throw new IllegalStateException("the library changed its input");
        }
      }
      return results;
    }
  }
}
