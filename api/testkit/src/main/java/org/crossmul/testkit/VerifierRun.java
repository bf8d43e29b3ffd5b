package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.crossmul.api.EngineException;
import org.crossmul.testkit.CheckResult.Status;

/** One run of a verifier: the checks in turn, on one instance for as long as that is sound. */
final class VerifierRun implements AutoCloseable {
  private static final Check REPLAY = new Check("replay", "one given case", Clause.PRODUCT);

  /** The first failure is shrunk for this long, and each later one for half as long as the last. */
  private static final double SHRINK_SECONDS = 1;

  private static final double LEAST_SHRINK_SECONDS = 0.2;

  private final EngineSource subject;
  private final VerificationListener listener;
  private final CallCounter counter;
  private final TimeBudget pace;
  private final List<Accuracy> accuracy = new ArrayList<>();
  private EngineSource.Instance instance;
  private EnforcedBounds promise;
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

  VerifierRun(EngineSource subject, VerificationListener listener, double seconds) {
    this.subject = subject;
    this.listener = listener;
    counter = new CallCounter(listener, new LongAdder());
    instance = subject.open(0);
    promise = EnforcedBounds.of(instance.engine());
    pace = new TimeBudget(seconds);
  }

  Verification run(List<Suite> suites, Effort effort, long seed) {
    double total = suites.stream().mapToInt(Suite::weight).sum();
    double done = 0;
    List<Sweep> sweeps = new ArrayList<>();
    var traits = new CaseList.Traits(promise.isComponentwise(), instance.takesThreads());
    for (Suite suite : suites) {
      listener.checkStarted(suite.check(), done / total);
      var sweep = new Sweep(suite, effort, suite.plan(effort, seed, traits));
      done += suite.weight();
      pace.startCheck(suite.weight() / total, 1 - done / total);
      sweeps.add(sweep);
      listener.checkFinished(sweep.run(), done / total);
    }
    catchUp(sweeps);
    List<CheckResult> results = sweeps.stream().map(Sweep::result).toList();
    return new Verification(results, accuracy, counter.calls().sum(), pace.gflops());
  }

  /**
   * Gives what time is left to the cases that had none. An early check meets code that is not yet
   * compiled, so it can run out of its share in a run that ends with time to spare.
   */
  private void catchUp(List<Sweep> sweeps) {
    for (Sweep sweep : sweeps) {
      if (sweep.isUnfinished() && pace.startCatchingUp()) {
        listener.checkStarted(sweep.suite.check(), 1);
        listener.checkFinished(sweep.run(), 1);
      }
    }
  }

  Verification replay(Scenario scenario) {
    listener.checkStarted(REPLAY, 0);
    long start = System.nanoTime();
    Optional<Failure> failure =
        play(scenario)
            .map(finding -> investigator().diagnose(announced(REPLAY, scenario, finding)));
    var result =
        new CheckResult(REPLAY, status(failure), 1, 0, Optional.empty(), failure, since(start));
    listener.checkFinished(result, 1);
    return new Verification(List.of(result), List.of(), counter.calls().sum(), 0);
  }

  private Optional<Observation> play(Scenario scenario) {
    if (scenario.threads() == 0) {
      return new ScenarioRunner(instance.engine(), promise, counter, scenario).run();
    }
    try (EngineSource.Instance other = subject.open(scenario.threads())) {
      return new ScenarioRunner(
              other.engine(), promise.forEngine(other.engine()), counter, scenario)
          .run();
    }
  }

  private Optional<Observation> measure(Scenario scenario, Effort effort) {
    // The terms of the product that are computed in full.
    int terms = effort.pick(1 << 20, 1 << 23, 1 << 23);
    boolean scaled = scenario.largest().values() == Values.SCALED;
    var input = scaled ? Accuracy.Input.BADLY_SCALED : Accuracy.Input.WELL_SCALED;
    EnforcedBounds declared = EnforcedBounds.of(instance.engine());
    return new ScenarioRunner(instance.engine(), promise, counter, scenario)
        .runOnce(result -> accuracy.add(Products.measure(input, declared, result, terms)));
  }

