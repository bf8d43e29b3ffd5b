package org.crossmul.harness.run;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.operation.GivenMatrices;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.timing.ForkTask;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Profiler;
import org.crossmul.reports.results.Workload;

/** Times a plan's benchmark cases, one batch after the other. */
final class TimeStage {
  private static final double PROFILED_CALL_SECONDS = 0.25;

  private TimeStage() {}

  static double likelySeconds(RunPlan plan, ResultsBuilder builder) {
    SamplingPlan sampling = sampling(plan);
    long forks =
        IntStream.rangeClosed(1, plan.forks())
            .mapToLong(fork -> builder.needingFork(plan.benchmarks(), fork).size())
            .sum();
    int batches = RunPlan.grouped(plan.benchmarks(), BenchmarkCase::batch).size();
    double further = plan.hasOwnForks() ? 0 : batches * sampling.furtherSeconds();
    return forks * sampling.likelySeconds() + further;
  }

  private static SamplingPlan sampling(RunPlan plan) {
    return EffortDefaults.of(plan.request().effort())
        .sampling(RunPlan.countNames(RunPlan.enginesOf(plan.benchmarks())));
  }

  /** {@code verifySeconds} is the time that the run has spent on verification. */
  static void run(RunContext run, long seed, double verifySeconds) {
    RunPlan plan = run.plan();
    SamplingPlan sampling = sampling(plan);
    var limits = new SizeLimits(plan.request().hasOwnSizes(), run.workers().timeout(), sampling);
    var recorder = new TimingRecorder(run, limits);
    recorder.skipWhatCannotRun();
    GivenMatrices given = plan.request().input().matrices();
    Map<String, List<BenchmarkCase>> byBatch =
        RunPlan.grouped(plan.benchmarks(), BenchmarkCase::batch);
    for (List<BenchmarkCase> benchmarks : byBatch.values()) {
      Workload first = benchmarks.get(0).workload();
      var batch = new ForkGroup.BatchContext(first, given, sampling, seed, run.workers());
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
      RunContext run, List<BenchmarkCase> benchmarks, ForkGroup.BatchContext batch) {
    ResultsBuilder builder = run.builder();
    ConfiguredEngine engine = benchmarks.get(0).engine();
    List<BenchmarkCase> timed =
        benchmarks.stream().filter(benchmark -> builder.timing(benchmark).ok()).toList();
    if (timed.isEmpty() || builder.hasFailed(engine, batch.operation())) {
      return;
    }
    BenchmarkCase benchmark =
        timed.stream()
            .filter(c -> builder.timing(c).seconds() < PROFILED_CALL_SECONDS)
            .max(comparing(c -> c.workload().shape()))
            .orElse(timed.get(0));
    run.progress().doing("profiling " + engine.label());
    try (ForkHandle fork = batch.fork(engine, Profiler.prepare(engine.platform().jvm()), 0)) {
      Measurement answer = fork.call(new ForkTask.TakeProfile(benchmark.workload()));
      if (answer instanceof Measurement.Profiled profiled) {
        builder.update(benchmark, timing -> timing.withProfile(profiled.profile()));
        run.save();
      } else {
        String reason =
            answer instanceof Measurement.Failed failed
                ? failed.reason()
                : ((Measurement.Refused) answer).reason();
        run.progress().line("warning: " + engine.label() + " has no profile: " + reason);
      }
    }
  }
}
