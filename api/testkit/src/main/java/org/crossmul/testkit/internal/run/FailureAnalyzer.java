package org.crossmul.testkit.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.testkit.Diagnosis;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.VerificationListener;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.SupportedShapes;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;

/** Turns a failing scenario into a {@link Failure}: it reproduces, shrinks and diagnoses it. */
record FailureAnalyzer(
    EngineSource source,
    VerificationListener listener,
    EnforcedBounds bounds,
    SupportedShapes shapes) {
  /** An error this many times its tolerance comes from cancellation, not from a few lost bits. */
  private static final double CANCELLATION = 0x1p24;

  /** So does an error of this share of a cell's terms, times f. A float reaches that sooner. */
  private static final double CANCELLED_SHARE = 0x1p-6;

  /** The longest that a scenario may take if it is run only to reproduce a failure. */
  private static final double RECONSTRUCTION_SECONDS = 2;

  /** A shrunk race is replayed this many times as often, since it may fail only rarely. */
  private static final int REPLAY_MARGIN = 10;

  private static final int SCALED_SEEDS = 4;

  /** A failing case is run again up to this often, to see whether its result varies. */
  private static final int MOST_RERUNS = 24;

  /** A large case is run again less often, for about this much work in all. */
  private static final long RERUN_COST = 200_000_000;

  /** Explains a failure that a check found, with about {@code seconds} for shrinking. */
  Failure analyze(FailingScenario failing, CallHistory history, TimeBudget budget, double seconds) {
    if (attempt(failing.scenario(), bounds).filter(failing::resembles).isEmpty()) {
      return history.reconstructions(failing.scenario(), shapes).stream()
          .filter(scenario -> budget.predict(scenario) < RECONSTRUCTION_SECONDS)
          .flatMap(scenario -> attempt(scenario, bounds).filter(failing::resembles).stream())
          .findFirst()
          .map(found -> describe(shrink(found, bounds, seconds)))
          .orElseGet(() -> unrepeatable(failing));
    }
    if (isPermanentlyBroken(history, budget) && !varies(failing, bounds)) {
      Scenario shrunk = shrink(failing, bounds, seconds).scenario();
      return new FailingScenario(history.withMoreCalls(shrunk), failing.observation())
          .toFailure(
              Diagnosis.STATE, "A call that passed earlier now fails, on a new instance too.");
    }
    if (!mayBeNormwise(failing)) {
      return describe(shrink(failing, bounds, seconds));
    }
    var beyondNormwise =
        attempt(failing.scenario(), bounds.plausiblyNormwise()).filter(failing::resembles);
    if (beyondNormwise.isPresent()) {
      // Under the declared bound, shrinking could turn this fault into mere cancellation.
      FailingScenario shrunk = shrink(beyondNormwise.get(), bounds.plausiblyNormwise(), seconds);
      return describe(attempt(shrunk.scenario(), bounds).filter(failing::resembles).orElse(shrunk));
    }
    return normwiseEvidence(failing.scenario())
        .map(evidence -> new Shrinker(evidence, shapes, this::cancellation, seconds).shrink())
        .map(shrunk -> shrunk.toFailure(Diagnosis.NORMWISE_ONLY, ""))
        .orElseGet(() -> describe(shrink(failing, bounds, seconds)));
  }

  /** Diagnoses the failure of a replayed case, without shrinking it. */
  Failure diagnose(FailingScenario failing) {
    if (varies(failing, bounds)) {
      return failing.toFailure(Diagnosis.INTERMITTENT, "");
    }
    boolean normwise =
        mayBeNormwise(failing)
            && meetsNormwiseBound(failing.scenario())
            && normwiseEvidence(failing.scenario()).isPresent();
    return normwise ? failing.toFailure(Diagnosis.NORMWISE_ONLY, "") : describe(failing);
  }

  private boolean mayBeNormwise(FailingScenario failing) {
    return bounds.isComponentwise() && failing.hasWrongValue();
  }

  private boolean meetsNormwiseBound(Scenario scenario) {
    return attempt(scenario, bounds.plausiblyNormwise()).isEmpty();
  }

  /**
   * Returns a badly scaled case in which a small cell is lost to cancellation, if the engine is
   * also exact on small integers and keeps tiny values: that is how a correct normwise algorithm
   * behaves.
   */
  private Optional<FailingScenario> normwiseEvidence(Scenario scenario) {
    Scenario unit = scenario.withEachCall(CallSpec.Draft::useUnitScalars);
    boolean correct =
        Stream.of(Values.SIGNS, Values.SMALL, Values.TINY)
            .allMatch(values -> meetsNormwiseBound(withValues(unit, values, 0)));
    for (int seed = 0; correct && seed < SCALED_SEEDS; seed++) {
      Optional<FailingScenario> evidence = cancellation(withValues(unit, Values.WILD, seed));
      if (evidence.isPresent()) {
        // A race can pass and fail these few calls by chance.
        return evidence
            .filter(found -> meetsNormwiseBound(found.scenario()))
            .filter(found -> reruns(found.scenario(), bounds).allMatch(Optional::isPresent));
      }
    }
    return Optional.empty();
  }

  private Optional<FailingScenario> cancellation(Scenario scenario) {
    double factor = Math.min(CANCELLATION, CANCELLED_SHARE / bounds.type().unitRoundoff());
    return attempt(scenario, bounds)
        .filter(f -> f.observation().checker().filter(c -> c.exceeds(factor)).isPresent());
  }

  private static Scenario withValues(Scenario scenario, Values values, long seed) {
    return scenario.withEachCall(d -> d.values = values).withEachCall(d -> d.seed = seed);
  }

  /** Whether state outside the instance, such as a static counter, now makes the engine fail. */
  private boolean isPermanentlyBroken(CallHistory history, TimeBudget budget) {
    Optional<Scenario> passed = history.last().map(Scenario::of);
    var cheap = passed.filter(scenario -> budget.predict(scenario) < RECONSTRUCTION_SECONDS / 10);
    // Twice, since once may be a race.
    Predicate<Scenario> failsNow = scenario -> fails(scenario, bounds);
    return cheap.filter(failsNow).filter(failsNow).isPresent();
  }

  private boolean fails(Scenario scenario, EnforcedBounds enforced) {
    return attempt(scenario, enforced).filter(failing -> !failing.isWarning()).isPresent();
  }

  private FailingScenario shrink(FailingScenario failing, EnforcedBounds enforced, double seconds) {
    FailingScenario shrunk =
        new Shrinker(failing, shapes, s -> attempt(s, enforced), seconds).shrink();
    if (!varies(shrunk, enforced)) {
      Scenario scenario = shrunk.scenario();
      return scenario.dependsOnTiming()
          ? shrunk.withRepeat((long) scenario.repeat() * REPLAY_MARGIN)
          : shrunk;
    }
    // Simpler cases passed by chance, so the features that are left say nothing of the cause.
    int repeat = rerunCount(shrunk.scenario());
    Function<Scenario, Optional<FailingScenario>> often =
        s -> attempt(s.withRepeat(repeat), enforced).map(found -> found.withRepeat(1));
    return new Shrinker(shrunk, shapes, often, seconds)
        .shrink()
        .withRepeat((long) repeat * REPLAY_MARGIN);
  }

  /** Whether a case that gave a wrong value without any repetition gives different results. */
  private boolean varies(FailingScenario failing, EnforcedBounds enforced) {
    if (!failing.hasWrongValue() || failing.scenario().dependsOnTiming()) {
      return false;
    }
    // The first may meet what another case left in a static cache.
    Set<Optional<String>> seen =
        reruns(failing.scenario(), enforced).skip(1).collect(Collectors.toSet());
    return seen.size() > 1 || seen.contains(Optional.<String>empty());
  }

  /** Runs a scenario several times, and returns what was wrong each time. */
  private Stream<Optional<String>> reruns(Scenario scenario, EnforcedBounds enforced) {
    return Stream.generate(() -> attempt(scenario, enforced))
        .limit(rerunCount(scenario))
        .map(found -> found.map(failing -> failing.observation().evidence()));
  }

  private static int rerunCount(Scenario scenario) {
    double cost =
        scenario.timesEach()
            * scenario.calls().stream().mapToLong(call -> call.shape().cost()).sum();
    return (int) Math.max(3, Math.min(MOST_RERUNS, RERUN_COST / cost));
  }

  /** Runs on a new instance and a new thread, so that neither carries anything over. */
  private Optional<FailingScenario> attempt(Scenario scenario, EnforcedBounds enforced) {
    Supplier<Optional<FailingScenario>> task =
        () -> ScenarioRunner.runOnNewInstance(source, enforced, listener, scenario);
    try {
      return Threads.together(List.of(task)).get(0);
    } catch (DeclinedShapeException atThisThreadCount) {
      return Optional.empty();
    }
  }

  private Failure describe(FailingScenario failing) {
    ProductShape shape = failing.scenario().largest().shape();
    boolean capped =
        failing.observation().cell().filter(cell -> cell.tolerance() > 0).isPresent()
            && !(bounds.declaredBound(shape) <= bounds.bound(shape));
    String note =
        Formats.format(
            "The declared bound of %.2g*|A|*|B| would let wrong results pass, so %.2g is applied.",
            bounds.declaredBound(shape), bounds.bound(shape));
    var probe = new PrecisionProbe(bounds, this::fails);
    Diagnosis diagnosis =
        probe.hasShortSums(failing) ? Diagnosis.PRECISION_LOST : failing.diagnosis();
    var notes = new StringJoiner(" ");
    if (diagnosis == Diagnosis.PRECISION_LOST) {
      notes.add(probe.advice(failing.scenario()));
    }
    if (capped) {
      notes.add(note);
    }
    return failing.toFailure(diagnosis, notes.toString());
  }

  private static Failure unrepeatable(FailingScenario failing) {
    boolean causeUnknown = failing.hasWrongValue() && !failing.scenario().dependsOnTiming();
    return failing.toFailure(
        causeUnknown ? Diagnosis.INTERMITTENT : failing.diagnosis(),
        "The case passed when it was run alone; verify again with the same seed to see it fail.");
  }
}
