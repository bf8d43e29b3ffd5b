package org.crossmul.testkit.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Scenario.Mode;
import org.crossmul.testkit.internal.cases.SupportedShapes;
import org.crossmul.testkit.internal.cases.Values;
import org.jspecify.annotations.Nullable;

/** The earlier calls of an instance, which may explain a failure that does not recur alone. */
final class CallHistory {
  private static final int RECENT_CALLS = 8;

  /** How often a call is repeated to catch a race inside the engine. */
  private static final int RACE_REPEATS = 300;

  private final Deque<CallSpec> recent = new ArrayDeque<>();
  private @Nullable CallSpec largest;
  private @Nullable CallSpec withNan;
  private long calls;

  /** Notes a scenario that passed. */
  void add(Scenario scenario) {
    calls += (long) (scenario.timesEach() * scenario.calls().size());
    for (CallSpec call : scenario.calls()) {
      if (recent.size() == RECENT_CALLS) {
        recent.removeFirst();
      }
      recent.addLast(call);
      if (largest == null || call.shape().cells() > largest.shape().cells()) {
        largest = call;
      }
      if (call.values().family() == Values.Family.NON_FINITE) {
        withNan = call;
      }
    }
  }

  /** Returns the last call that passed. */
  Optional<CallSpec> last() {
    return Optional.ofNullable(recent.peekLast());
  }

  /** Returns {@code scenario}, repeated so that it makes more calls than this instance has had. */
  Scenario withMoreCalls(Scenario scenario) {
    long repeat = 2 * (calls + scenario.repeat());
    return scenario.withRepeat((int) Math.min(Integer.MAX_VALUE, repeat));
  }

  /** Returns {@code failed} with the earlier calls that it may depend on, most likely first. */
  List<Scenario> reconstructions(Scenario failed, SupportedShapes shapes) {
    List<Scenario> scenarios = new ArrayList<>();
    if (failed.mode() == Mode.SEQUENCE && failed.repeat() == 1) {
      last().ifPresent(call -> scenarios.add(after(List.of(call), failed)));
      scenarios.add(after(List.copyOf(recent), failed));
      Optional.ofNullable(largest).ifPresent(call -> scenarios.add(after(List.of(call), failed)));
      Optional.ofNullable(withNan).ifPresent(call -> scenarios.add(after(List.of(call), failed)));
    }
    scenarios.add(failed.withRepeat(failed.repeat() * 10));
    scenarios.add(failed.withRepeat(Math.max(RACE_REPEATS, failed.repeat())));
    shapes
        .nearest(ProductShape.cube(2))
        .map(small -> Scenario.of(CallSpec.plain(small)).withThreads(failed.threads()))
        .ifPresent(cheap -> scenarios.add(withMoreCalls(cheap)));
    scenarios.add(withMoreCalls(failed));
    return scenarios;
  }

  private static Scenario after(List<CallSpec> earlier, Scenario scenario) {
    List<CallSpec> calls = new ArrayList<>(earlier);
    calls.addAll(scenario.calls());
    return scenario.withCalls(calls);
  }
}
