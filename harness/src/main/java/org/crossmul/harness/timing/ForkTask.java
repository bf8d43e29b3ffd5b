package org.crossmul.harness.timing;

import java.time.Duration;
import java.util.List;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.effort.SamplingPlan;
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
  Measurement on(ForkRunner bench);

  /** Returns the fork's bench, which {@link Start} makes. */
  default ForkRunner bench(WorkerContext context) {
    return context.keep(
        ForkRunner.class,
        ForkRunner.class,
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
              ForkRunner bench = bench(context);
              try {
                return on(bench);
              } catch (TimingFault e) {
                return e.toMeasurement();
              } catch (UsageException e) {
                return new Measurement.Refused(String.valueOf(e.getMessage()));
              }
            });
  }

  /** Gets a new worker through its start-up, which needs no quiet machine. */
  record Start(ForkRunner.Setup setup, List<Workload> workloads) implements ForkTask {
    @Override
    public ForkRunner bench(WorkerContext context) {
      return context.keep(ForkRunner.class, ForkRunner.class, () -> new ForkRunner(setup, context));
    }

    @Override
    public Measurement on(ForkRunner bench) {
      bench.prime(workloads);
      return new Measurement.Ready(true);
    }
  }

  /** See {@link ForkRunner#begin}. */
  record Begin(Workload workload, double limitSeconds, double seenSeconds) implements ForkTask {
    @Override
    public Measurement on(ForkRunner bench) {
      return bench.begin(workload, limitSeconds, seenSeconds);
    }
  }

  /** See {@link ForkRunner#takeTurn}. */
  record TakeTurn(int number, boolean restarts, boolean alone) implements ForkTask {
    @Override
    public Measurement on(ForkRunner bench) {
      return bench.takeTurn(number, restarts, alone);
    }

    @Override
    public Duration leastTime() {
      return SamplingPlan.TURN.plusMillis(2);
    }
  }

  /** See {@link ForkRunner#end}. */
  record End(String group) implements ForkTask {
    @Override
    public Measurement on(ForkRunner bench) {
      return bench.end(group);
    }
  }

  /** See {@link ForkRunner#audit}. */
  record Audit(List<Timing> timings) implements ForkTask {
    @Override
    public Measurement on(ForkRunner bench) {
      return bench.audit(timings);
    }
  }

  /** See {@link ForkRunner#profile}. */
  record TakeProfile(Workload workload) implements ForkTask {
    @Override
    public Measurement on(ForkRunner bench) {
      return bench.profile(workload);
    }
  }
}
