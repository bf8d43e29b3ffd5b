package org.crossmul.harness.run;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.operations.Catalog;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.harness.roster.ConfiguredEngine;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Ranking;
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
  private final ForkGroup.Series series;
  private final RunPlan plan;
  private final ResultsBuilder results;
  private final TimingRecorder recorder;
  private final Calibration calibration;
  private final ProgressBar progress;
  private final Checkpoint checkpoint;
  private final Set<ConfiguredEngine> audited = new HashSet<>();
  private final long created = System.nanoTime();

  /** The time that these rounds aim to end within. */
  private final double allowedSeconds;

  /** What one engine took, most recently, to start and on each workload. */
  private double startSeconds;

  private final Map<Workload, Double> caseSeconds = new HashMap<>();

  /** {@code verifySeconds} is this series' share of the time that verification took. */
  Rounds(
      List<BenchmarkCase> benchmarks,
      ForkGroup.Series series,
      RunPlan plan,
      ResultsBuilder results,
      TimingRecorder recorder,
      Calibration calibration,
      ProgressBar progress,
      Checkpoint checkpoint,
      double verifySeconds) {
    allowedSeconds = series.plan().seriesSeconds() - verifySeconds;
    this.benchmarks = benchmarks;
    this.series = series;
    this.plan = plan;
    this.results = results;
    this.recorder = recorder;
    this.calibration = calibration;
    this.progress = progress;
    this.checkpoint = checkpoint;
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
        try (ForkGroup group = new ForkGroup(List.of(engine), List.of(), series, 0)) {
          audit(engine, group);
        }
      }
    }
  }

  /** Gives further forks to the engines that cannot yet be told apart, while the time lasts. */
  void runFurther() {
    double seconds =
        Math.min(series.plan().furtherSeconds(), allowedSeconds - secondsSince(created));
    long start = System.nanoTime();
    int done = benchmarks.stream().mapToInt(this::forks).max().orElse(0);
    for (int round = done + 1; round <= MOST_FORKS; round++) {
      long roundStart = System.nanoTime();
      List<BenchmarkCase> due = worthAnotherFork(seconds - secondsSince(start));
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
    progress.drop(Math.max(0, series.plan().furtherSeconds() - secondsSince(start)));
  }

  /** Where the time does not suffice for all, it goes to those that contend for first place. */
  private List<BenchmarkCase> worthAnotherFork(double seconds) {
    var analysis = new Analysis(checkpoint.soFar().get());
    List<BenchmarkCase> unclear = unclear(analysis);
    List<BenchmarkCase> all = affordable(unclear, seconds);
    List<BenchmarkCase> leaders =
        affordable(
            unclear.stream().filter(benchmark -> isTiedForFirst(benchmark, analysis)).toList(),
            seconds);
    return all.size() == unclear.size() || leaders.isEmpty() ? all : leaders;
  }

  private static boolean isTiedForFirst(BenchmarkCase benchmark, Analysis analysis) {
    List<String> leaders = ranking(benchmark, analysis).leaders();
    return leaders.size() > 1 && leaders.contains(benchmark.engine().name());
  }

  private static Ranking ranking(BenchmarkCase benchmark, Analysis analysis) {
    return analysis.sweep(benchmark.workload()).orElseThrow().ranking(benchmark.workload().shape());
  }

  /**
   * Returns the benchmark cases that have one fork, and so no measured scatter, or a rival that is
   * too close to call. A spinning engine is timed alone, where further forks would show only the
   * machine's drift.
   */
  private List<BenchmarkCase> unclear(Analysis analysis) {
    Predicate<BenchmarkCase> close =
        benchmark ->
            !series.spinning().contains(benchmark.engine())
                && ranking(benchmark, analysis).unclear().contains(benchmark.engine().name());
    return benchmarks.stream()
        .filter(benchmark -> results.needsFork(benchmark, Integer.MAX_VALUE))
        .filter(benchmark -> forks(benchmark) < 2 || close.test(benchmark))
        .toList();
  }

  private int forks(BenchmarkCase benchmark) {
    return results.timing(benchmark).forks().size();
  }

  /**
   * Takes whole workloads for as long as they fit in the time: those with the fewest forks first,
   * and of those the largest, which heads the report.
   */
  private List<BenchmarkCase> affordable(List<BenchmarkCase> wanted, double seconds) {
    List<List<BenchmarkCase>> workloads =
        new ArrayList<>(RunPlan.grouped(wanted, BenchmarkCase::workload).values());
    Collections.reverse(workloads);
    workloads.sort(
        comparingInt(rivals -> rivals.stream().mapToInt(this::forks).min().orElseThrow()));
    Set<BenchmarkCase> chosen = new HashSet<>();
    for (List<BenchmarkCase> rivals : workloads) {
      List<BenchmarkCase> with = Stream.concat(chosen.stream(), rivals.stream()).toList();
      double likely =
          startSeconds * RunPlan.grouped(with, BenchmarkCase::engine).size()
              + with.stream()
                  .mapToDouble(
                      benchmark ->
                          caseSeconds.getOrDefault(
                              benchmark.workload(), series.plan().likelySeconds()))
                  .sum();
      if (likely <= seconds) {
        chosen.addAll(rivals);
      }
    }
    return wanted.stream().filter(chosen::contains).toList();
  }

  private void run(List<BenchmarkCase> due, int round, String title) {
    if (due.isEmpty()) {
      return;
    }
    Workload like = series.like();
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
            .mapToDouble(
                benchmark ->
                    2 * Catalog.named(like.operation()).bytesNeeded(benchmark.workload().shape()))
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
            series,
            round)) {
      startSeconds = secondsSince(start) / engines.size();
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
    calibration.read();
    Map<ConfiguredEngine, Double> seen = new HashMap<>();
    for (BenchmarkCase benchmark : rivals) {
      Timing timing = results.timing(benchmark);
      seen.put(benchmark.engine(), timing.ok() ? timing.seconds() : Double.POSITIVE_INFINITY);
    }
    recorder.record(workload, group.time(workload, seen, callLimit(), isOnSchedule()), callLimit());
    checkpoint.save();
    caseSeconds.put(workload, secondsSince(start) / rivals.size());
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
                benchmark -> results.needsFork(benchmark, wanted) ? forks(benchmark) : wanted)
            .average()
            .orElseThrow();
    return secondsSince(created) < allowedSeconds * Math.min(1, (done + START_SHARE) / wanted);
  }

  private void audit(ConfiguredEngine engine, ForkGroup group) {
    progress.doing("checking that the work of " + engine.name() + " was timed");
    List<BenchmarkCase> timed = timed(engine);
    recorder.recordAudit(timed, group.audit(engine, timed.stream().map(results::timing).toList()));
    audited.add(engine);
    checkpoint.save();
  }

  private List<BenchmarkCase> timed(ConfiguredEngine engine) {
    return benchmarks.stream()
        .filter(
            benchmark ->
                benchmark.engine().equals(engine)
                    && results.timing(benchmark).ok()
                    && !results.hasFailed(engine, series.like().operation()))
        .toList();
  }

  /**
   * The longest call to start. Half of the timeout leaves room for a forecast that is too low; the
   * default sizes have a tighter limit, which keeps a default run to minutes.
   */
  private double callLimit() {
    double byTimeout = series.workers().timeout().toMillis() / 2e3;
    return plan.request().hasOwnSizes()
        ? byTimeout
        : Math.min(byTimeout, series.plan().callSeconds());
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
