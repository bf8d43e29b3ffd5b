package org.crossmul.testkit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crossmul.testkit.Observation.Symptom;

/** Turns a breach into a failure that explains itself: it reproduces, shrinks and names it. */
final class FailureAnalyzer {
  /** An error this many times its tolerance comes from cancellation, not from a few lost bits. */
  private static final double SWAMPED = 0x1p24;

  /** The dearest scenario that is tried in order to make a failure recur. */
  private static final double RECONSTRUCTION_SECONDS = 2;

  /** A shrunk race is replayed this many times as often, as it may only just have shown. */
  private static final int REPLAY_MARGIN = 10;

  private static final int SCALED_SEEDS = 4;

  private final EngineSource subject;
  private final VerificationListener listener;
  private final EnforcedBounds promise;

  FailureAnalyzer(EngineSource subject, VerificationListener listener, EnforcedBounds promise) {
    this.subject = subject;
    this.listener = listener;
    this.promise = promise;
  }

  /** Explains a breach of the sweep, with about {@code seconds} for shrinking. */
  Failure investigate(
      FailingScenario breach, CallHistory history, TimeBudget pace, double seconds) {
    Optional<FailingScenario> alone = recur(breach.scenario(), breach, promise);
    if (alone.isEmpty()) {
      return history.reconstructions(breach.scenario()).stream()
          .filter(scenario -> pace.predict(scenario) < RECONSTRUCTION_SECONDS)
          .flatMap(scenario -> recur(scenario, breach, promise).stream())
          .findFirst()
          .map(found -> describe(shrink(found, promise, seconds)))
          .orElseGet(() -> unrepeatable(breach));
    }
    if (isSpoiltForGood(history, pace)) {
      Scenario shrunk = shrink(breach, promise, seconds).scenario();
      return new FailingScenario(history.aged(shrunk), breach.finding())
          .toFailure(
              Diagnosis.STATE, "A call that passed earlier now fails, on a new instance too.");
    }
    if (!mayBeNormwise(breach)) {
      return describe(shrink(breach, promise, seconds));
    }
    Optional<FailingScenario> gross =
        recur(breach.scenario(), breach, EnforcedBounds.PLAUSIBLY_NORMWISE);
    if (gross.isPresent()) {
      // Under the declared bound, shrinking could slip from this fault to mere cancellation.
      FailingScenario shrunk = shrink(gross.get(), EnforcedBounds.PLAUSIBLY_NORMWISE, seconds);
      return describe(recur(shrunk.scenario(), breach, promise).orElse(breach));
    }
    return normwiseEvidence(breach.scenario())
        .map(evidence -> normwiseOnly(shrinkSwamped(evidence, seconds)))
        .orElseGet(() -> describe(shrink(breach, promise, seconds)));
  }

  /** Names the breach of a replayed case, which is taken as it is. */
  Failure diagnose(FailingScenario breach) {
    boolean normwise =
        mayBeNormwise(breach)
            && attempt(breach.scenario(), EnforcedBounds.PLAUSIBLY_NORMWISE).isEmpty()
            && normwiseEvidence(breach.scenario()).isPresent();
    return normwise ? normwiseOnly(breach) : describe(breach);
  }

  private boolean mayBeNormwise(FailingScenario breach) {
    return promise.isComponentwise() && breach.finding().symptom() == Symptom.WRONG_VALUE;
  }

