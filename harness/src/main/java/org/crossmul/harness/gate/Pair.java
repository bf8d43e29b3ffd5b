package org.crossmul.harness.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.run.Crew;
import org.crossmul.harness.run.Together;
import org.crossmul.harness.timing.Bench;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Pace;
import org.crossmul.harness.timing.Turns;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;

/**
 * One fork of each build. They take turns so short that both meet the same neighbours on the
 * machine, in the order ABBA, in which a steady drift adds the same to both.
 */
final class Pair implements AutoCloseable {
  /** Turns count once the compilers have been idle for this long, or have had their time. */
  private static final Duration CALM = Duration.ofMillis(120);

  private static final int MOST_ATTEMPTS = 4;

  /** Stands for a time that has not been seen. */
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  /** A waiting fork may use a core for this share of the other's turns, as it winds down. */
  private static final double BUSY_SHARE = 0.5;

  private static final Duration CLOCK_TICKS = Duration.ofMillis(50);

  private final Side base;
  private final Side next;
  private final List<Side> order;
  private final Request request;
  private final Pace pace;
  private final double limitSeconds;

  /** The samples of both forks. Those with the same index were taken one after the other. */
  record Times(Fork base, Fork next) {}

  /** Says why a workload has no times. */
  static final class Untimed extends Exception {
    private static final long serialVersionUID = 1;

    /** Whether the new build has a fault that the base has not. */
    final boolean isRegression;

    /** What the build did, as a predicate. */
    final String problem;

    private Untimed(boolean ofBase, String problem, boolean isFault) {
      super((ofBase ? "the base " : "the new build ") + problem);
      this.problem = problem;
      isRegression = isFault && !ofBase;
    }
  }

  private static final class Side {
    final Entrant entrant;
    final Worker worker;
    long nanosWaited;
    long nanosBusyMeanwhile;

    Side(Entrant entrant, Workers workers) {
      this.entrant = entrant;
      worker = workers.on(entrant.platform().jvm());
    }

    boolean isRestless() {
      return nanosBusyMeanwhile > BUSY_SHARE * nanosWaited + CLOCK_TICKS.toNanos();
    }
  }

  Pair(Entrant base, Entrant next, boolean baseFirst, Request request, Workers workers) {
    this.base = new Side(base, workers);
    this.next = new Side(next, workers);
    this.request = request;
    pace = Pace.of(request.effort());
    order = baseFirst ? List.of(this.base, this.next) : List.of(this.next, this.base);
    limitSeconds = workers.timeout().toMillis() / 2e3;
  }

  /**
   * Times both builds in turns. Empty if a fork kept a core busy while it should have waited.
   *
   * @param seenSeconds a call's time in earlier forks, or infinity
   */
  Optional<Times> inTurns(Workload workload, double seenSeconds) throws Untimed {
    begin(workload, seenSeconds);
    sample(order, timeOfTurns());
    Times times = new Times(end(base), end(next));
    return base.isRestless() || next.isRestless() ? Optional.empty() : Optional.of(times);
  }

  /** Times one build and then the other, each in a new fork that is alone on the machine. */
  Times apart(Workload workload) throws Untimed {
    close();
    boolean baseFirst = order.get(0) == base;
    Fork first = alone(order.get(0), workload, UNKNOWN);
    Fork second = alone(order.get(1), workload, baseFirst ? first.seconds() : UNKNOWN);
    return baseFirst ? new Times(first, second) : new Times(second, first);
  }

  private Fork alone(Side side, Workload workload, double baseSeconds) throws Untimed {
    timed(side, call(side, beginning(side, workload, UNKNOWN)), baseSeconds);
    sample(List.of(side), timeOfTurns().dividedBy(2));
    Fork fork = end(side);
    side.worker.close();
    return fork;
  }

