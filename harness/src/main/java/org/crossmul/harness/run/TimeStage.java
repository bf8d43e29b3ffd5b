package org.crossmul.harness.run;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.timing.ForkTask;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Profiler;

/** Times a plan's benchmark cases, one operation and thread count after the other. */
final class TimeStage {
  private static final double PROFILED_CALL_SECONDS = 0.25;

  private TimeStage() {}

  static double likelySeconds(RunPlan plan, ResultsBuilder results) {
    SamplingPlan sampling = sampling(plan);
    long forks =
        IntStream.rangeClosed(1, plan.forks())
            .mapToLong(
                fork -> plan.benchmarks().stream().filter(c -> results.needsFork(c, fork)).count())
            .sum();
    return forks * sampling.likelySeconds()
        + (plan.hasOwnForks()
            ? 0
            : RunPlan.grouped(plan.benchmarks(), BenchmarkCase::batch).size()
                * sampling.furtherSeconds());
  }

  private static SamplingPlan sampling(RunPlan plan) {
    return EffortDefaults.of(plan.request().effort())
        .sampling(RunPlan.grouped(plan.benchmarks(), BenchmarkCase::engine).size());
  }

  /** {@code verifySeconds} is the time that the run has spent on verification. */
  static void run(RunContext run, long seed, double verifySeconds) {
    RunPlan plan = run.plan();
    SamplingPlan sampling = sampling(plan);
    var limits = new SizeLimits(plan.request().hasOwnSizes(), run.workers().timeout(), sampling);
    var recorder = new TimingRecorder(run, limits);
    recorder.skipWhatCannotRun();
    Map<String, List<BenchmarkCase>> byBatch =
        RunPlan.grouped(plan.benchmarks(), BenchmarkCase::batch);
    for (List<BenchmarkCase> benchmarks : byBatch.values()) {
      var batch =
          new ForkGroup.Batch(
              benchmarks.get(0).workload(),
              plan.request().input().matrices(),
              sampling,
              seed,
              run.workers());
      var rounds = new Rounds(run, benchmarks, batch, recorder, verifySeconds / byBatch.size());
      rounds.runPlanned();
      if (!plan.hasOwnForks()) {
        rounds.runFurther();
      }
      if (plan.request().timing().filter(Request.Timing::profile).isPresent()) {
        RunPlan.grouped(benchmarks, BenchmarkCase::engine)
            .values()
            .forEach(own -> profile(run, own, batch));
      }
    }
  }

  /** Profiles an engine's largest workload that has short calls, in a JVM that is not timed. */
  private static void profile(
      RunContext run, List<BenchmarkCase> benchmarks, ForkGroup.Batch batch) {
    ResultsBuilder results = run.results();
    ConfiguredEngine engine = benchmarks.get(0).engine();
    List<BenchmarkCase> timed =
        benchmarks.stream().filter(benchmark -> results.timing(benchmark).ok()).toList();
    if (timed.isEmpty() || results.hasFailed(engine, batch.like().operation())) {
      return;
    }
    BenchmarkCase benchmark =
        timed.stream()
            .filter(c -> results.timing(c).seconds() < PROFILED_CALL_SECONDS)
            .max(comparing(c -> c.workload().shape()))
            .orElse(timed.get(0));
    run.progress().doing("profiling " + engine.name());
    try (ForkHandle fork = batch.fork(engine, Profiler.prepare(engine.platform().jvm()), 0)) {
      Measurement answer = fork.call(new ForkTask.TakeProfile(benchmark.workload()));
      if (answer instanceof Measurement.Profiled profiled) {
        results.update(benchmark, timing -> timing.withProfile(profiled.profile()));
        run.save();
      } else {
        run.progress()
            .line(
                "warning: "
                    + engine.name()
                    + " has no profile: "
                    + (answer instanceof Measurement.Failed failed
                        ? failed.reason()
                        : ((Measurement.Refused) answer).reason()));
      }
    }
  }
}
