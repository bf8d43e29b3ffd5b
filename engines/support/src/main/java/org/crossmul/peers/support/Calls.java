package org.crossmul.peers.support;

import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.PreparedCall;

/** Builds prepared calls from their parts. */
public final class Calls {
  private Calls() {}

  /** Returns a call that holds nothing to release. */
  public static <R> PreparedCall<R> of(Runnable run, Supplier<R> result) {
    return of(run, result, () -> {});
  }

  /** Returns a call that times {@code run} alone. */
  public static <R> PreparedCall<R> of(Runnable run, Supplier<R> result, Runnable release) {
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

  /** Returns {@code call} with its result converted, outside the timed part. */
  public static <T, R> PreparedCall<R> map(PreparedCall<T> call, Function<T, R> conversion) {
    return of(call::run, () -> conversion.apply(call.result()), call::close);
  }
}
