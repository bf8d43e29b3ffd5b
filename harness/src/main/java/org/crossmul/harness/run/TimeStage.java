package org.crossmul.harness.run;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.roster.ConfiguredEngine;
import org.crossmul.harness.timing.ForkTask;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Profiler;
import org.crossmul.harness.timing.SamplingPlan;
import org.crossmul.harness.worker.Workers;

/** Times a plan's benchmark cases, one operation and thread count after the other. */
final class TimeStage {
  private static final double PROFILED_CALL_SECONDS = 0.25;

  private final RunPlan plan;
  private final ResultsBuilder results;
  private final Workers workers;
  private final Calibration calibration;
  private final ProgressBar progress;
  private final Checkpoint checkpoint;

  TimeStage(
      RunPlan plan,
      ResultsBuilder results,
      Workers workers,
      Calibration calibration,
      ProgressBar progress,
      Checkpoint checkpoint) {
    this.plan = plan;
    this.results = results;
    this.workers = workers;
    this.calibration = calibration;
    this.progress = progress;
    this.checkpoint = checkpoint;
  }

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
            : RunPlan.grouped(plan.benchmarks(), BenchmarkCase::series).size()
                * sampling.furtherSeconds());
  }

  private static SamplingPlan sampling(RunPlan plan) {
    return SamplingPlan.of(
        plan.request().effort(), RunPlan.grouped(plan.benchmarks(), BenchmarkCase::engine).size());
  }

  /** {@code verifySeconds} is the time that the run has spent on verification. */
  void run(long seed, double verifySeconds) {
    SamplingPlan sampling = sampling(plan);
    var recorder = new TimingRecorder(plan, results, progress, sampling.likelySeconds());
    recorder.skipWhatCannotRun();
    Map<String, List<BenchmarkCase>> bySeries =
        RunPlan.grouped(plan.benchmarks(), BenchmarkCase::series);
    for (List<BenchmarkCase> benchmarks : bySeries.values()) {
      var series =
          new ForkGroup.Series(
              benchmarks.get(0).workload(),
              plan.request().input().matrices(),
              sampling,
              seed,
              workers);
      var rounds =
          new Rounds(
              benchmarks,
              series,
              plan,
              results,
              recorder,
              calibration,
              progress,
              checkpoint,
              verifySeconds / bySeries.size());
      rounds.runPlanned();
      if (!plan.hasOwnForks()) {
        rounds.runFurther();
      }
      if (plan.request().timing().filter(Request.Timing::profile).isPresent()) {
        RunPlan.grouped(benchmarks, BenchmarkCase::engine)
            .values()
            .forEach(own -> profile(own, series));
      }
    }
  }

  /** Profiles an engine's largest workload that has short calls, in a JVM that is not timed. */
  private void profile(List<BenchmarkCase> benchmarks, ForkGroup.Series series) {
    ConfiguredEngine engine = benchmarks.get(0).engine();
    List<BenchmarkCase> timed =
        benchmarks.stream().filter(benchmark -> results.timing(benchmark).ok()).toList();
    if (timed.isEmpty() || results.hasFailed(engine, series.like().operation())) {
      return;
    }
    BenchmarkCase benchmark =
        timed.stream()
            .filter(c -> results.timing(c).seconds() < PROFILED_CALL_SECONDS)
            .max(comparing(c -> c.workload().shape()))
            .orElse(timed.get(0));
    progress.doing("profiling " + engine.name());
    try (ForkHandle fork = series.fork(engine, Profiler.prepare(engine.platform().jvm()), 0)) {
      Measurement answer = fork.call(new ForkTask.TakeProfile(benchmark.workload()));
      if (answer instanceof Measurement.Profiled profiled) {
        results.update(benchmark, timing -> timing.withProfile(profiled.profile()));
        checkpoint.save();
      } else {
        progress.line(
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
