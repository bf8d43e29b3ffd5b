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
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/** Times one batch: the cases of one variant and thread count. Each round starts new forks. */
final class Rounds {
  /** The least memory to set aside for each fork that is alive. */
  private static final double FORK_BYTES = 1L << 30;

  /** No benchmark case gets more forks than this, unless it was planned to. */
  private static final int MOST_FORKS = 12;

  /** The share of a round that has passed by the time its forks have started. */
  private static final double START_SHARE = 0.3;

  private final List<BenchmarkCase> benchmarks;
  private final ForkGroup.BatchContext batch;
  private final RunPlan plan;
  private final ResultsBuilder builder;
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
      ForkGroup.BatchContext batch,
      TimingRecorder recorder,
      double verifySeconds) {
    this.run = run;
    this.benchmarks = benchmarks;
    this.batch = batch;
    this.recorder = recorder;
    plan = run.plan();
    builder = run.builder();
    progress = run.progress();
    further = new FurtherForks(run, benchmarks, batch);
    allowedSeconds = batch.sampling().batchSeconds() - verifySeconds;
  }

  /** Gives every benchmark case its planned forks, and audits every engine in the first of them. */
  void runPlanned() {
    for (int round = 1; round <= plan.forks(); round++) {
      List<BenchmarkCase> due = builder.needingFork(benchmarks, round);
      run(due, round, "round " + round + " of " + plan.forks());
    }
    // A resumed run may have been stopped between an engine's last turn and its audit.
    for (ConfiguredEngine engine : RunPlan.enginesOf(benchmarks)) {
      if (needsAudit(engine)) {
        try (ForkGroup group = new ForkGroup(List.of(engine), List.of(), batch, 0)) {
          audit(engine, group);
        }
      }
    }
  }

  /** Gives further forks to the engines that cannot yet be told apart, while the time lasts. */
  void runFurther() {
    double seconds =
        Math.min(batch.sampling().furtherSeconds(), allowedSeconds - secondsSince(created));
    long start = System.nanoTime();
    int done = benchmarks.stream().mapToInt(builder::forks).max().orElse(0);
    for (int round = done + 1; round <= MOST_FORKS; round++) {
      long roundStart = System.nanoTime();
      List<BenchmarkCase> due = further.choose(seconds - secondsSince(start));
      if (due.isEmpty()) {
        break;
      }
      run(due, round, "further round for " + Text.count(RunPlan.enginesOf(due).size(), "engine"));
      progress.advance(secondsSince(roundStart));
    }
    progress.drop(Math.max(0, batch.sampling().furtherSeconds() - secondsSince(start)));
  }

  private void run(List<BenchmarkCase> due, int round, String title) {
    if (due.isEmpty()) {
      return;
    }
    String threads = Text.count(batch.threads(), "thread");
    progress.line(
        "timing %s on %s, %s (%s left)"
            .formatted(
                Labels.operation(batch.operation(), false), threads, title, progress.timeLeft()));
    List<ConfiguredEngine> engines = new ArrayList<>(RunPlan.enginesOf(due));
    // If the forks do not all fit in memory, each round groups the engines differently.
    Collections.rotate(engines, (1 - round) * Math.max(1, engines.size() / plan.forks()));
    double bytes =
        due.stream().mapToDouble(c -> SizeLimits.bytes(c.workload())).max().orElseThrow();
    long memory = engines.get(0).platform().environment().memoryBytes();
    int together = (int) Math.max(2, memory / Math.max(FORK_BYTES, bytes));
    int count = engines.size();
    int groups = (count + together - 1) / together;
    for (int i = 0; i < groups; i++) {
      runGroup(engines.subList(i * count / groups, (i + 1) * count / groups), due, round);
    }
  }

  private void runGroup(List<ConfiguredEngine> engines, List<BenchmarkCase> due, int round) {
    progress.doing("starting forks");
    long start = System.nanoTime();
    Map<Workload, List<BenchmarkCase>> byWorkload = RunPlan.grouped(due, BenchmarkCase::workload);
    try (ForkGroup group = new ForkGroup(engines, List.copyOf(byWorkload.keySet()), batch, round)) {
      further.recordStart(secondsSince(start) / engines.size());
      for (List<BenchmarkCase> cases : byWorkload.values()) {
        var inGroup = cases.stream().filter(c -> engines.contains(c.engine())).toList();
        time(builder.needingFork(inGroup, round), group);
      }
      engines.stream().filter(this::needsAudit).forEach(engine -> audit(engine, group));
    }
  }

  /** Times cases that have the same workload. */
  private void time(List<BenchmarkCase> cases, ForkGroup group) {
    if (cases.isEmpty()) {
      return;
    }
    long start = System.nanoTime();
    Workload workload = cases.get(0).workload();
    progress.doing(
        "timing " + Labels.operation(workload.operation(), false) + " at " + workload.shape());
    run.calibration().read();
    Map<ConfiguredEngine, Double> seen = new HashMap<>();
    for (BenchmarkCase benchmark : cases) {
      Timing timing = builder.timing(benchmark);
      seen.put(benchmark.engine(), timing.ok() ? timing.seconds() : Double.POSITIVE_INFINITY);
    }
    recorder.record(
        workload, group.time(workload, seen, recorder.limits().callSeconds(), isOnSchedule()));
    run.save();
    further.recordCase(workload, secondsSince(start) / cases.size());
  }

  /** Returns whether the planned forks, at least two for each case, are likely to end in time. */
  private boolean isOnSchedule() {
    int wanted = Math.max(2, plan.forks());
    double done =
        benchmarks.stream()
            .mapToDouble(c -> builder.needsFork(c, wanted) ? builder.forks(c) : wanted)
            .average()
            .orElseThrow();
    return secondsSince(created) < allowedSeconds * Math.min(1, (done + START_SHARE) / wanted);
  }

  private boolean needsAudit(ConfiguredEngine engine) {
    return !audited.contains(engine) && !timed(engine).isEmpty();
  }

  private void audit(ConfiguredEngine engine, ForkGroup group) {
    progress.doing("checking that the work of " + engine.label() + " was timed");
    List<BenchmarkCase> timed = timed(engine);
    recorder.recordAudit(timed, group.audit(engine, timed.stream().map(builder::timing).toList()));
    audited.add(engine);
    run.save();
  }

  private List<BenchmarkCase> timed(ConfiguredEngine engine) {
    boolean failed = builder.hasFailed(engine, batch.operation());
    return benchmarks.stream()
        .filter(c -> !failed && c.engine().equals(engine) && builder.timing(c).ok())
        .toList();
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