  /** A fork takes seconds to start, so less time would buy few more pairs for much noise. */
  private Duration timeOfTurns() {
    return switch (request.effort()) {
      case QUICK -> Duration.ofSeconds(1);
      case DEFAULT, THOROUGH -> Duration.ofSeconds(3);
    };
  }

  /** Warms both forks at once, since nothing is measured yet. */
  private void begin(Workload workload, double seenSeconds) throws Untimed {
    Map<Side, Measurement> begun = new ConcurrentHashMap<>();
    Map<Side, Untimed> failed = new ConcurrentHashMap<>();
    Together.run(
        order,
        order.size(),
        side -> {
          try {
            begun.put(side, call(side, beginning(side, workload, seenSeconds)));
          } catch (Untimed e) {
            failed.put(side, e);
          }
        });
    double baseSeconds = UNKNOWN;
    for (Side side : List.of(base, next)) {
      Untimed failure = failed.get(side);
      if (failure != null) {
        throw failure;
      }
      baseSeconds = timed(side, Objects.requireNonNull(begun.get(side)), baseSeconds).seconds();
    }
  }

  private Turns.Begin beginning(Side side, Workload workload, double seenSeconds) {
    Bench.Setup setup = Crew.setup(side.entrant, request, workload, pace);
    return new Turns.Begin(setup, workload, limitSeconds, seenSeconds);
  }

  private void rehearse(List<Side> sides) throws Untimed {
    long start = System.nanoTime();
    long calmSince = start;
    long now;
    do {
      for (Side side : sides) {
        if (!call(side, new Turns.Rehearse())) {
          calmSince = System.nanoTime();
        }
      }
      now = System.nanoTime();
    } while (now - calmSince < CALM.toNanos() && now - start < pace.warmUpSeconds() * 1e9);
  }

  /** Gives the sides turns, forth and back, and starts again if one's code has become faster. */
  private void sample(List<Side> sides, Duration time) throws Untimed {
    List<Side> forthAndBack = new ArrayList<>(sides);
    Collections.reverse(forthAndBack);
    forthAndBack.addAll(0, sides);
    boolean steady = false;
    for (int attempt = 1; !steady; attempt++) {
      rehearse(sides);
      long end = System.nanoTime() + time.toNanos();
      steady = true;
      do {
        for (Side side : forthAndBack) {
          steady &= turn(side) || attempt == MOST_ATTEMPTS;
        }
      } while (steady && System.nanoTime() - end < 0);
    }
  }

  private boolean turn(Side side) throws Untimed {
    Side waiting = side == base ? next : base;
    Duration busy = waiting.worker.cpuTime();
    long start = System.nanoTime();
    boolean steady = call(side, new Turns.Take());
    waiting.nanosWaited += System.nanoTime() - start;
    waiting.nanosBusyMeanwhile += waiting.worker.cpuTime().minus(busy).toNanos();
    return steady;
  }

  private Fork end(Side side) throws Untimed {
    return timed(side, call(side, new Turns.End()), UNKNOWN);
  }

  private <R> R call(Side side, Task<R> task) throws Untimed {
    try {
      return side.worker.call(task);
    } catch (WorkerFailure e) {
      throw new Untimed(side == base, "failed: " + e.reason(), true);
    }
  }

  private Fork timed(Side side, Measurement measurement, double baseSeconds) throws Untimed {
    boolean isBase = side == base;
    if (measurement instanceof Measurement.Timed timed) {
      return timed.fork();
    } else if (measurement instanceof Measurement.Wrong wrong) {
      throw new Untimed(isBase, "gives a wrong result: " + wrong.fault(), true);
    } else if (measurement instanceof Measurement.TooSlow slow) {
      throw new Untimed(isBase, "is too slow for --timeout", slow.isFarBeyond(baseSeconds));
    }
    throw new Untimed(isBase, "is refused: " + ((Measurement.Refused) measurement).reason(), true);
  }

  /** Ends both forks. A later call starts new ones. */
  @Override
  public void close() {
    order.forEach(side -> side.worker.close());
  }
}
