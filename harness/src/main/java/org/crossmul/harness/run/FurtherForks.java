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
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.BenchmarkCase;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Ranking;
import org.crossmul.reports.results.Workload;

/** Chooses the benchmark cases that get another fork, from the results so far and the time left. */
final class FurtherForks {
  private final RunContext run;
  private final List<BenchmarkCase> benchmarks;
  private final ForkGroup.BatchContext batch;

  /** The latest times that one engine took to start, and on each workload. */
  private double startSeconds;

  private final Map<Workload, Double> caseSeconds = new HashMap<>();

  FurtherForks(RunContext run, List<BenchmarkCase> benchmarks, ForkGroup.BatchContext batch) {
    this.run = run;
    this.benchmarks = benchmarks;
    this.batch = batch;
  }

  void recordStart(double seconds) {
    startSeconds = seconds;
  }

  void recordCase(Workload workload, double seconds) {
    caseSeconds.put(workload, seconds);
  }

  /** If the time is not enough for all cases, it goes to those that are tied for first place. */
  List<BenchmarkCase> choose(double seconds) {
    var analysis = new Analysis(run.soFar().get());
    List<BenchmarkCase> unclear = unclear(analysis);
    List<BenchmarkCase> all = affordable(unclear, seconds);
    List<BenchmarkCase> tied = unclear.stream().filter(c -> isTiedForFirst(c, analysis)).toList();
    List<BenchmarkCase> leaders = affordable(tied, seconds);
    return all.size() == unclear.size() || leaders.isEmpty() ? all : leaders;
  }

  private static boolean isTiedForFirst(BenchmarkCase benchmark, Analysis analysis) {
    List<String> leaders = ranking(benchmark, analysis).leaders();
    return leaders.size() > 1 && leaders.contains(benchmark.engine().name());
  }

  private static Ranking ranking(BenchmarkCase benchmark, Analysis analysis) {
    return analysis
        .timingTable(benchmark.workload())
        .orElseThrow()
        .ranking(benchmark.workload().shape());
  }

  /**
   * Returns the cases that have only one fork, and so no measured variance, or whose time cannot be
   * told from another engine's. A spinning engine is timed alone, where further forks would show
   * only the machine's drift.
   */
  private List<BenchmarkCase> unclear(Analysis analysis) {
    Predicate<BenchmarkCase> close =
        benchmark ->
            !batch.spinning().contains(benchmark.engine())
                && ranking(benchmark, analysis).unclear().contains(benchmark.engine().name());
    return run.builder().needingFork(benchmarks, Integer.MAX_VALUE).stream()
        .filter(benchmark -> run.builder().forks(benchmark) < 2 || close.test(benchmark))
        .toList();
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
        comparingInt(cases -> cases.stream().mapToInt(run.builder()::forks).min().orElseThrow()));
    Set<BenchmarkCase> chosen = new HashSet<>();
    for (List<BenchmarkCase> cases : workloads) {
      List<BenchmarkCase> with = Stream.concat(chosen.stream(), cases.stream()).toList();
      double starting = startSeconds * RunPlan.enginesOf(with).size();
      if (starting + with.stream().mapToDouble(this::likelySeconds).sum() <= seconds) {
        chosen.addAll(cases);
      }
    }
    return wanted.stream().filter(chosen::contains).toList();
  }

  private double likelySeconds(BenchmarkCase benchmark) {
    return caseSeconds.getOrDefault(benchmark.workload(), batch.sampling().likelySeconds());
  }
}
