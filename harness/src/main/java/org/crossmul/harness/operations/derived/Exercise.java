package org.crossmul.harness.operations.derived;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.PreparedCall;

/**
 * One call on one input, with the judge of its result. The judge never uses the contender.
 *
 * @param singular whether it is right to refuse the input as singular; asked only after a refusal
 */
public record Exercise<R>(
    PreparedCall<R> call, Function<R, Grade> judge, BooleanSupplier singular) {

  public static <R> Exercise<R> of(PreparedCall<R> call, Function<R, Grade> judge) {
    return new Exercise<>(call, judge, () -> false);
  }

  public static <R> Exercise<R> calling(Supplier<R> work, Function<R, Grade> judge) {
    return of(Calls.of(work), judge);
  }

  /** Returns this exercise for an input that may be refused if it is singular. */
  public Exercise<R> refusableIf(BooleanSupplier isSingular) {
    return new Exercise<>(call, judge, isSingular);
  }

  /** Returns this exercise for a singular input, to which any answer is wrong. */
  public Exercise<R> toBeRefused() {
    return new Exercise<>(
        call, answer -> Grade.require(false, "a singular matrix was not refused"), () -> true);
  }

  /** Fetches the last result from the contender, and returns the work of judging it. */
  Supplier<Grade> collect() {
    R result = call.result();
    return () -> judge.apply(result);
  }
}
