package org.crossmul.harness.timing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.ControlProblems;
import org.crossmul.harness.operation.EngineShapes;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.results.Workload.Layout;

/** Makes and checks the trials of one fork, each on input that is new to the implementation. */
final class Trials {
  /** A wrong result is given this long to turn right, which would tell where the work went. */
  private static final long SECOND_CHANCE_NANOS = 300_000_000;

  private static final int MOST_RERUNS = 32;

  private final Variant variant;
  private final Implementation implementation;
  private final EngineShapes shapes;
  private final Heartbeat heartbeat;
  private final long seed;
  private final SplittableRandom untimed;

  /** Explains later wrong results too: behind a long queue of runs, they stay unwritten. */
  private boolean wroteLate;

  Trials(Variant variant, Implementation implementation, long seed, Heartbeat heartbeat) {
    this.variant = variant;
    this.implementation = implementation;
    shapes = EngineShapes.of(implementation);
    this.heartbeat = heartbeat;
    this.seed = seed;
    untimed = new SplittableRandom(seed).split();
  }

  Variant variant() {
    return variant;
  }

  EngineShapes shapes() {
    return shapes;
  }

  /** Returns the variant's controls for this size, on shapes that the implementation takes. */
  ControlProblems controls(Shape shape) {
    return variant.controls(shape).takenBy(shapes, shape);
  }

  /** Returns a trial for a warm-up or an audit. Without {@code given} its input is generated. */
  Trial untimed(Shape shape, Layout layout, List<Matrix> given) {
    return prepare(new Problem(shape, layout, untimed.nextLong(), given));
  }

  /** Returns the trial of one turn, whose input is the same for all the forks of a group. */
  Trial ofTurn(Workload workload, int turn, List<Matrix> given) {
    long own =
        new SplittableRandom(seed + ((long) workload.shape().hashCode() << 32) + turn).nextLong();
    return prepare(new Problem(workload.shape(), workload.layout(), own, given));
  }

  private Trial prepare(Problem problem) {
    heartbeat.beat();
    return variant.prepare(implementation, problem);
  }

  /** Returns the seconds of one run. */
  double run(Trial trial) {
    return seconds(trial::run);
  }

  /** Returns the seconds that it takes to fetch the result. */
  double fetch(Trial trial) {
    return seconds(ForkTask.FETCHING, trial::fetch);
  }

  /** Returns the seconds of some calls into the implementation, to which the time limit applies. */
  double seconds(Runnable calls) {
    return seconds("", calls);
  }

  private double seconds(String label, Runnable calls) {
    heartbeat.enter(label);
    try {
      long start = System.nanoTime();
      calls.run();
      return (System.nanoTime() - start) / 1e9;
    } finally {
      heartbeat.leave();
    }
  }

  /** Throws a {@link TimingFault} that names the cause, if the fetched result is wrong. */
  void check(Trial trial) {
    int atFirst = trial.resultFingerprint();
    Optional<String> fault = trial.fault();
    if (fault.isPresent()) {
      LockSupport.parkNanos(SECOND_CHANCE_NANOS);
    }
    if (trial.resultFingerprint() != atFirst
        || (fault.isPresent() && (wroteLate || isRight(trial)))) {
      throw lateWrite();
    }
    if (fault.isEmpty()) {
      return;
    }
    long start = System.nanoTime();
    for (int i = 0; i < MOST_RERUNS && System.nanoTime() - start < SECOND_CHANCE_NANOS; i++) {
      run(trial);
      if (isRight(trial)) {
        throw TimingFault.wrongResult(
            fault.get()
                + "; a later run() on the same input was right, so only some calls do all of the work");
      }
    }
    throw TimingFault.wrongResult(fault.get());
  }

  /** Throws a {@link TimingFault} if earlier runs still write the fetched result. Spoils it. */
  void requireFinished(Trial trial, IdleMonitor threads) {
    trial.spoilResult();
    threads.rest();
    if (trial.isWrittenSinceSpoilt()) {
      throw lateWrite();
    }
  }

  private TimingFault lateWrite() {
    wroteLate = true;
    return TimingFault.hiddenWork(
        "another thread was still writing the result after run() and result() had returned");
  }

  /** Overwrites the fetched result where it can, and then returns its new fingerprint. */
  static OptionalInt spoil(Trial trial) {
    int before = trial.resultFingerprint();
    trial.spoilResult();
    int after = trial.resultFingerprint();
    return after == before ? OptionalInt.empty() : OptionalInt.of(after);
  }

  /** Throws a {@link TimingFault} if the fetched result is still the overwritten one. */
  static void requireRecomputed(Trial trial, OptionalInt spoilt) {
    if (spoilt.isPresent() && spoilt.getAsInt() == trial.resultFingerprint()) {
      throw TimingFault.hiddenWork(
          "it is done "
              + (trial.hasOwnPreparation() ? "in prepare, or " : "")
              + "once for each input: the result was overwritten with NaN after the first run(), and later runs did not compute it again");
    }
  }

  private boolean isRight(Trial trial) {
    fetch(trial);
    return trial.fault().isEmpty();
  }
}
