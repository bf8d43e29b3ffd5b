package org.crossmul.harness.operation.check;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;

/**
 * One check: a kind of input, at rising sizes. The text of a case is {@code name:n}.
 *
 * @param largest the largest size at the default effort
 * @param charted under which heading its ratios are recorded against n, if they are
 */
public record CheckSpec(
    String name,
    String title,
    int least,
    int largest,
    Severity.Rule rule,
    Optional<Accuracy.Input> charted,
    Sampling sampling,
    Maker maker) {
  /** Libraries have closed forms up to about this size. */
  private static final int TINY = 6;

  /** Which sizes a check tries, and how many inputs at each. */
  public enum Sampling {
    /** One input at each of the effort's sizes. */
    ONE_INPUT,
    /** One input at every size up to the effort's largest. */
    EVERY_SIZE,
    /** Several inputs at each tiny size, and at each of the effort's. */
    MANY_INPUTS
  }

  /** Makes the input of a case, and gets the call ready. */
  @FunctionalInterface
  public interface Maker {
    CheckedCall<?> make(Implementation implementation, RandomInput random);
  }

  public static CheckSpec of(String name, String title, int largest, Maker maker) {
    return new CheckSpec(
        name, title, 1, largest, Severity.Rule.ALWAYS, Optional.empty(), Sampling.ONE_INPUT, maker);
  }

  /** Returns the input that is timed, by default up to size {@code largest}. */
  public static CheckSpec timed(int largest, Maker maker) {
    return of("timed-input", "the input that is timed", largest, maker);
  }

  public CheckSpec between(int from, int to) {
    return new CheckSpec(name, title, from, to, rule, charted, sampling, maker);
  }

  public CheckSpec under(Severity.Rule other) {
    return new CheckSpec(name, title, least, largest, other, charted, sampling, maker);
  }

  public CheckSpec sampled(Sampling other) {
    return new CheckSpec(name, title, least, largest, rule, charted, other, maker);
  }

  public CheckSpec wellScaled() {
    return chartedAs(Accuracy.Input.WELL_SCALED);
  }

  public CheckSpec badlyScaled() {
    return chartedAs(Accuracy.Input.BADLY_SCALED).under(Severity.Rule.CLASSICAL_ONLY);
  }

  private CheckSpec chartedAs(Accuracy.Input input) {
    return new CheckSpec(name, title, least, largest, rule, Optional.of(input), sampling, maker);
  }

  int[] sizes(Effort effort) {
    EffortDefaults defaults = EffortDefaults.of(effort);
    int allUpTo =
        switch (sampling) {
          case ONE_INPUT -> 0;
          case EVERY_SIZE -> defaults.checkSizes(largest).max().orElseThrow();
          case MANY_INPUTS -> TINY;
        };
    return IntStream.concat(IntStream.rangeClosed(1, allUpTo), defaults.checkSizes(largest))
        .filter(n -> least <= n && n <= most())
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns how many inputs the case of size n has: most where they cost least. */
  int draws(int n) {
    if (sampling != Sampling.MANY_INPUTS) {
      return 1;
    }
    return n > 33 ? 4 : n == 1 || n > 4 ? 18 : 45;
  }

  /** Returns the largest size at any effort. */
  int most() {
    return 2 * largest;
  }

  String caseText(int n) {
    return name + ":" + n;
  }

  String describe(int n) {
    return title + ", n = " + n;
  }

  /** A case depends on the seed and its text alone, so it is the same when it is replayed. */
  RandomInput input(int n, long seed, int draw) {
    long mixed =
        new SplittableRandom(seed).nextLong() + caseText(n).hashCode() + ((long) draw << 32);
    return new RandomInput(Shape.square(n), new SplittableRandom(mixed), draw);
  }
}
