package org.crossmul.harness.timing;

import java.time.Duration;
import java.util.List;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;

/**
 * What the harness asks of a fork: {@link Start}; then for each workload {@link Begin}, any number
 * of {@link TakeTurn} and {@link End}; and last {@link Audit} or {@link TakeProfile}.
 */
public sealed interface ForkTask extends Task<Measurement> {

  /** What the heartbeat says while a result is fetched. */
  String FETCHING = "result()";

  /** Does the task on the fork's bench. */
  Measurement on(Bench bench);

  /** Returns the fork's bench, which {@link Start} makes. */
  default Bench bench(WorkerContext context) {
    return context.keep(
        Bench.class,
        Bench.class,
        () -> {
          throw new IllegalStateException("the fork was not started");
        });
  }

  @Override
  default Measurement run(WorkerContext context) {
    return context
        .heartbeat()
        .settingUp(
            () -> {
              Bench bench = bench(context);
              try {
                return on(bench);
              } catch (Fault e) {
                return e.toMeasurement();
              } catch (UsageException e) {
                return new Measurement.Refused(String.valueOf(e.getMessage()));
              }
            });
  }

  /** Gets a new worker through its start-up, which needs no quiet machine. */
  record Start(Bench.Setup setup, List<Workload> workloads) implements ForkTask {
    @Override
    public Bench bench(WorkerContext context) {
      return context.keep(Bench.class, Bench.class, () -> new Bench(setup, context));
    }

    @Override
    public Measurement on(Bench bench) {
      bench.prime(workloads);
      return new Measurement.Ready(true);
    }
  }

  /** See {@link Bench#begin}. */
  record Begin(Workload workload, double limitSeconds, double seenSeconds) implements ForkTask {
    @Override
    public Measurement on(Bench bench) {
      return bench.begin(workload, limitSeconds, seenSeconds);
    }
  }

  /** See {@link Bench#takeTurn}. */
  record TakeTurn(int number, boolean restarts, boolean alone) implements ForkTask {
    @Override
    public Measurement on(Bench bench) {
      return bench.takeTurn(number, restarts, alone);
    }

    @Override
    public Duration leastTime() {
      return JmhLoop.ITERATION.plusMillis(2);
    }
  }

  /** See {@link Bench#end}. */
  record End(String group) implements ForkTask {
    @Override
    public Measurement on(Bench bench) {
      return bench.end(group);
    }
  }

  /** See {@link Bench#audit}. */
  record Audit(List<Timing> timings) implements ForkTask {
    @Override
    public Measurement on(Bench bench) {
      return bench.audit(timings);
    }
  }

  /** See {@link Bench#profile}. */
  record TakeProfile(Workload workload) implements ForkTask {
    @Override
    public Measurement on(Bench bench) {
      return bench.profile(workload);
    }
  }
}
