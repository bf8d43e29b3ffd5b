package org.crossmul.testkit.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.crossmul.api.EngineException;
import org.crossmul.api.SteadyState;
import org.crossmul.testkit.Accuracy;
import org.crossmul.testkit.Check;
import org.crossmul.testkit.CheckResult;
import org.crossmul.testkit.CheckResult.Status;
import org.crossmul.testkit.Clause;
import org.crossmul.testkit.Diagnosis;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.Verification;
import org.crossmul.testkit.VerificationListener;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.SupportedShapes;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;
import org.crossmul.testkit.internal.oracle.ResultChecker;
import org.crossmul.testkit.internal.suites.CaseList;
import org.crossmul.testkit.internal.suites.CaseMover;
import org.crossmul.testkit.internal.suites.Suite;

/** One run of a verifier: the checks in turn, on one instance until that fails. */
public final class VerifierRun implements AutoCloseable {
  private static final Check REPLAY = new Check("replay", "one given case", Clause.PRODUCT);

  /** The first failure is shrunk for this long, and each later one for half as long as the last. */
  private static final double SHRINK_SECONDS = 1;

  private static final double LEAST_SHRINK_SECONDS = 0.2;

  private final EngineSource source;
  private final Effort effort;
  private final VerificationListener listener;
  private final CallCounter counter;
  private final TimeBudget budget;
  private final List<Accuracy> accuracy = new ArrayList<>();
  private final SupportedShapes shapes;
  private final SupportsCheck supports;
  private EngineSource.Instance instance;
  private EnforcedBounds bounds;
  private CallHistory history = new CallHistory();
  private double shrinkSeconds = SHRINK_SECONDS;

  /** Passes on the calls, and counts them. */
  private record CallCounter(VerificationListener listener, LongAdder calls)
      implements VerificationListener {
    @Override
    public void beforeCall(TestCase testCase) {
      calls.increment();
      listener.beforeCall(testCase);
    }

    @Override
    public void afterCall(TestCase testCase) {
      listener.afterCall(testCase);
    }
  }

  public VerifierRun(
      EngineSource source, Effort effort, VerificationListener listener, double seconds) {
    SteadyState.require();
    this.source = source;
    this.effort = effort;
    this.listener = listener;
    counter = new CallCounter(listener, new LongAdder());
    instance = source.open(0);
    bounds = EnforcedBounds.of(instance.engine());
    budget = new TimeBudget(seconds);
    shapes = new SupportedShapes(() -> instance.engine());
    supports = new SupportsCheck(shapes);
  }

  public Verification run(List<Suite> suites, long seed) {
    double total = suites.stream().mapToInt(Suite::weight).sum();
    double done = 0;
    List<CheckRun> checks = new ArrayList<>();
    var traits = new CaseList.Traits(bounds, instance.takesThreads());
    for (Suite suite : suites) {
      var mover = new CaseMover(shapes, suite, effort, seed);
      List<Scenario> scenarios = suite.scenarios(effort, seed, traits, mover::move);
      if (shapes.thrown().isPresent()) {
        break;
      }
      listener.checkStarted(suite.check(), done / total);
      supports.count(mover);
      var check = new CheckRun(suite, scenarios.size(), mover.unreachable());
      done += suite.weight();
      budget.startCheck(suite.weight() / total, 1 - done / total);
      checks.add(check);
      listener.checkFinished(check.run(scenarios), done / total);
    }
    checks.forEach(CheckRun::catchUp);
    List<CheckResult> results = new ArrayList<>(checks.stream().map(CheckRun::result).toList());
    supports
        .result(checks.size() == Suite.values().length)
        .ifPresent(
            result -> {
              listener.checkStarted(result.check(), 1);
              listener.checkFinished(result, 1);
              results.add(result);
            });
    return new Verification(results, accuracy, counter.calls().sum(), budget.gflops());
  }

  private void requireInRange(String name, double scalar) {
    double rounded = bounds.type().round(scalar);
    if (Double.isInfinite(rounded) || (rounded == 0 && scalar != 0)) {
      throw new IllegalArgumentException(
          Formats.format(
              "%s=%s in the case is outside the range of %s; choose a value nearer to 1",
              name, Formats.number(scalar), bounds.type()));
    }
  }

  public Verification replay(Scenario scenario) {
    for (CallSpec call : scenario.calls()) {
      requireInRange("alpha", call.alpha());
      requireInRange("beta", call.beta());
    }
    listener.checkStarted(REPLAY, 0);
    var stopwatch = new Stopwatch();
    Optional<FailingScenario> failing = runScenario(scenario);
    failing.ifPresent(found -> announce(REPLAY, found));
    Optional<Failure> failure =
        failing.map(new FailureAnalyzer(source, counter, bounds, shapes)::diagnose);
    double seconds = stopwatch.wallSeconds();
    var result = new CheckResult(REPLAY, status(failure), 1, 0, Optional.empty(), failure, seconds);
    listener.checkFinished(result, 1);
    return new Verification(List.of(result), List.of(), counter.calls().sum(), 0);
  }

