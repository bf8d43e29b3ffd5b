package org.crossmul.harness.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.timing.Bench;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Pace;
import org.crossmul.harness.timing.PrimeTask;
import org.crossmul.harness.timing.TimeTask;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Workload;

/**
 * One fork for each of several engines, alive together. They start up at once and are then timed in
 * turn, so that the engines meet a workload within seconds of each other and drift hits all alike.
 */
public final class Crew implements AutoCloseable {
  /** A waiting fork may use a core for this share of another's turn, as its threads wind down. */
  private static final double BUSY_SHARE = 0.6;

  private static final Duration CLOCK_TICKS = Duration.ofMillis(20);

  private final Map<String, Worker> forks = new LinkedHashMap<>();
  private final Map<String, WorkerFailure> failedToStart = new ConcurrentHashMap<>();
  private final Function<Entrant, Bench.Setup> setups;

  /**
   * Starts and warms the forks. Each entrant must have a name of its own.
   *
   * @param first gives the operation and the thread count of all the workloads to come
   */
  public Crew(List<Entrant> entrants, Request request, Workload first, Pace pace, Workers workers) {
    setups = entrant -> setup(entrant, request, first, pace);
    entrants.forEach(entrant -> forks.put(entrant.name(), workers.on(entrant.platform().jvm())));
    Together.run(entrants, Runtime.getRuntime().availableProcessors() + 1, this::prime);
  }

  /**
   * Returns what a fork needs for every workload with the operation and threads of {@code like}.
   */
  public static Bench.Setup setup(Entrant entrant, Request request, Workload like, Pace pace) {
    return new Bench.Setup(
        entrant.selection(),
        like.operation(),
        like.threads(),
        request.seed(),
        request.input().matrices(),
        pace);
  }

  private void prime(Entrant entrant) {
    try {
      fork(entrant).call(new PrimeTask(setups.apply(entrant)));
    } catch (WorkerFailure e) {
      failedToStart.put(entrant.name(), e);
    }
  }

  /** Times one workload in an entrant's fork, unless a call would take over {@code limit} s. */
  public Measurement time(Entrant entrant, Workload workload, double limit) throws WorkerFailure {
    WorkerFailure early = failedToStart.get(entrant.name());
    if (early != null) {
      throw early;
    }
    Worker fork = fork(entrant);
    if (!fork.isStarted()) {
      fork.call(new PrimeTask(setups.apply(entrant)));
    }
    TimeTask task = new TimeTask(setups.apply(entrant), workload, limit);
    Map<Worker, Duration> waiting =
        forks.values().stream()
            .filter(other -> other != fork)
            .collect(Collectors.toMap(other -> other, Worker::cpuTime));
    long start = System.nanoTime();
    Measurement measurement = fork.call(task);
    double allowed = BUSY_SHARE * (System.nanoTime() - start) + CLOCK_TICKS.toNanos();
    waiting.entrySet().removeIf(e -> e.getKey().cpuTime().minus(e.getValue()).toNanos() <= allowed);
    if (waiting.isEmpty() || !(measurement instanceof Measurement.Timed)) {
      return measurement;
    }
    // A fork whose threads spin between calls spoils the others' times, so it is started anew.
    waiting.keySet().forEach(Worker::close);
    return fork.call(task);
  }

  private Worker fork(Entrant entrant) {
    return Objects.requireNonNull(forks.get(entrant.name()));
  }

  @Override
  public void close() {
    forks.values().forEach(Worker::close);
  }
}
