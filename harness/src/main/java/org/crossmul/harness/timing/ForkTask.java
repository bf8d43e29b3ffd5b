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

  /** Does the task with the fork's runner. */
  Measurement on(ForkRunner runner);

  /** Returns the fork's runner, which {@link Start} makes. */
  default ForkRunner runner(WorkerContext context) {
    return context.keep(
        ForkRunner.class,
        ForkRunner.class,
        () -> {
          throw new IllegalStateException("the fork was not started");
        });
  }

  @Override
  default Measurement run(WorkerContext context) {
    return context.heartbeat().settingUp(() -> answer(runner(context)));
  }

  private Measurement answer(ForkRunner runner) {
    try {
      return on(runner);
    } catch (TimingFault e) {
      return new Measurement.Failed(String.valueOf(e.getMessage()), List.of(), null);
    } catch (UsageException e) {
      return new Measurement.Refused(String.valueOf(e.getMessage()));
    }
  }

  /** Starts a new fork. Nothing is measured, so the machine need not be quiet. */
  record Start(ForkRunner.Setup setup, List<Workload> workloads) implements ForkTask {
    @Override
    public ForkRunner runner(WorkerContext context) {
      return context.keep(ForkRunner.class, ForkRunner.class, () -> new ForkRunner(setup, context));
    }

    @Override
    public Measurement on(ForkRunner runner) {
      runner.prime(workloads);
      return new Measurement.Ready(true);
    }
  }

  /** See {@link ForkRunner#begin}. */
  record Begin(Workload workload, double limitSeconds, double seenSeconds) implements ForkTask {
    @Override
    public Measurement on(ForkRunner runner) {
      return runner.begin(workload, limitSeconds, seenSeconds);
    }
  }

  /** See {@link ForkRunner#takeTurn}. */
  record TakeTurn(int number, boolean restarts, boolean alone) implements ForkTask {
    @Override
    public Measurement on(ForkRunner runner) {
      return runner.takeTurn(number, restarts, alone);
    }

    @Override
    public Duration leastTime() {
      return SamplingPlan.TURN.plusMillis(2);
    }
  }

  /** See {@link ForkRunner#end}. */
  record End(String group) implements ForkTask {
    @Override
    public Measurement on(ForkRunner runner) {
      return runner.end(group);
    }
  }

  /** See {@link ForkRunner#audit}. */
  record Audit(List<Timing> timings) implements ForkTask {
    @Override
    public Measurement on(ForkRunner runner) {
      return runner.audit(timings);
    }
  }

  /** See {@link ForkRunner#profile}. */
  record TakeProfile(Workload workload) implements ForkTask {
    @Override
    public Measurement on(ForkRunner runner) {
      return runner.profile(workload);
    }
  }
}