  private FailingScenario announced(Check check, Scenario scenario, Observation finding) {
    var breach = new FailingScenario(scenario, finding);
    // The features of an unshrunk case say nothing yet about the cause.
    boolean vague = finding.symptom() == Observation.Symptom.WRONG_VALUE;
    Diagnosis diagnosis = vague ? Diagnosis.WRONG_RESULT : breach.diagnosis();
    listener.failureFound(check, breach.toFailure(diagnosis, ""));
    return breach;
  }

  private Failure explain(Check check, Scenario scenario, Observation finding) {
    FailingScenario breach = announced(check, scenario, finding);
    Failure failure = investigator().investigate(breach, history, pace, shrinkSeconds);
    shrinkSeconds = Math.max(LEAST_SHRINK_SECONDS, shrinkSeconds / 2);
    if (failure.diagnosis() == Diagnosis.NORMWISE_ONLY) {
      // Said once is enough: the other checks now look for faults that a declaration would not
      // cure.
      promise = EnforcedBounds.PLAUSIBLY_NORMWISE;
    } else if (!finding.isWarning()) {
      instance.close();
      instance = subject.open(0);
      promise = promise.forEngine(instance.engine());
      history = new CallHistory();
    }
    return failure;
  }

  private FailureAnalyzer investigator() {
    return new FailureAnalyzer(subject, counter, promise);
  }

  private static Status status(Optional<Failure> failure) {
    return failure
        .map(found -> found.diagnosis().isWarning() ? Status.WARNED : Status.FAILED)
        .orElse(Status.PASSED);
  }

  private static double since(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  @Override
  public void close() {
    instance.close();
  }

  /** The run of one check. */
  private final class Sweep {
    private final Suite suite;
    private final Effort effort;
    private final Omissions omissions;
    private final int planned;
    private long cases;
    private double seconds;
    private List<Scenario> waiting;
    private Optional<Failure> failure = Optional.empty();
    private Optional<FailingScenario> breach = Optional.empty();

    Sweep(Suite suite, Effort effort, List<Scenario> plan) {
      planned = plan.size();
      waiting = plan;
      this.suite = suite;
      this.effort = effort;
      omissions = new Omissions(effort);
    }

    boolean isUnfinished() {
      return !waiting.isEmpty() && breach.isEmpty();
    }

    /** Runs those of the waiting cases that there is time for. */
    CheckResult run() {
      long start = System.nanoTime();
      List<Scenario> turn = waiting;
      waiting = new ArrayList<>();
      omissions.forgetTime();
      for (Scenario scenario : turn) {
        // The chart of errors is wanted most of an engine that breaks its bound.
        if (hasFailed() && suite != Suite.ACCURACY) {
          break;
        }
        if (pace.admits(scenario, cases == 0)) {
          attempt(scenario);
        } else {
          omissions.forTime(scenario);
          waiting.add(scenario);
        }
      }
      pace.endCheck();
      failure = breach.map(b -> explain(suite.check(), b.scenario(), b.finding()));
      seconds += since(start);
      return result();
    }

    CheckResult result() {
      return new CheckResult(
          suite.check(),
          failure.isEmpty() && omissions.outweigh(cases) ? Status.LEFT_OUT : status(failure),
          cases,
          omissions.count(),
          omissions.description(planned, pace.gflops()),
          failure,
          seconds);
    }

    private void attempt(Scenario scenario) {
      Optional<Observation> finding;
      try {
        finding =
            suite == Suite.ACCURACY
                ? measure(scenario, effort)
                : pace.time(scenario, () -> play(scenario));
      } catch (EngineException refusal) {
        omissions.refused(StackTraces.headline(refusal));
        return;
      }
      cases++;
      if (finding.isEmpty()) {
        if (scenario.threads() == 0 && !hasFailed()) {
          history.add(scenario);
        }
      } else if (breach.isEmpty() || (!hasFailed() && !finding.get().isWarning())) {
        breach = Optional.of(new FailingScenario(scenario, finding.get()));
      }
    }

    private boolean hasFailed() {
      return breach.isPresent() && !breach.get().finding().isWarning();
    }
  }
}
