package org.crossmul.harness.operations.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operations.Implementation;
import org.crossmul.reductions.Residual;
import org.jspecify.annotations.Nullable;

/** An implementation as an exercise sees it: an engine to build on, or a library to call. */
public final class Subject {
  private final @Nullable MultiplicationEngine engine;
  private final Implementation.@Nullable Library library;
  private double prepareSeconds;

  private Subject(@Nullable MultiplicationEngine engine, Implementation.@Nullable Library library) {
    this.engine = engine;
    this.library = library;
  }

  static Subject of(Implementation implementation) {
    return implementation instanceof Implementation.Library library
        ? new Subject(null, library)
        : new Subject(((Implementation.Engine) implementation).engine(), null);
  }

  /** A sound engine that declares what this one does. What it fails at is not this one's fault. */
  Subject standIn() {
    return new Subject(new PlainEngine(engine), null);
  }

  public boolean isLibrary() {
    return library != null;
  }

  /** Returns the library, if it is of this class. */
  public <P> Optional<P> as(Class<P> type) {
    return Optional.ofNullable(library)
        .map(Implementation.Library::provider)
        .filter(type::isInstance)
        .map(type::cast);
  }

  public MultiplicationEngine engine() {
    return Objects.requireNonNull(engine, "a library has no engine");
  }

  /** Returns whether this is an engine whose error is bounded by norms only. */
  public boolean isNormwise() {
    return engine != null && engine.errorModel().kind() != ErrorModel.Kind.COMPONENTWISE;
  }

  /**
   * Returns the limit on a residual ratio at size n: LAPACK's, times the factor by which the
   * engine's bound exceeds the classical one. In the max norm that one is n·(n + 2).
   */
  public double limit(int n) {
    double growth = isNormwise() ? engine().errorModel().factor(n, n, n) / (n * (n + 2.0)) : 1;
    return Residual.THRESHOLD * Math.max(1, growth);
  }

  /** Prepares the library's own operation, whose result is {@code count} matrices of one shape. */
  public PreparedCall<List<Matrix>> offered(
      String operation, List<Matrix> inputs, int count, int rows, int cols) {
    Implementation.Library own = Objects.requireNonNull(library, "an engine offers no operation");
    List<Matrix> copies = inputs.stream().map(Matrix::copy).toList();
    long start = System.nanoTime();
    PreparedCall<List<Matrix>> call = own.provider().prepare(operation, copies, own.threads());
    prepareSeconds = (System.nanoTime() - start) / 1e9;
    return PreparedCalls.map(
        call,
        results -> {
          if (results.size() != count
              || results.stream().anyMatch(r -> r.rows() != rows || r.cols() != cols)) {
            throw new IllegalStateException(
                "the result should be %s of %sx%s"
                    .formatted(count == 1 ? "one matrix" : count + " matrices", rows, cols));
          }
          requireUnchanged(inputs, copies);
          return results;
        });
  }

  /** Prepares the library's own operation, whose result is one matrix. */
  public PreparedCall<Matrix> offered(String operation, List<Matrix> inputs, int rows, int cols) {
    return PreparedCalls.map(offered(operation, inputs, 1, rows, cols), results -> results.get(0));
  }

  /** Returns what the library's latest {@code prepare} took; 0 for an engine, which has none. */
  double prepareSeconds() {
    return prepareSeconds;
  }

  private static void requireUnchanged(List<Matrix> inputs, List<Matrix> copies) {
    for (int i = 0; i < inputs.size(); i++) {
      if (!Arrays.equals(inputs.get(i).copy().data(), copies.get(i).data())) {
        throw new IllegalStateException("the library changed its input");
      }
    }
  }
}
