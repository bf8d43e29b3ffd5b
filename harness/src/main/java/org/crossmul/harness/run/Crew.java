package org.crossmul.harness.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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
  private final Map<String, Worker> forks = new LinkedHashMap<>();
  private final Map<String, WorkerFailure> failedToStart = new ConcurrentHashMap<>();
  private final Function<Entrant, Bench.Setup> setups;

  /**
   * Starts and warms the forks. Each entrant must have a name of its own.
   *
   * @param first gives the operation and the thread count of all the workloads to come
   */
  public Crew(List<Entrant> entrants, Request request, Workload first, Pace pace, Workers workers) {
    setups =
        entrant ->
            new Bench.Setup(
                entrant.selection(),
                first.operation(),
                first.threads(),
                request.seed(),
                request.input().matrices(),
                pace);
    entrants.forEach(entrant -> forks.put(entrant.name(), workers.on(entrant.platform().jvm())));
    entrants.parallelStream().forEach(this::prime);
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
    return fork(entrant).call(new TimeTask(setups.apply(entrant), workload, limit));
  }

  private Worker fork(Entrant entrant) {
    return Objects.requireNonNull(forks.get(entrant.name()));
  }

  @Override
  public void close() {
    forks.values().forEach(Worker::close);
  }
}
