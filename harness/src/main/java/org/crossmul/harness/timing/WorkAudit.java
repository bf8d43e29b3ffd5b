package org.crossmul.harness.timing;

import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crossmul.harness.operation.ControlProblems;
import org.crossmul.harness.operation.Trial;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;
import org.crossmul.reports.text.Units;

/**
 * Finds computation that is outside the timed call: in {@code prepare}, in {@code result()}, or in
 * the first run on an input only.
 *
 * <p>Legitimate copies happen there too, and may be slow. But they cost as much on the variant's
 * {@link ControlProblems}, which move the same data with little arithmetic. So each of the three
 * phases is timed on new input and on the controls, side by side, and only the excess counts.
 */
record WorkAudit(Trials trials, JmhLoop loop, WarmUp warmUp) {
  /** A copy may be this much slower than on the controls, which fit the caches better. */
  private static final double SLOWER_COPIES = 2;

  /** The same for small controls, where cache misses get a separate allowance. */
  private static final double SLOWER_THAN_SMALL = 1.5;

  /** That allowance, as a number of transpositions of A. */
  private static final double UNCACHED_PASSES = 3;

  /** Cold code and the clock itself cost a single call this much. */
  private static final double LEAST_SECONDS = 2e-5;

  /** After this pause a thread pool is asleep, as it is before a first run. */
  private static final long PAUSE_NANOS = 15_000_000;

  /** The most time allowed for waking it, which takes a time slice or two on a busy machine. */
  private static final double WAKING_SECONDS = 0.01;

  /**
   * Where the cores are so busy that every run waits for them, waking may take this many runs more.
   */
  private static final double WAKING_RUNS = 4;

  /** A first run may start a thread, which the controls are too small to need. */
  private static final double STARTING_SECONDS = 0.001;

  /** A loop this much slower than measured may have lost its compiled code, and is warmed again. */
  private static final double COLD_LOOP = 2;

  /** No noise makes a warm loop this much slower than measured: the turns skipped work. */
  private static final double SLOWER_LOOP = 20;

  /** The seconds that one input costs in each phase. */
  private record Costs(double prepare, double first, double repeat, double result) {
    double in(Phase phase) {
      return switch (phase) {
        case PREPARE -> prepare;
        case FIRST_RUN -> Math.max(0, first - repeat);
        case RESULT -> result;
      };
    }
  }

  private record Excess(Phase phase, String diagnosis) {}

  private enum Phase {
    PREPARE("it is done in prepare, which takes %s at %s, where run() takes %s"),
    FIRST_RUN(
        "it is done once for each input and then remembered or skipped, or begun in prepare on another thread: the first run() takes %s longer at %s than a repeated one, which takes %s"),
    RESULT(
        "it is put off until result(), or left to a thread that result() waits for: result() takes %s at %s, where run() takes %s");

    private final String diagnosis;

    Phase(String diagnosis) {
      this.diagnosis = diagnosis;
    }
  }

  /** Returns whether a run is too short to visit even one line of its operands. */
  static boolean isImpossiblyShort(Shape shape, double seconds) {
    int side = Math.min(shape.k(), Math.min(shape.m(), shape.n()));
    return side >= 16 && seconds < side * 1e-9;
  }

  /**
   * Throws a {@link TimingFault} that says where the work is, if it is not in the timed call.
   *
   * @param measured the seconds of a call in the turns, or infinity
   */
  void check(Shape shape, Layout layout, double measured) {
    var audit = new OneSize(shape, layout, measured);
    Optional<Excess> first = audit.attempt();
    if (audit.isDoubtful) {
      Optional<Excess> excess = SignTest.confirm(first, audit::attempt, Excess::phase);
      if (excess.isPresent()) {
        throw TimingFault.hiddenWork(excess.get().diagnosis());
      }
    }
  }

  /** Returns the time of the three phases ÷ that of a repeated run. */
  double outsideShare(Shape shape) {
    try (Trial trial = trials.untimed(shape, Layout.PLAIN, List.of())) {
      double first = trials.run(trial);
      double copies = trial.prepareSeconds() + trials.fetch(trial);
      double repeat = trials.run(trial);
      trials.fetch(trial);
      return (Math.max(0, first - repeat) + (trial.hasOwnPreparation() ? copies : 0)) / repeat;
    }
  }

  /** Does all that one new input takes, and returns the seconds. Nothing is checked. */
  double wholeCall(Shape shape, Layout layout) {
    try (Trial trial = trials.untimed(shape, layout, List.of())) {
      double seconds = trial.prepareSeconds() + trials.run(trial) + trials.fetch(trial);
      trial.rethrow();
      return seconds;
    }
  }

  /** Returns whether the implementation gets an extra size right. If not, that is no failure. */
  boolean takes(Shape shape) {
    try (Trial trial = trials.untimed(shape, Layout.PLAIN, List.of())) {
      trials.run(trial);
      trials.fetch(trial);
      return trial.fault().isEmpty();
    } catch (RuntimeException | AssertionError | StackOverflowError declined) {
      return false;
    }
  }

