package org.crossmul.harness.timing;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.crossmul.api.Matrix;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.operation.GivenMatrices;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.analysis.SlowCauses;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.results.Workload.Layout;
import org.jspecify.annotations.Nullable;

/** Times one variant on one implementation inside a fork, size after size. */
public final class ForkRunner {
  /** A size that every engine finishes in moments, and large enough to reach its main loops. */
  private static final Shape PRIMER = Shape.square(64);

  /** An engine that takes nothing as small as this is not primed. */
  private static final Shape LARGEST_PRIMER = Shape.square(256);

  /** A longer call gets no warm-up: the smaller sizes have compiled its kernel. */
  private static final double LONG_CALL_SECONDS = 0.1;

  /** Longer calls reach no code that shorter ones have not, and would only delay the start. */
  private static final double PRIMED_CALL_SECONDS = 0.005;

  /** After a trial of more bytes than this, the heap is given back for the other workers. */
  private static final double LARGE_BYTES = 64e6;

  private final Setup setup;
  private final Variant variant;
  private final Implementation implementation;
  private final Trials trials;
  private final JmhLoop loop;
  private final WarmUp warmUp;
  private final WorkAudit workAudit;
  private final Forecast forecast;
  private final IdleMonitor idleMonitor = new IdleMonitor();
  private @Nullable TimedWorkload current;

  /**
   * What stays the same for all the workloads of one worker.
   *
   * @param seed of the input; the same for the forks of one group, and for no others
   */
  public record Setup(
      EngineRef ref,
      String operation,
      int threads,
      long seed,
      GivenMatrices given,
      SamplingPlan sampling)
      implements Serializable {}

  ForkRunner(Setup setup, WorkerContext context) {
    this.setup = setup;
    variant = Catalog.variant(setup.operation());
    implementation = setup.ref().load(context.plugins(), setup.threads());
    trials = new Trials(variant, implementation, setup.seed(), context.heartbeat());
    forecast = new Forecast(trials.shapes()::nearest);
    loop = JmhLoop.in(context);
    warmUp = new WarmUp(loop, setup.sampling().warmUpSeconds());
    workAudit = new WorkAudit(trials, loop, warmUp);
  }

  /**
   * Loads and compiles JMH, and the implementation's code for those of the workloads whose calls
   * are short. Nothing is measured, so workers can do it at once.
   */
  void prime(List<Workload> workloads) {
    Shape primer = trials.shapes().nearest(PRIMER).orElse(null);
    if (primer == null
        || primer.volume() > LARGEST_PRIMER.volume()
        || variant.refusal(implementation).isPresent()) {
      return;
    }
    try {
      double secondsPerTerm = warm(primer, Layout.PLAIN, WarmUp.COLD) / primer.volume();
      for (Workload workload : workloads) {
        Shape shape = workload.shape();
        if (shape.volume() > primer.volume()
            && trials.shapes().takes(shape)
            && secondsPerTerm * shape.volume() < PRIMED_CALL_SECONDS
            && variant.bytesNeeded(shape) < LARGE_BYTES) {
          double seconds = warm(shape, workload.layout(), WarmUp.WARM);
          secondsPerTerm = Math.min(secondsPerTerm, seconds / shape.volume());
        }
      }
    } catch (RuntimeException toBeFoundAgain) {
      // The same fault recurs, and is reported, when its workload is timed.
    }
  }

