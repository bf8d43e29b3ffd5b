package org.crossmul.testkit.internal.cases;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Calls that are run and checked together: the contents of a {@code TestCase}.
 *
 * @param repeat how often each caller goes through its calls
 * @param callers the calling threads; 1 unless the mode is concurrent
 * @param threads the engine's thread count, or 0 to leave it as it is
 */
public record Scenario(Mode mode, List<CallSpec> calls, int repeat, int callers, int threads) {
  private static final int DESCRIBED_CALLS = 2;

  /** How the calls are made. */
  public enum Mode {
    /** One after another, each on arrays of its own. */
    SEQUENCE,
    /** One after another, all on the same arrays, refilled. */
    REUSE,
    /** One after another, while a second thread watches every element outside C. */
    WATCHED,
    /** At once: caller i makes call i modulo their number, on values of its own. */
    CONCURRENT,
    /** At once, all reading the same A and B. */
    SHARED_INPUTS;

    public boolean isConcurrent() {
      return this == CONCURRENT || this == SHARED_INPUTS;
    }
  }

  public Scenario {
    calls = List.copyOf(calls);
  }

  public static Scenario of(CallSpec call) {
    return inTurn(Mode.SEQUENCE, List.of(call));
  }

  public static Scenario inTurn(Mode mode, List<CallSpec> calls) {
    return new Scenario(mode, calls, 1, 1, 0);
  }

  public Scenario withMode(Mode value, int callerCount) {
    return new Scenario(value, calls, repeat, callerCount, threads);
  }

  public Scenario withCalls(List<CallSpec> value) {
    return new Scenario(mode, value, repeat, callers, threads);
  }

  public Scenario withEachCall(Consumer<CallSpec.Draft> change) {
    return withCalls(calls.stream().map(call -> call.with(change)).toList());
  }

  public Scenario withRepeat(int value) {
    return new Scenario(mode, calls, value, callers, threads);
  }

  public Scenario withThreads(int value) {
    return new Scenario(mode, calls, repeat, callers, value);
  }

  /** Returns the call with the most terms. */
  public CallSpec largest() {
    return calls.size() == 1
        ? calls.get(0)
        : calls.stream().max(Comparator.comparingLong(call -> call.shape().terms())).orElseThrow();
  }

  /** Returns how often each of the calls is made, on average. */
  public double timesEach() {
    return mode.isConcurrent() ? (double) repeat * callers / calls.size() : repeat;
  }

  /** Whether a failure may depend on timing, and so may not recur. */
  public boolean dependsOnTiming() {
    return repeat > 1 || mode.isConcurrent() || mode == Mode.WATCHED;
  }

  public String description() {
    int hidden = Math.max(0, calls.size() - DESCRIBED_CALLS);
    String listed =
        calls.stream()
            .skip(hidden)
            .map(CallSpec::description)
            .collect(Collectors.joining(mode.isConcurrent() ? "; beside " : "; then "));
    String how =
        switch (mode) {
          case SEQUENCE -> "";
          case REUSE -> "in the same arrays: ";
          case WATCHED -> "watched by another thread: ";
          case CONCURRENT -> callers + " callers at once: ";
          case SHARED_INPUTS -> callers + " callers at once on the same A and B: ";
        };
    return (threads > 0 ? "with threads=" + threads + ", " : "")
        + (repeat > 1 ? "up to " + repeat + " times, " : "")
        + how
        + (hidden > 0 ? hidden + " more and " : "")
        + listed;
  }
}