  /**
   * Compiles whichever phase holds the work of these shapes, and returns the seconds of their whole
   * calls. Slow controls would hide any excess, so this waits until their vector code is compiled.
   */
  double warm(List<Shape> shapes, Layout layout) {
    DoubleSupplier pass =
        () -> shapes.stream().mapToDouble(shape -> wholeCall(shape, layout)).sum();
    double before = Double.POSITIVE_INFINITY;
    double seconds = pass.getAsDouble();
    while (seconds < WarmUp.GAIN * before) {
      before = seconds;
      seconds = pass.getAsDouble();
    }
    Runnable calls = () -> shapes.forEach(shape -> wholeCall(shape, layout));
    if (!StackSamples.areInVectorApi(loop, calls)) {
      return Math.min(before, seconds);
    }
    warmUp.run(calls, WarmUp.WARM);
    return pass.getAsDouble();
  }

  private final class OneSize {
    private final Shape shape;
    private final Layout layout;
    private final double measured;
    private final ControlProblems controls;
    private boolean isWarm;
    private boolean controlsAreWarm;

    /** Whether an attempt had an excess, or was cleared by a measurement that noise can inflate. */
    private boolean isDoubtful;

    OneSize(Shape shape, Layout layout, double measured) {
      this.shape = shape;
      this.layout = layout;
      this.measured = measured;
      controls = trials.controls(shape);
    }

    /** Returns the excess, if some phase has one this time. */
    Optional<Excess> attempt() {
      Costs costs = measure();
      if (costs.repeat() > COLD_LOOP * measured && !isWarm) {
        warm(List.of(shape), layout);
        isWarm = true;
        costs = measure();
      }
      return excess(
          new Costs(
              costs.prepare(),
              costs.first(),
              Math.min(costs.repeat(), SLOWER_LOOP * measured),
              costs.result()));
    }

    private Optional<Excess> excess(Costs costs) {
      if (isImpossiblyShort(shape, costs.repeat())) {
        isDoubtful = true;
        Phase longest = Collections.max(List.of(Phase.values()), comparingDouble(costs::in));
        return Optional.of(found(longest, costs, ", too short for any arithmetic"));
      }
      double outside = Stream.of(Phase.values()).mapToDouble(costs::in).sum();
      double harmless = controls.leastShare() * costs.repeat() + LEAST_SECONDS;
      if (outside <= harmless) {
        return Optional.empty();
      }
      isDoubtful = true;
      double allowed = harmless + plainCopies();
      if (outside <= allowed) {
        return Optional.empty();
      }
      List<Costs> copies = measureControls();
      ToDoubleFunction<Phase> ofCopies =
          phase -> controls.weight() * copies.stream().mapToDouble(copy -> copy.in(phase)).sum();
      ToDoubleFunction<Phase> excess =
          phase ->
              costs.in(phase)
                  - (controls.weight() > 1 ? SLOWER_THAN_SMALL : SLOWER_COPIES)
                      * ofCopies.applyAsDouble(phase);
      Phase worst = Collections.max(List.of(Phase.values()), comparingDouble(excess));
      double hidden = Stream.of(Phase.values()).mapToDouble(excess).filter(part -> part > 0).sum();
      return copies.isEmpty() || hidden <= allowed
          ? Optional.empty()
          : Optional.of(
              found(
                  worst,
                  costs,
                  "; copying that much data explains only "
                      + Units.seconds(ofCopies.applyAsDouble(worst))));
    }

    private Excess found(Phase phase, Costs costs, String evidence) {
      String times =
          phase.diagnosis.formatted(
              Units.seconds(costs.in(phase)), Labels.size(shape), Units.seconds(costs.repeat()));
      return new Excess(phase, times + evidence);
    }

    /** Nothing comes between the phases, since another thread could do the work meanwhile. */
    private Costs measure() {
      try (Trial trial = trials.untimed(shape, layout, List.of())) {
        double first = trials.run(trial);
        double result = trials.fetch(trial);
        double repeat = loop.iterate(trial::run).seconds();
        double excused = STARTING_SECONDS;
        if (first - excused > repeat * (1 + controls.leastShare())) {
          isDoubtful = true;
          LockSupport.parkNanos(PAUSE_NANOS);
          double most = WAKING_SECONDS + (repeat < WAKING_SECONDS ? WAKING_RUNS * repeat : 0);
          excused += Math.max(0, Math.min(most, trials.run(trial) - repeat));
        }
        trials.fetch(trial);
        trial.rethrow();
        boolean own = trial.hasOwnPreparation();
        return new Costs(
            own ? trial.prepareSeconds() : 0,
            isImpossiblyShort(shape, repeat) ? first : first - excused,
            repeat,
            own ? result : 0);
      }
    }

    /** Returns none if the implementation throws on these shapes; then nothing can be judged. */
    private List<Costs> measureControls() {
      try {
        if (!controlsAreWarm) {

          warm(controls.shapes(), layout);
          controlsAreWarm = true;
        }
        return controls.shapes().stream().map(this::measureControl).toList();
      } catch (RuntimeException | AssertionError | StackOverflowError declined) {
        return List.of();
      }
    }

    private Costs measureControl(Shape control) {
      try (Trial trial = trials.untimed(control, layout, List.of())) {
        double first = trials.run(trial);
        double result = trials.fetch(trial);
        double repeat = Math.min(trials.run(trial), trials.run(trial));
        trials.fetch(trial);
        trial.rethrow();
        return new Costs(trial.prepareSeconds(), first, repeat, result);
      }
    }

    /** Returns what this machine needs, just now, to move the operands by the plainest means. */
    private double plainCopies() {
      return controls.weight() > 1
          ? UNCACHED_PASSES * CopyTimer.acrossRows(shape)
          : CopyTimer.alongRows(shape, trials.variant().type());
    }
  }
}