  private Optional<FailingScenario> runScenario(Scenario scenario) {
    return scenario.threads() == 0
        ? new ScenarioRunner(instance.engine(), bounds, counter, scenario).run()
        : ScenarioRunner.runOnNewInstance(source, bounds, counter, scenario);
  }

  private Optional<FailingScenario> measure(Scenario scenario) {
    // The terms of the product that are computed in full.
    int terms = effort == Effort.QUICK ? 1 << 20 : 1 << 23;
    boolean scaled = scenario.largest().values() == Values.SCALED;
    var input = scaled ? Accuracy.Input.BADLY_SCALED : Accuracy.Input.WELL_SCALED;
    EnforcedBounds declared = EnforcedBounds.of(instance.engine());
    return new ScenarioRunner(instance.engine(), bounds, counter, scenario)
        .runOnce(result -> accuracy.add(ResultChecker.measure(input, declared, result, terms)));
  }

  private void announce(Check check, FailingScenario failing) {
    // The features of an unshrunk case say nothing yet about the cause.
    Diagnosis diagnosis = failing.hasWrongValue() ? Diagnosis.WRONG_RESULT : failing.diagnosis();
    listener.failureFound(check, failing.toFailure(diagnosis, ""));
  }

  private Failure explain(Check check, FailingScenario failing) {
    announce(check, failing);
    var analyzer = new FailureAnalyzer(source, counter, bounds, shapes);
    Failure failure = analyzer.analyze(failing, history, budget, shrinkSeconds);
    shrinkSeconds = Math.max(LEAST_SHRINK_SECONDS, shrinkSeconds / 2);
    if (failure.diagnosis() == Diagnosis.NORMWISE_ONLY) {
      // Report this once. Later checks look for faults that a declaration would not fix.
      bounds = bounds.plausiblyNormwise();
    } else if (!failing.isWarning()) {
      instance.close();
      instance = source.open(0);
      bounds = bounds.forEngine(instance.engine());
      history = new CallHistory();
    }
    return failure;
  }

  private static Status status(Optional<Failure> failure) {
    return failure
        .map(found -> found.diagnosis().isWarning() ? Status.WARNED : Status.FAILED)
        .orElse(Status.PASSED);
  }

  @Override
  public void close() {
    instance.close();
  }

  /** The run of one check. */
  private final class CheckRun {
    private final Suite suite;
    private final int planned;
    private final Omissions omissions = new Omissions();
    private long cases;
    private double seconds;
    private Optional<Failure> failure = Optional.empty();
    private Optional<FailingScenario> failing = Optional.empty();

    CheckRun(Suite suite, int planned, long unreachable) {
      this.suite = suite;
      this.planned = planned;
      omissions.unreachable(unreachable);
      if (suite == Suite.PRECISION) {
        omissions.noteLooseBound(bounds);
      }
    }

    /** Runs the cases that there is time for, and postpones the others. */
    CheckResult run(List<Scenario> scenarios) {
      var stopwatch = new Stopwatch();
      for (Scenario scenario : scenarios) {
        // Accuracy goes on after a failure: its chart is most useful when the bound is broken.
        if (hasFailed() && suite != Suite.ACCURACY) {
          break;
        }
        // No other case stands in for an orientation, so none is left out to save time.
        if (suite == Suite.ORIENTATIONS
            ? budget.isSafe(scenario)
            : budget.fits(scenario, cases == 0)) {
          attempt(scenario);
        } else {
          omissions.postpone(scenario);
        }
      }
      budget.endCheck();
      failure = failing.map(found -> explain(suite.check(), found));
      seconds += stopwatch.wallSeconds();
      return result();
    }

    /**
     * Gives the time that is left to the postponed cases. An early check runs code that is not yet
     * compiled, so it can use up its share in a run that ends with time to spare.
     */
    void catchUp() {
      if (omissions.hasPostponed() && failing.isEmpty() && budget.startCatchingUp()) {
        listener.checkStarted(suite.check(), 1);
        listener.checkFinished(run(omissions.takePostponed()), 1);
      }
    }

    CheckResult result() {
      return new CheckResult(
          suite.check(),
          failure.isEmpty() && omissions.areTooManyFor(cases) ? Status.LEFT_OUT : status(failure),
          cases,
          omissions.count(),
          omissions.description(effort, planned, budget.gflops()),
          failure,
          seconds);
    }

    private void attempt(Scenario scenario) {
      Optional<FailingScenario> found;
      try {
        found =
            suite == Suite.ACCURACY
                ? measure(scenario)
                : budget.time(scenario, () -> runScenario(scenario));
      } catch (EngineException | DeclinedShapeException refusal) {
        omissions.refused(StackTraces.headline(refusal));
        return;
      }
      cases++;
      supports.ran(scenario.largest().shape());
      if (found.isEmpty()) {
        if (scenario.threads() == 0 && !hasFailed()) {
          history.add(scenario);
        }
      } else if (failing.isEmpty() || (!hasFailed() && !found.get().isWarning())) {
        failing = found;
      }
    }

    private boolean hasFailed() {
      return failing.isPresent() && !failing.get().isWarning();
    }
  }
}