  /**
   * Returns a badly scaled case in which large cells swamp a small one, if the engine is also exact
   * on small integers and keeps tiny values: that is how a sound normwise algorithm behaves.
   */
  private Optional<FailingScenario> normwiseEvidence(Scenario scenario) {
    Scenario unit =
        scenario.withEachCall(
            call ->
                call.with(
                    d -> {
                      d.alpha = Math.signum(d.alpha);
                      d.beta = Math.signum(d.beta);
                    }));
    boolean sound =
        Stream.of(Values.SMALL, Values.TINY)
            .allMatch(
                v -> attempt(holding(unit, v, 0), EnforcedBounds.PLAUSIBLY_NORMWISE).isEmpty());
    for (int seed = 0; sound && seed < SCALED_SEEDS; seed++) {
      Scenario scaled = holding(unit, Values.WILD, seed);
      Optional<Observation> finding = swamping(scaled);
      if (finding.isPresent()) {
        return attempt(scaled, EnforcedBounds.PLAUSIBLY_NORMWISE).isPresent()
            ? Optional.empty()
            : Optional.of(new FailingScenario(scaled, finding.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<Observation> swamping(Scenario scenario) {
    return attempt(scenario, promise)
        .filter(finding -> finding.judge().filter(j -> j.exceeds(SWAMPED)).isPresent());
  }

  private static Scenario holding(Scenario scenario, Values values, long seed) {
    return scenario.withEachCall(
        call ->
            call.with(
                d -> {
                  d.values = values;
                  d.seed = seed;
                }));
  }

  /** Whether state outside the instance, such as a static counter, has turned the engine bad. */
  private boolean isSpoiltForGood(CallHistory history, TimeBudget pace) {
    return history
        .last()
        .map(Scenario::of)
        .filter(passed -> pace.predict(passed) < RECONSTRUCTION_SECONDS / 10)
        .filter(this::fails)
        .filter(this::fails) // Twice, since once may be a race.
        .isPresent();
  }

  private boolean fails(Scenario scenario) {
    return attempt(scenario, promise).filter(finding -> !finding.isWarning()).isPresent();
  }

  private FailingScenario shrink(FailingScenario breach, EnforcedBounds under, double seconds) {
    FailingScenario shrunk =
        new Shrinker(breach, scenario -> attempt(scenario, under), seconds).shrink();
    Scenario scenario = shrunk.scenario();
    long repeat = Math.min(Integer.MAX_VALUE, (long) scenario.repeat() * REPLAY_MARGIN);
    return scenario.isChancy()
        ? new FailingScenario(scenario.withRepeat((int) repeat), shrunk.finding())
        : shrunk;
  }

  private FailingScenario shrinkSwamped(FailingScenario breach, double seconds) {
    return new Shrinker(breach, this::swamping, seconds).shrink();
  }

  private Optional<FailingScenario> recur(
      Scenario scenario, FailingScenario original, EnforcedBounds under) {
    return attempt(scenario, under)
        .filter(original.finding()::resembles)
        .map(finding -> new FailingScenario(scenario, finding));
  }

  /** Runs on a new instance and a new thread, so that neither carries anything over. */
  private Optional<Observation> attempt(Scenario scenario, EnforcedBounds under) {
    Supplier<Optional<Observation>> task =
        () -> {
          try (EngineSource.Instance instance = subject.open(scenario.threads())) {
            EnforcedBounds held = under.forEngine(instance.engine());
            return new ScenarioRunner(instance.engine(), held, listener, scenario).run();
          }
        };
    return Threads.together(List.of(task)).get(0);
  }

  private Failure describe(FailingScenario breach) {
    ProductShape shape = breach.scenario().largest().shape();
    boolean capped =
        breach.finding().cell().filter(cell -> cell.tolerance() > 0).isPresent()
            && !(promise.declaredBound(shape) <= promise.bound(shape));
    String note =
        Formats.format(
            "The declared bound of %.2g*|A|*|B| would let wrong results pass, so %.2g is applied.",
            promise.declaredBound(shape), promise.bound(shape));
    return breach.toFailure(breach.diagnosis(), capped ? note : "");
  }

  private static Failure normwiseOnly(FailingScenario breach) {
    return breach.toFailure(Diagnosis.NORMWISE_ONLY, "");
  }

  private static Failure unrepeatable(FailingScenario breach) {
    Scenario scenario = breach.scenario();
    boolean vague = breach.finding().symptom() == Symptom.WRONG_VALUE && !scenario.isChancy();
    return breach.toFailure(
        vague ? Diagnosis.INTERMITTENT : breach.diagnosis(),
        "The case passed when it was run alone; verify again with the same seed to see it fail.");
  }
}
