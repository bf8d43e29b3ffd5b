package org.crossmul.api;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A computation whose inputs are already where it wants them. Only {@link #run} is timed.
 *
 * @param <R> the type of the result
 */
public interface PreparedCall<R> extends AutoCloseable {
  /** Returns a call whose every run calls {@code work}, and whose result is what that last gave. */
  static <R> PreparedCall<R> of(Supplier<R> work) {
    return new PreparedCall<>() {
      private @Nullable R last;

      @Override
      public void run() {
        // The last result is released first, so that the heap never holds two.
        last = null;
        last = work.get();
      }

      @Override
      public R result() {
        return Objects.requireNonNull(last, "the call has not run");
      }
    };
  }

  /** Returns a call that has nothing to release, as {@link #of(Runnable, Supplier, Runnable)}. */
  static <R> PreparedCall<R> of(Runnable run, Supplier<R> result) {
    return of(run, result, () -> {});
  }

  /**
   * Returns a call made of three actions.
   *
   * @param run does the computation, as {@link #run}; only this is timed
   * @param result returns the result of the last run
   * @param release is run by {@link #close}
   */
  static <R> PreparedCall<R> of(Runnable run, Supplier<R> result, Runnable release) {
    return new PreparedCall<>() {
      @Override
      public void run() {
        run.run();
      }

      @Override
      public R result() {
        return result.get();
      }

      @Override
      public void close() {
        release.run();
      }
    };
  }

  /**
   * Does the whole computation afresh, and returns only when it is done. It is called many times,
   * by one thread at a time. The harness fails a call whose arithmetic is in its preparation, in
   * {@link #result} or in its first run only; copies may be there.
   */
  void run();

  /** Returns the result of the last {@link #run}. */
  R result();

  /**
   * Returns this call with its result converted. The conversion happens in {@link #result}, so it
   * is not timed. Closing the new call closes this one.
   */
  default <S> PreparedCall<S> map(Function<? super R, ? extends S> conversion) {
    return of(this::run, () -> conversion.apply(result()), this::close);
  }

  /** Releases what the preparation took. */
  @Override
  default void close() {}
}
