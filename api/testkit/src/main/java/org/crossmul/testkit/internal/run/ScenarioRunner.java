package org.crossmul.testkit.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crossmul.api.AnyEngine;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.VerificationListener;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Fixture;
import org.crossmul.testkit.internal.cases.ProductEquation;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Scenario.Mode;
import org.crossmul.testkit.internal.cases.ValueRange;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;
import org.crossmul.testkit.internal.oracle.Guards;
import org.crossmul.testkit.internal.oracle.Observation;
import org.crossmul.testkit.internal.oracle.Observation.Symptom;
import org.crossmul.testkit.internal.oracle.ResultChecker;
import org.crossmul.testkit.internal.oracle.Tolerance;
import org.crossmul.testkit.internal.oracle.WriteWatcher;
import org.jspecify.annotations.Nullable;

/** Runs one scenario on one engine and checks every call. */
final class ScenarioRunner {
  private final AnyEngine engine;
  private final EnforcedBounds bounds;
  private final VerificationListener listener;
  private final Scenario scenario;
  private final TestCase testCase;

  ScenarioRunner(
      AnyEngine engine, EnforcedBounds bounds, VerificationListener listener, Scenario scenario) {
    this.engine = engine;
    this.bounds = bounds;
    this.listener = listener;
    this.scenario = scenario;
    this.testCase = new TestCase(scenario);
  }

  /** Runs a scenario on a new instance of the engine, which it then closes. */
  static Optional<FailingScenario> runOnNewInstance(
      EngineSource source,
      EnforcedBounds bounds,
      VerificationListener listener,
      Scenario scenario) {
    try (EngineSource.Instance instance = source.open(scenario.threads())) {
      AnyEngine engine = instance.engine();
      return new ScenarioRunner(engine, bounds.forEngine(engine), listener, scenario).run();
    }
  }

  /**
   * Returns the first thing that goes wrong.
   *
   * @throws DeclinedShapeException before any call, if this instance declines a shape
   */
  Optional<FailingScenario> run() {
    for (CallSpec call : scenario.calls()) {
      ProductShape shape = call.shape();
      boolean supported;
      try {
        supported = engine.supports(shape.m(), shape.k(), shape.n());
      } catch (Throwable thrown) {
        return Optional.of(new FailingScenario(scenario, StackTraces.observeInSupports(thrown)));
      }
      if (!supported) {
        throw new DeclinedShapeException(engine, shape);
      }
    }
    Optional<Observation> observation =
        switch (scenario.mode()) {
          case SEQUENCE -> inSequence();
          case REUSE -> inSameArrays();
          case WATCHED -> scenario.calls().stream().flatMap(c -> watched(c).stream()).findFirst();
          case CONCURRENT, SHARED_INPUTS -> concurrently();
        };
    return observation.map(seen -> new FailingScenario(scenario, seen));
  }

  /** Runs a scenario of one call, and passes its result, right or wrong, to {@code observer}. */
  Optional<FailingScenario> runOnce(Consumer<ProductEquation> observer) {
    Fixture fixture = fixture(scenario.calls().get(0));
    Optional<Observation> observation = new Trial(fixture).attempt();
    if (observation.flatMap(Observation::thrown).isEmpty()) {
      observer.accept(fixture.equation());
    }
    return observation.map(seen -> new FailingScenario(scenario, seen));
  }