  /**
   * Gets a workload ready for its turns, unless a call is likely to take more than {@code
   * limitSeconds}.
   *
   * @param seenSeconds a call's time in an earlier fork, or infinity. A short call needs no
   *     forecast.
   */
  Measurement begin(Workload workload, double limitSeconds, double seenSeconds) {
    Optional<String> refusal = variant.refusal(implementation);
    if (refusal.isPresent()) {
      return new Measurement.Refused(refusal.get());
    }
    Shape shape = workload.shape();
    if (!trials.shapes().takes(shape)) {
      return new Measurement.Refused(Timing.DECLINED);
    }
    if (seenSeconds < LONG_CALL_SECONDS) {
      forecast.record(shape, seenSeconds);
    }
    double likely =
        forecast.seconds(shape, limitSeconds, half -> warm(half, workload.layout(), WarmUp.WARM));
    if (likely > limitSeconds) {
      return new Measurement.TooSlow(likely);
    }
    List<Matrix> given = setup.given().read();
    Map<String, String> details = new LinkedHashMap<>();
    double seconds = likely;
    boolean warmed = likely < LONG_CALL_SECONDS;
    int inputs = given.isEmpty() ? variant.warmUpInputs() : 1;
    for (int i = 0; warmed && i < inputs; i++) {
      try (Trial trial = trials.untimed(shape, workload.layout(), given)) {
        WarmUp.WarmTime warm = warm(trial, WarmUp.WARM);
        seconds = warm.seconds();
        if (!warm.settled()) {
          details.put(SlowCauses.WARM_UP, "ended while the compiler was still at work");
        }
      }
    }
    if (given.isEmpty() && WorkAudit.isImpossiblyShort(shape, seconds)) {
      workAudit.check(shape, workload.layout(), seconds);
    }
    forecast.record(shape, seconds);
    current = new TimedWorkload(trials, loop, workload, given, seconds, warmed, details);
    return new Measurement.Ready(idleMonitor.rest());
  }

  /** Returns the seconds of a warm call at an extra size, where its result need not be right. */
  private double warm(Shape shape, Layout layout, double stableSeconds) {
    try (Trial trial = trials.untimed(shape, layout, List.of())) {
      try {
        return warm(trial, stableSeconds).seconds();
      } catch (TimingFault e) {
        if (!e.isWrongResult()) {
          throw e;
        }
        QueuedWorkCheck.check(trials, trial);
        return warmUp.run(trial::run, stableSeconds).seconds();
      }
    }
  }

  /** Makes sure that one run is right and that it is safe to repeat, and then repeats it. */
  private WarmUp.WarmTime warm(Trial trial, double stableSeconds) {
    trials.run(trial);
    trials.fetch(trial);
    trials.check(trial);
    QueuedWorkCheck.check(trials, trial);
    // If the work could also be in the plugin's own prepare, the audit tells which it is.
    OptionalInt spoilt = trial.hasOwnPreparation() ? OptionalInt.empty() : Trials.spoil(trial);
    WarmUp.WarmTime warm = warmUp.run(trial::run, stableSeconds);
    trials.fetch(trial);
    Trials.requireRecomputed(trial, spoilt);
    trials.requireFinished(trial, idleMonitor);
    return warm;
  }

  /**
   * Takes one turn.
   *
   * @param number picks the input; each turn of a workload must have another
   * @param restarts whether to forget the earlier turns
   * @param alone whether no other fork waits for the cores
   */
  Measurement takeTurn(int number, boolean restarts, boolean alone) {
    double busySeconds = idleMonitor.wake();
    TimedWorkload workload = Objects.requireNonNull(current);
    if (restarts) {
      workload.restart();
    }
    double seconds = workload.takeTurn(number);
    return new Measurement.Turn(seconds, busySeconds, alone || idleMonitor.rest());
  }

  /** Ends the current workload, and returns its samples. */
  Measurement end(String group) {
    TimedWorkload done = Objects.requireNonNull(current);
    current = null;
    Measurement.Timed timed = done.finish(group);
    forecast.record(done.workload().shape(), timed.fork().seconds());
    if (variant.bytesNeeded(done.workload().shape()) > LARGE_BYTES) {
      System.gc();
    }
    return timed;
  }

  /** Looks for work outside the timed call, and for hot code that is not optimised. */
  Measurement audit(List<Timing> timings) {
    return new ForkAudit(trials, loop, workAudit).of(timings, !setup.given().files().isEmpty());
  }

  /** Profiles one workload. Nothing is timed. */
  Measurement profile(Workload workload) {
    Measurement begun = begin(workload, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    if (!(begun instanceof Measurement.Ready)) {
      return begun;
    }
    try (Trial trial = trials.untimed(workload.shape(), workload.layout(), setup.given().read())) {
      return new Profiler(implementation.classLoader()).profile(loop, warmUp, trial::run);
    }
  }
}
