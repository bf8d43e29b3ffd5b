package org.crossmul.harness.operation.check;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.PreparedCall;

/**
 * One call on one input, with the judge of its result. The judge never uses the implementation.
 *
 * @param singular whether it is right to refuse the input as singular; asked only after a refusal
 * @param input shows the input in a failure; may be empty
 */
public record CheckedCall<R>(
    PreparedCall<R> call,
    Function<R, Outcome> judge,
    BooleanSupplier singular,
    Supplier<String> input) {

  public static <R> CheckedCall<R> of(PreparedCall<R> call, Function<R, Outcome> judge) {
    return new CheckedCall<>(call, judge, () -> false, () -> "");
  }

  public static <R> CheckedCall<R> calling(Supplier<R> work, Function<R, Outcome> judge) {
    return of(PreparedCall.of(work), judge);
  }

  /** Returns this call for an input that may be refused if it is singular. */
  public CheckedCall<R> refusableIf(BooleanSupplier isSingular) {
    return new CheckedCall<>(call, judge, isSingular, input);
  }

  /** Returns this call with a text that shows its input. */
  public CheckedCall<R> showing(Supplier<String> text) {
    return new CheckedCall<>(call, judge, singular, text);
  }

  /** Returns this call for a singular input, to which any answer is wrong. */
  public CheckedCall<R> toBeRefused() {
    return new CheckedCall<>(
        call,
        answer -> Outcome.require(false, "a singular matrix was not refused"),
        () -> true,
        input);
  }

  /** Fetches the last result from the implementation, and returns the work of judging it. */
  Supplier<Outcome> collect() {
    R result = call.result();
    return () -> judge.apply(result);
  }
}