  private Optional<Observation> inSequence() {
    List<Trial> trials = scenario.calls().stream().map(this::fixture).map(Trial::new).toList();
    for (int round = 0; round < scenario.repeat(); round++) {
      for (int i = 0; i < trials.size(); i++) {
        Optional<Observation> observation = trials.get(i).attempt();
        if (observation.isEmpty() && i > 0 && round == 0) {
          observation = trials.get(i - 1).laterChange();
        }
        if (observation.isPresent()) {
          return observation;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Observation> inSameArrays() {
    Fixture fixture = null;
    for (int round = 0; round < scenario.repeat(); round++) {
      for (CallSpec call : scenario.calls()) {
        ValueRange range = bounds.range(call);
        fixture =
            fixture == null
                ? Fixture.of(call, scenario.calls(), range)
                : fixture.refill(call, range);
        Optional<Observation> observation = new Trial(fixture).attempt();
        if (observation.isPresent()) {
          return observation;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Observation> watched(CallSpec call) {
    Fixture fixture = fixture(call);
    var watcher = new WriteWatcher(fixture);
    var stop = new AtomicBoolean();
    var idle = new AtomicBoolean();
    var watching = thenSet(stop, () -> watcher.watch(idle::get));
    var calling = thenSet(idle, () -> repeatUntil(stop, new Trial(fixture)));
    return worstOf(List.of(watching, calling));
  }

  private Optional<Observation> concurrently() {
    List<CallSpec> calls = scenario.calls();
    List<Fixture> shared =
        scenario.mode() == Mode.SHARED_INPUTS
            ? calls.stream().map(this::fixture).toList()
            : List.of();
    var stop = new AtomicBoolean();
    List<Supplier<Optional<Observation>>> callers = new ArrayList<>();
    for (int caller = 0; caller < scenario.callers(); caller++) {
      int which = caller % calls.size();
      long seed = calls.get(which).seed() + caller;
      CallSpec own = calls.get(which).with(draft -> draft.seed = seed);
      var trial = new Trial(shared.isEmpty() ? fixture(own) : shared.get(which).withOwnOutput());
      callers.add(() -> repeatUntil(stop, trial));
    }
    return worstOf(callers);
  }

  private Optional<Observation> repeatUntil(AtomicBoolean stop, Trial trial) {
    for (int round = 0; round < scenario.repeat() && !stop.get(); round++) {
      Optional<Observation> observation = trial.attempt();
      if (observation.isPresent()) {
        stop.set(true);
        return observation;
      }
    }
    return Optional.empty();
  }

  private static Supplier<Optional<Observation>> thenSet(
      AtomicBoolean flag, Supplier<Optional<Observation>> task) {
    return () -> {
      try {
        return task.get();
      } finally {
        flag.set(true);
      }
    };
  }

  /** Runs the tasks at once, and returns the first failure, or else the first warning. */
  private static Optional<Observation> worstOf(List<Supplier<Optional<Observation>>> tasks) {
    return Threads.together(tasks).stream()
        .flatMap(Optional::stream)
        .min(Comparator.comparing(Observation::isWarning));
  }

  private Fixture fixture(CallSpec call) {
    return Fixture.of(call, List.of(call), bounds.range(call));
  }

  private Optional<Observation> call(Fixture fixture) {
    listener.beforeCall(testCase);
    try {
      fixture.multiply(engine);
      return Optional.empty();
    } catch (Throwable thrown) {
      return Optional.of(StackTraces.observe(thrown));
    } finally {
      listener.afterCall(testCase);
    }
  }

  /** One call that may be made many times. A result seen to be right is not checked again. */
  private final class Trial {
    private final Fixture fixture;
    private double @Nullable [] accepted;

    Trial(Fixture fixture) {
      this.fixture = fixture;
    }

    Optional<Observation> attempt() {
      if (accepted != null) {
        fixture.restoreOutput();
      }
      return call(fixture).or(this::check);
    }

    /** Finds what has been written to this call's arrays since it was checked. */
    Optional<Observation> laterChange() {
      String when = "after the next call, ";
      return check()
          .map(seen -> Observation.of(Symptom.LATE_WRITE, when + seen.evidence(), seen.cell()));
    }

    private Optional<Observation> check() {
      fixture.readBack();
      // A watcher changes the guards, and checks them itself.
      Optional<Observation> write =
          scenario.mode() == Mode.WATCHED ? Optional.empty() : Guards.inspect(fixture);
      if (write.isPresent() && write.get().symptom() == Symptom.CHANGED_INPUT) {
        return write;
      }
      // A misread layout gives both wrong cells and stray writes; the cells tell more.
      Optional<Observation> value = checkValues();
      return value.filter(observation -> !observation.isWarning()).or(() -> write).or(() -> value);
    }

    private Optional<Observation> checkValues() {
      if (scenario.repeat() > 1) {
        double[] result = fixture.c.copy().data();
        if (Arrays.equals(result, accepted)) {
          return Optional.empty();
        }
        accepted = result; // If it proves wrong, there is no further attempt.
      }
      CallSpec call = fixture.call();
      ProductEquation equation = fixture.equation();
      return new ResultChecker(equation, Tolerance.of(bounds, call, equation)).check(call);
    }
  }
}
