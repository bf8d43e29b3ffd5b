package org.crossmul.harness.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/**
 * Times the benchmark cases of one operation and thread count. Each round gives its engines new
 * forks.
 */
final class Rounds {
  /** The least memory to set aside for each fork that is alive. */
  private static final double FORK_BYTES = 1L << 30;

  /** No benchmark case gets more forks than this, unless it was planned to. */
  private static final int MOST_FORKS = 12;

  /** The share of a round that has passed by the time its forks have started. */
  private static final double START_SHARE = 0.3;

  private final List<BenchmarkCase> benchmarks;
  private final ForkGroup.Batch batch;
  private final RunPlan plan;
  private final ResultsBuilder results;
  private final TimingRecorder recorder;
  private final RunContext run;
  private final FurtherForks further;
  private final ProgressBar progress;

  private final Set<ConfiguredEngine> audited = new HashSet<>();
  private final long created = System.nanoTime();

  /** The time that these rounds aim to end within. */
  private final double allowedSeconds;

  /** {@code verifySeconds} is this batch's share of the time that verification took. */
  Rounds(
      RunContext run,
      List<BenchmarkCase> benchmarks,
      ForkGroup.Batch batch,
      TimingRecorder recorder,
      double verifySeconds) {
    this.run = run;
    this.benchmarks = benchmarks;
    this.batch = batch;
    this.recorder = recorder;
    plan = run.plan();
    results = run.results();
    progress = run.progress();
    further = new FurtherForks(run, benchmarks, batch);
    allowedSeconds = batch.plan().batchSeconds() - verifySeconds;
  }

  /** Gives every benchmark case its planned forks, and audits every engine in the first of them. */
  void runPlanned() {
    for (int round = 1; round <= plan.forks(); round++) {
      int number = round;
      List<BenchmarkCase> due =
          benchmarks.stream().filter(benchmark -> results.needsFork(benchmark, number)).toList();
      run(due, round, "round " + round + " of " + plan.forks());
    }
    // A resumed run may have been stopped between an engine's last turn and its audit.
    for (ConfiguredEngine engine : RunPlan.grouped(benchmarks, BenchmarkCase::engine).keySet()) {
      if (!audited.contains(engine) && !timed(engine).isEmpty()) {
        try (ForkGroup group = new ForkGroup(List.of(engine), List.of(), batch, 0)) {
          audit(engine, group);
        }
      }
    }
  }

  /** Gives further forks to the engines that cannot yet be told apart, while the time lasts. */
  void runFurther() {
    double seconds =
        Math.min(batch.plan().furtherSeconds(), allowedSeconds - secondsSince(created));
    long start = System.nanoTime();
    int done = benchmarks.stream().mapToInt(results::forks).max().orElse(0);
    for (int round = done + 1; round <= MOST_FORKS; round++) {
      long roundStart = System.nanoTime();
      List<BenchmarkCase> due = further.choose(seconds - secondsSince(start));
      if (due.isEmpty()) {
        break;
      }
      run(
          due,
          round,
          "further round for "
              + Text.count(RunPlan.grouped(due, BenchmarkCase::engine).size(), "engine"));
      progress.advance(secondsSince(roundStart));
    }
    progress.drop(Math.max(0, batch.plan().furtherSeconds() - secondsSince(start)));
  }

  private void run(List<BenchmarkCase> due, int round, String title) {
    if (due.isEmpty()) {
      return;
    }
    Workload like = batch.like();
    progress.line(
        "timing %s on %s, %s (%s left)"
            .formatted(
                like.operation(),
                Text.count(like.threads(), "thread"),
                title,
                progress.timeLeft()));
    List<ConfiguredEngine> engines =
        new ArrayList<>(RunPlan.grouped(due, BenchmarkCase::engine).keySet());
    // Where they do not all fit in memory, the engines meet others in each round.
    Collections.rotate(engines, (1 - round) * Math.max(1, engines.size() / plan.forks()));
    double bytes =
        due.stream()
            .mapToDouble(benchmark -> SizeLimits.bytes(benchmark.workload()))
            .max()
            .orElseThrow();
    int together =
        (int)
            Math.max(
                2,
                engines.get(0).platform().environment().memoryBytes()
                    / Math.max(FORK_BYTES, bytes));
    int groups = (engines.size() + together - 1) / together;
    for (int i = 0; i < groups; i++) {
      runGroup(
          engines.subList(i * engines.size() / groups, (i + 1) * engines.size() / groups),
          due,
          round);
    }
  }

  private void runGroup(List<ConfiguredEngine> engines, List<BenchmarkCase> due, int round) {
    progress.doing("starting forks");
    long start = System.nanoTime();
    try (ForkGroup group =
        new ForkGroup(
            engines,
            List.copyOf(RunPlan.grouped(due, BenchmarkCase::workload).keySet()),
            batch,
            round)) {
      further.recordStart(secondsSince(start) / engines.size());
      for (List<BenchmarkCase> atWorkload :
          RunPlan.grouped(due, BenchmarkCase::workload).values()) {
        time(
            atWorkload.stream()
                .filter(
                    benchmark ->
                        engines.contains(benchmark.engine()) && results.needsFork(benchmark, round))
                .toList(),
            group);
      }
      engines.stream()
          .filter(engine -> !audited.contains(engine) && !timed(engine).isEmpty())
          .forEach(engine -> audit(engine, group));
    }
  }

  private void time(List<BenchmarkCase> rivals, ForkGroup group) {
    if (rivals.isEmpty()) {
      return;
    }
    long start = System.nanoTime();
    Workload workload = rivals.get(0).workload();
    progress.doing("timing " + workload.operation() + " at " + workload.shape());
    run.calibration().read();
    Map<ConfiguredEngine, Double> seen = new HashMap<>();
    for (BenchmarkCase benchmark : rivals) {
      Timing timing = results.timing(benchmark);
      seen.put(benchmark.engine(), timing.ok() ? timing.seconds() : Double.POSITIVE_INFINITY);
    }
    recorder.record(
        workload, group.time(workload, seen, recorder.limits().callSeconds(), isOnSchedule()));
    run.save();
    further.recordCase(workload, secondsSince(start) / rivals.size());
  }

  /**
   * Returns whether the planned forks, and a second one of each benchmark case, are likely to end
   * in time.
   */
  private boolean isOnSchedule() {
    int wanted = Math.max(2, plan.forks());
    double done =
        benchmarks.stream()
            .mapToDouble(
                benchmark ->
                    results.needsFork(benchmark, wanted) ? results.forks(benchmark) : wanted)
            .average()
            .orElseThrow();
    return secondsSince(created) < allowedSeconds * Math.min(1, (done + START_SHARE) / wanted);
  }

  private void audit(ConfiguredEngine engine, ForkGroup group) {
    progress.doing("checking that the work of " + engine.name() + " was timed");
    List<BenchmarkCase> timed = timed(engine);
    recorder.recordAudit(timed, group.audit(engine, timed.stream().map(results::timing).toList()));
    audited.add(engine);
    run.save();
  }

  private List<BenchmarkCase> timed(ConfiguredEngine engine) {
    return benchmarks.stream()
        .filter(
            benchmark ->
                benchmark.engine().equals(engine)
                    && results.timing(benchmark).ok()
                    && !results.hasFailed(engine, batch.like().operation()))
        .toList();
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
