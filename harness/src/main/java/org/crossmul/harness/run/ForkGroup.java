package org.crossmul.harness.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.operation.GivenMatrices;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.timing.ForkRunner;
import org.crossmul.harness.timing.ForkTask;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;

/**
 * One fork for each of several engines, alive together. They start up at once and then take turns,
 * so that the same noise affects all. Every command that times does so through this class.
 */
public final class ForkGroup implements AutoCloseable {
  /**
   * While the heap grows, a product that allocates pays for new pages, in some turns and not in
   * others. So the young generation is fixed, and G1 is told not to grow the heap merely to collect
   * less often. Other operations keep the default: a graph library's objects live for a whole call,
   * and a small young generation would slow it unfairly.
   */
  private static final List<String> FIXED_YOUNG_GENERATION =
      List.of("-XX:NewSize=32m", "-XX:MaxNewSize=32m", "-XX:GCTimeRatio=1");

  private final Map<ConfiguredEngine, ForkHandle> forks = new LinkedHashMap<>();
  private final BatchContext batch;
  private final Random random;

  /**
   * What all the groups that time one batch have in common.
   *
   * @param seed of all timed input
   * @param spinning the engines that were found to keep cores busy between calls. Each is timed
   *     alone, in a JVM that ends before any other's turn.
   */
  public record BatchContext(
      String operation,
      int threads,
      GivenMatrices given,
      SamplingPlan sampling,
      long seed,
      Workers workers,
      Set<ConfiguredEngine> spinning) {
    /** Takes the variant and the thread count from any workload of the batch. */
    public BatchContext(
        Workload any, GivenMatrices given, SamplingPlan sampling, long seed, Workers workers) {
      this(any.operation(), any.threads(), given, sampling, seed, workers, new HashSet<>());
    }

    ForkHandle fork(ConfiguredEngine engine, Jvm jvm, int round) {
      long roundSeed = new SplittableRandom(seed + round).nextLong();
      return new ForkHandle(
          engine,
          Results.isProduct(operation) ? jvm.withFlags(FIXED_YOUNG_GENERATION) : jvm,
          new ForkRunner.Setup(engine.ref(), operation, threads, roundSeed, given, sampling),
          workers);
    }
  }

  /**
   * Starts and warms the forks. Each round of a batch has other input.
   *
   * @param workloads those that are to come, from the smallest up
   */
  public ForkGroup(
      List<ConfiguredEngine> engines, List<Workload> workloads, BatchContext batch, int round) {
    this.batch = batch;
    random = new Random(batch.seed() + round);
    engines.forEach(
        engine -> forks.put(engine, batch.fork(engine, engine.platform().jvm(), round)));
    List<ForkHandle> quiet = forks.values().stream().filter(fork -> !isSpinning(fork)).toList();
    Parallel.run(
        quiet, Runtime.getRuntime().availableProcessors() + 1, fork -> fork.start(workloads));
  }

  /**
   * Times one workload on some of the engines.
   *
   * @param seenSeconds for each of them a call's time in earlier forks, or infinity
   * @param limitSeconds an engine is not started if a call is likely to take longer. One that has
   *     been timed before always is.
   * @param furtherTurns whether there is time for further turns of forks with close times
   */
  public Map<ConfiguredEngine, Measurement> time(
      Workload workload,
      Map<ConfiguredEngine, Double> seenSeconds,
      double limitSeconds,
      boolean furtherTurns) {
    Function<ForkHandle, ForkTask.Begin> begin =
        fork -> {
          double seen = Objects.requireNonNull(seenSeconds.get(fork.engine()));
          return new ForkTask.Begin(
              workload, Double.isFinite(seen) ? Double.POSITIVE_INFINITY : limitSeconds, seen);
        };
    List<ForkHandle> chosen =
        forks.values().stream().filter(fork -> seenSeconds.containsKey(fork.engine())).toList();
    Turns together = new Turns(batch.sampling(), furtherTurns, random, false);
    chosen.stream()
        .filter(fork -> !isSpinning(fork))
        .forEach(fork -> together.enter(fork, begin.apply(fork)));
    Map<ConfiguredEngine, Measurement> outcomes = new LinkedHashMap<>(together.run());
    together.spinning().forEach(fork -> batch.spinning().add(fork.engine()));
    for (ForkHandle fork : chosen) {
      if (isSpinning(fork)) {
        try (fork) {
          Turns alone = new Turns(batch.sampling(), false, random, true);
          alone.enter(fork, begin.apply(fork));
          outcomes.putAll(alone.run());
        }
      }
    }
    return outcomes;
  }

  /** Looks for work outside an engine's timed calls. This ends its fork. */
  public Measurement audit(ConfiguredEngine engine, List<Timing> timings) {
    try (ForkHandle fork = Objects.requireNonNull(forks.get(engine))) {
      return fork.call(new ForkTask.Audit(timings));
    }
  }

  private boolean isSpinning(ForkHandle fork) {
    return batch.spinning().contains(fork.engine());
  }

  @Override
  public void close() {
    forks.values().forEach(ForkHandle::close);
  }
}
