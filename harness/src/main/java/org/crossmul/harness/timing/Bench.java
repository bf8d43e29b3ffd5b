package org.crossmul.harness.timing;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.operations.Contender;
import org.crossmul.harness.operations.GivenMatrices;
import org.crossmul.harness.operations.Operation;
import org.crossmul.harness.operations.Operations;
import org.crossmul.harness.operations.Problem;
import org.crossmul.harness.operations.Selection;
import org.crossmul.harness.operations.Trial;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.results.Workload.Layout;

/** One contender and one operation in a worker, timed size after size. */
public final class Bench {
  /** A size that every engine finishes in moments, and large enough to reach its main loops. */
  private static final Shape PRIMER = Shape.square(64);

  /** A longer call gets no warm-up but JMH's: the smaller sizes have compiled its kernel. */
  private static final double LONG_CALL_SECONDS = 0.1;

  /** After a trial of more bytes than this, the heap is given back for the other workers. */
  private static final double LARGE_BYTES = 64e6;

  private static final int MOST_ATTEMPTS = 4;

  private final Setup setup;
  private final Heartbeat heartbeat;
  private final Operation operation;
  private final Contender contender;
  private final Forecast forecast = new Forecast();

  /** What stays the same for all the workloads of one worker. */
  public record Setup(
      Selection selection, String operation, int threads, long seed, GivenMatrices given, Pace pace)
      implements Serializable {}

  private Bench(Setup setup, WorkerContext context) {
    this.setup = setup;
    heartbeat = context.heartbeat();
    operation = Operations.named(setup.operation());
    contender =
        heartbeat.settingUp(() -> setup.selection().load(context.plugins(), setup.threads()));
  }

  static Bench in(WorkerContext context, Setup setup) {
    return context.keep(setup, Bench.class, () -> new Bench(setup, context));
  }

  /**
   * Loads and compiles JMH and the contender. Nothing is measured, so workers can do it at once.
   */
  void prime() {
    if (operation.refusal(contender).isEmpty()) {
      try (Trial trial = prepare(generated(PRIMER, Layout.PLAIN))) {
        sample(trial, new Pace(1, 0.001, 0), 0);
        warmUp(trial, WarmUp.COLD);
      }
    }
  }

  /** Times one workload, unless a call is likely to take more than {@code limitSeconds}. */
  Measurement measure(Shape shape, Layout layout, double limitSeconds) {
    return ifFeasible(shape, layout, limitSeconds, this::time);
  }

  /**
   * Like {@link #measure}, but gives the trial to {@code timer}, which must close it.
   *
   * @param seenSeconds a call's time in an earlier fork, or infinity. A short call needs no
   *     forecast.
   */
  Measurement handOver(
      Workload workload, double limitSeconds, double seenSeconds, Consumer<Trial> timer) {
    if (seenSeconds < LONG_CALL_SECONDS) {
      forecast.record(workload.shape(), seenSeconds);
    }
    return ifFeasible(
        workload.shape(),
        workload.layout(),
        limitSeconds,
        (problem, likelySeconds) -> {
          Trial trial = prepare(problem);
          double seconds = warmUpIfShort(trial, likelySeconds).seconds();
          forecast.record(problem.shape(), seconds);
          timer.accept(trial);
          return new Measurement.Timed(new Fork(List.of(seconds), null, null), Map.of());
        });
  }

  private Measurement ifFeasible(
      Shape shape,
      Layout layout,
      double limitSeconds,
      BiFunction<Problem, Double, Measurement> timer) {
    Optional<String> refusal = operation.refusal(contender);
    if (refusal.isPresent()) {
      return new Measurement.Refused(refusal.get());
    }
    try {
      double likely = forecast.seconds(shape, limitSeconds, smaller -> probe(smaller, layout));
      return likely > limitSeconds
          ? new Measurement.TooSlow(likely)
          : timer.apply(new Problem(shape, layout, setup.seed(), setup.given().read()), likely);
    } catch (UsageException e) {
      return new Measurement.Refused(String.valueOf(e.getMessage()));
    } finally {
      if (operation.bytesNeeded(shape) > LARGE_BYTES) {
        System.gc();
      }
    }
  }

  private Measurement time(Problem problem, double likelySeconds) {
    try (Trial trial = prepare(problem)) {
      WarmUp warm = warmUpIfShort(trial, likelySeconds);
      Fork fork = sampleFinalCode(trial, warm.seconds());
      forecast.record(problem.shape(), fastest(fork));
      Optional<String> fault = trial.fault();
      if (fault.isPresent()) {
        return new Measurement.Wrong(fault.get());
      }
      Map<String, String> details = new LinkedHashMap<>(trial.details());
      if (!warm.settled()) {
        details.put("warm-up", "ended while the compiler was still at work");
      }
      return new Measurement.Timed(fork, details);
    }
  }

  /**
   * Samples, and samples again if the compiler meanwhile made the call faster. A path that only
   * this size takes can reach the compiler's notice after the warm-up has ended.
   */
  private Fork sampleFinalCode(Trial trial, double likelySeconds) {
    double seconds = likelySeconds;
    for (int attempt = 1; ; attempt++) {
      long compiled = JitMonitor.compiledMillis();
      long start = System.nanoTime();
      Fork fork = sample(trial, setup.pace(), seconds);
      boolean suspect =
          WarmUp.compiledMuch(compiled, System.nanoTime() - start)
              || (seconds < LONG_CALL_SECONDS && JitMonitor.isBusy());
      if (!suspect || attempt == MOST_ATTEMPTS) {
        return fork;
      }
      seconds = warmUp(trial, WarmUp.WARM).seconds();
      if (seconds > WarmUp.GAIN * fork.samples().get(0)) {
        return fork;
      }
    }
  }

  private static double fastest(Fork fork) {
    return Collections.min(fork.samples());
  }

  private double probe(Shape shape, Layout layout) {
    try (Trial trial = prepare(generated(shape, layout))) {
      return warmUp(trial, WarmUp.WARM).seconds();
    }
  }

  private Problem generated(Shape shape, Layout layout) {
    return new Problem(shape, layout, setup.seed(), List.of());
  }

  private Trial prepare(Problem problem) {
    return operation.prepare(contender, problem);
  }

  private WarmUp warmUpIfShort(Trial trial, double likelySeconds) {
    return likelySeconds < LONG_CALL_SECONDS
        ? warmUp(trial, WarmUp.WARM)
        : new WarmUp(likelySeconds, true);
  }

  private WarmUp warmUp(Trial trial, double calm) {
    return WarmUp.of(trial::run, calm, setup.pace().warmUpSeconds(), heartbeat);
  }

  private Fork sample(Trial trial, Pace pace, double seconds) {
    return TrialBenchmark.measure(trial, pace, seconds, heartbeat);
  }
}
