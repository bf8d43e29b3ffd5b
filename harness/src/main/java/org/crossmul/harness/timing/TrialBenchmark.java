package org.crossmul.harness.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.crossmul.harness.operations.Trial;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.reports.results.Timing.Fork;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The one JMH benchmark. It runs in the worker, which is the fork. */
@State(Scope.Thread)
public class TrialBenchmark {
  /** JMH makes this class by reflection, on a thread that {@link #measure} causes to start. */
  private static final InheritableThreadLocal<Session> SESSION = new InheritableThreadLocal<>();

  private final Session session = Objects.requireNonNull(SESSION.get());
  private final Trial trial = session.trial();
  private long calls;

  private record Session(Trial trial, Heartbeat heartbeat, ResourceMeter meter) {}

  /** Its result goes to memory that is checked afterwards, so no work can be left out. */
  @Benchmark
  public void call() {
    trial.run();
    calls++;
  }

  @Setup(Level.Iteration)
  public void beginIteration() {
    if (calls > 0) {
      trial.spoilResult();
    }
    calls = 0;
    session.heartbeat().enter("");
    session.meter().start();
  }

  @TearDown(Level.Iteration)
  public void endIteration(IterationParams iteration) {
    if (iteration.getType() == IterationType.MEASUREMENT) {
      session.meter().stop(calls);
    }
    session.heartbeat().leave();
  }

  /** Runs the iterations that {@code pace} affords for a call of about {@code callSeconds}. */
  static Fork measure(Trial trial, Pace pace, double callSeconds, Heartbeat heartbeat) {
    TimeValue length = TimeValue.microseconds((long) (pace.sampleSeconds() * 1e6));
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(TrialBenchmark.class.getName()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(0)
            .threads(1)
            .syncIterations(false)
            .warmupIterations(pace.warmUpsFor(callSeconds))
            .warmupTime(length)
            .measurementIterations(pace.samplesFor(callSeconds))
            .measurementTime(length)
            // JMH could only interrupt; the harness ends a worker that overruns.
            .timeout(TimeValue.days(7))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    ResourceMeter meter = new ResourceMeter(Thread.currentThread());
    SESSION.set(new Session(trial, heartbeat, meter));
    try {
      RunResult result = new Runner(options).runSingle();
      List<Double> seconds = new ArrayList<>();
      for (var iteration : result.getAggregatedResult().getIterationResults()) {
        seconds.add(iteration.getPrimaryResult().getScore());
      }
      return new Fork(seconds, meter.bytesPerCall(), meter.coresUsed());
    } catch (RunnerException e) {
      throw whatTheTrialThrew(e);
    } finally {
      SESSION.remove();
    }
  }

  private static RuntimeException whatTheTrialThrew(RunnerException e) {
    Throwable wrapper = Objects.requireNonNullElse(e.getCause(), e);
    Throwable thrown = wrapper.getSuppressed().length > 0 ? wrapper.getSuppressed()[0] : e;
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(thrown);
  }
}
