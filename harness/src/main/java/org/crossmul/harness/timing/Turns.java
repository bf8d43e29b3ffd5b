package org.crossmul.harness.timing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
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

  /** So many samples on end, all this much faster than as many at the start, are not noise. */
  private static final int RUN = 3;

  private static final double SPEED_UP = 1.7;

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

  /**
   * Runs a turn that does not count, and drops the samples before it. Returns whether the compiler
   * has nothing left to do.
   */
  public record Rehearse() implements Task<Boolean> {
    @Override
    public Boolean run(WorkerContext context) {
      Turns turns = in(context);
      turns.take();
      turns.dropSamples();
      return !JitMonitor.isBusy();
    }
  }

  /**
   * Adds one sample: the mean time of the calls that fill a turn, and of one at least. Returns
   * false if it shows that the first samples were of slower code.
   */
  public record Take() implements Task<Boolean> {
    @Override
    public Boolean run(WorkerContext context) {
      Turns turns = in(context);
      turns.take();
      return !hasSpedUp(turns.samples);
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
    dropSamples();
  }

  private void dropSamples() {
    samples.clear();
    meter = ResourceMeter.ofAllThreads();
  }

  private void take() {
    Trial open = Objects.requireNonNull(trial);
    open.spoilResult();
    meter.start();
    Batch batch = Batch.run(open::run, LENGTH.toNanos(), heartbeat);
    meter.stop(batch.calls());
    samples.add(batch.secondsPerCall());
  }

  /**
   * A path that each call takes only a few times reaches the compiler's notice late, and the more
   * so because it makes the calls slow.
   */
  static boolean hasSpedUp(List<Double> samples) {
    int count = samples.size();
    return count >= 2 * RUN
        && Collections.min(samples.subList(0, RUN))
            > SPEED_UP * Collections.max(samples.subList(count - RUN, count));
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
