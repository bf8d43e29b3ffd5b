package org.crossmul.harness.operations.derived;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.PreparedCall;
import org.jspecify.annotations.Nullable;

/** Makes and converts prepared calls. */
public final class PreparedCalls {
  private PreparedCalls() {}

  /** Returns the call whose every run is one call of {@code work}. */
  public static <R> PreparedCall<R> of(Supplier<R> work) {
    return new PreparedCall<>() {
      private @Nullable R last;

      @Override
      public void run() {
        // The last result is let go first, so that the heap never holds two.
        last = null;
        last = work.get();
      }

      @Override
      public R result() {
        return Objects.requireNonNull(last, "the call has not run");
      }
    };
  }

  /** Returns the call with its result converted, outside the timed run. */
  public static <R, S> PreparedCall<S> map(PreparedCall<R> call, Function<R, S> conversion) {
    return new PreparedCall<>() {
      @Override
      public void run() {
        call.run();
      }

      @Override
      public S result() {
        return conversion.apply(call.result());
      }

      @Override
      public void close() {
        call.close();
      }
    };
  }
}
