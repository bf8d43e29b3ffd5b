package org.crossmul.harness.timing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crossmul.harness.operations.Trial;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;
import org.jspecify.annotations.Nullable;

/**
 * A workload that a worker times in short turns, when the harness says so: {@link Begin}, any
 * number of {@link Rehearse} and {@link Take}, then {@link End}. JMH cannot hand over to another
 * process this often.
 */
public final class Turns {
  private static final Duration LENGTH = Duration.ofMillis(20);

  private final Heartbeat heartbeat;
  private final List<Double> samples = new ArrayList<>();
  private @Nullable Trial trial;
  private ResourceMeter meter = ResourceMeter.ofAllThreads();

  /** Prepares and warms the workload. A {@code Timed} result holds a rough time only. */
  public record Begin(Bench.Setup setup, Workload workload, double limitSeconds, double seenSeconds)
      implements Task<Measurement> {
    @Override
    public Measurement run(WorkerContext context) {
      Bench bench = Bench.in(context, setup);
      return context
          .heartbeat()
          .settingUp(() -> bench.handOver(workload, limitSeconds, seenSeconds, in(context)::begin));
    }
  }

  /** Runs a turn that does not count. Returns whether the compiler has nothing left to do. */
  public record Rehearse() implements Task<Boolean> {
    @Override
    public Boolean run(WorkerContext context) {
      in(context).turn(ResourceMeter.ofAllThreads());
      return !JitMonitor.isBusy();
    }
  }

  /** Adds one sample: the mean time of the calls that fill a turn, and of one at least. */
  public record Take() implements Task<Boolean> {
    @Override
    public Boolean run(WorkerContext context) {
      Turns turns = in(context);
      return turns.samples.add(turns.turn(turns.meter));
    }
  }

  /** Checks the last result, and returns the samples in order. */
  public record End() implements Task<Measurement> {
    @Override
    public Measurement run(WorkerContext context) {
      return context.heartbeat().settingUp(in(context)::end);
    }
  }

  private Turns(Heartbeat heartbeat) {
    this.heartbeat = heartbeat;
  }

  private static Turns in(WorkerContext context) {
    return context.keep(Turns.class, Turns.class, () -> new Turns(context.heartbeat()));
  }

  private void begin(Trial warm) {
    trial = warm;
    samples.clear();
    meter = ResourceMeter.ofAllThreads();
  }

  private double turn(ResourceMeter resources) {
    Trial open = Objects.requireNonNull(trial);
    open.spoilResult();
    resources.start();
    Batch batch = Batch.run(open::run, LENGTH.toNanos(), heartbeat);
    resources.stop(batch.calls());
    return batch.secondsPerCall();
  }

  private Measurement end() {
    try (Trial done = Objects.requireNonNull(trial)) {
      trial = null;
      Fork fork = new Fork(samples, meter.bytesPerCall(), meter.coresUsed());
      return done.fault()
          .<Measurement>map(Measurement.Wrong::new)
          .orElse(new Measurement.Timed(fork, Map.of()));
    }
  }
}
