package org.crossmul.harness.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.reports.report.FailureSection;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Units;

/** Records the forks' answers, and updates the progress bar. */
final class TimingRecorder {
  private static final String ENGINE_FAILED = "the engine failed a check";

  private final RunPlan plan;
  private final ResultsBuilder builder;
  private final ProgressBar progress;
  private final SizeLimits limits;

  /** About how long one fork spends on one benchmark case. */
  private final double forkSeconds;

  TimingRecorder(RunContext run, SizeLimits limits) {
    plan = run.plan();
    builder = run.builder();
    progress = run.progress();
    this.limits = limits;
    forkSeconds = limits.sampling().likelySeconds();
  }

  SizeLimits limits() {
    return limits;
  }

  /** Skips the cases of failed engines, and the default sizes that do not fit in the heap. */
  void skipWhatCannotRun() {
    for (BenchmarkCase benchmark : builder.needingFork(plan.benchmarks(), plan.forks())) {
      Workload workload = benchmark.workload();

      if (builder.hasFailed(benchmark.engine(), workload.operation())) {
        end(benchmark, Timing.Status.SKIPPED, ENGINE_FAILED);
      } else {
        limits
            .tooLarge(workload, benchmark.engine().platform().heapBytes())
            .ifPresent(why -> end(benchmark, Timing.Status.SKIPPED, why));
      }
    }
  }

  /** Records what became of the forks of one group on one workload. */
  void record(Workload workload, Map<ConfiguredEngine, Measurement> outcomes) {
    Map<ConfiguredEngine, Fork> forks = new LinkedHashMap<>();
    outcomes.forEach(
        (engine, outcome) -> {
          BenchmarkCase benchmark = new BenchmarkCase(engine, workload);
          if (outcome instanceof Measurement.Timed timed) {
            builder.update(benchmark, timing -> timing.withDetails(timed.details()));
            forks.put(engine, timed.fork());
          } else if (outcome instanceof Measurement.TooSlow slow) {
            var forecast = Map.of(Measurement.TooSlow.DETAIL, Units.figure(slow.forecastSeconds()));
            builder.update(benchmark, timing -> timing.withDetails(forecast));
            end(benchmark, Timing.Status.SKIPPED, limits.tooSlow(slow.forecastSeconds()));
          } else if (outcome instanceof Measurement.Refused refused) {
            end(benchmark, Timing.Status.SKIPPED, refused.reason());
          } else {
            fail(benchmark, (Measurement.Failed) outcome);
          }
        });
    addForks(workload, forks);
  }

  /**
   * If only some engines were timed again, the machine's drift would change their times and not the
   * others'. The change that the whole group shares is that drift, so it is divided out.
   */
  private void addForks(Workload workload, Map<ConfiguredEngine, Fork> forks) {
    Function<ConfiguredEngine, Timing> soFar =
        engine -> builder.timing(new BenchmarkCase(engine, workload));
    boolean further =
        forks.keySet().stream()
            .allMatch(engine -> soFar.apply(engine).forks().size() >= plan.forks());
    long timed =
        plan.benchmarks().stream()
            .filter(c -> c.workload().equals(workload) && builder.timing(c).ok())
            .count();
    boolean onlySome = further && forks.size() > 1 && forks.size() < timed;
    ToDoubleFunction<Map.Entry<ConfiguredEngine, Fork>> logChange =
        fork -> Math.log(fork.getValue().seconds() / soFar.apply(fork.getKey()).seconds());
    double drift = Math.exp(forks.entrySet().stream().mapToDouble(logChange).average().orElse(0));
    forks.forEach(
        (engine, fork) -> {
          builder.update(
              new BenchmarkCase(engine, workload),
              timing -> timing.withFork(onlySome ? fork.withDrift(drift) : fork));
          progress.advance(further ? 0 : forkSeconds);
        });
  }

  /** Records the audit of an engine's timed cases. If it failed, none of them keeps its time. */
  void recordAudit(List<BenchmarkCase> timed, Measurement outcome) {
    if (outcome instanceof Measurement.Audited audited) {
      builder.update(timed.get(timed.size() - 1), timing -> timing.withDetails(audited.details()));
    } else if (outcome instanceof Measurement.Failed failed) {
      timed.forEach(benchmark -> end(benchmark, Timing.Status.SKIPPED, ENGINE_FAILED));
      fail(timed.get(0), failed);
    }
  }

  private void fail(BenchmarkCase benchmark, Measurement.Failed failed) {
    Termination ended = failed.termination();
    boolean hung = ended != null && ended.cause() == Cause.HANG;
    end(benchmark, hung ? Timing.Status.TIMED_OUT : Timing.Status.FAILED, failed.reason());
    String operation = benchmark.workload().operation();
    String where = "timing size " + benchmark.workload().shape();
    Failure failure = new Failure(where, null, null, null, null, failed.stack(), null);
    String name = FailureSection.TIMED_CALL;
    Check check =
        new Check(name, "each timed call", "", Check.Status.FAILED, 1, failed.reason(), failure);
    builder.fail(benchmark.engine(), operation, check, ended);
    progress.line(PlanRunner.subject(benchmark.engine(), operation) + " failed while it was timed");
    skipWhatCannotRun();
  }

  private void end(BenchmarkCase benchmark, Timing.Status status, String reason) {
    if (builder.needsFork(benchmark, plan.forks())) {
      progress.drop((plan.forks() - builder.forks(benchmark)) * forkSeconds);
    }
    builder.update(benchmark, timing -> timing.withStatus(status, reason));
  }
}
