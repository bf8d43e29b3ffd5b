package org.crossmul.harness.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.timing.ForkTask;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.reports.results.Timing;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * The turns of some forks on one workload. In each cycle every fork takes one turn. The order is
 * random in one cycle and reversed in the next, so that a steady drift adds the same to all.
 */
final class Turns {
  /** The code has changed if this many last samples are all much faster than as many first. */
  private static final int WINDOW = 3;

  private static final double SPEED_UP = 1.6;
  private static final int MOST_ATTEMPTS = 3;

  /** A waiting fork may use this much CPU time, and this much more for each of its turns. */
  private static final double BUSY_SECONDS = 0.1;

  private static final double BUSY_SECONDS_PER_TURN = 0.005;

  /** Forks within this factor get further turns while their ratio has a larger standard error. */
  private static final double CLOSE_FACTOR = 1.5;

  private static final double STANDARD_ERROR = 0.03;

  private final List<Participant> participants = new ArrayList<>();
  private final Map<ConfiguredEngine, Measurement> outcomes = new LinkedHashMap<>();
  private final List<ForkHandle> spinning = new ArrayList<>();
  private final SamplingPlan sampling;
  private final boolean furtherTurns;
  private final Random random;
  private final boolean alone;
  private int cycles;

  /** One fork, and how its turns have gone. */
  private static final class Participant {
    final ForkHandle fork;

    final List<Double> samples = new ArrayList<>();
    double busySeconds;
    int busyTurnsInARow;

    Participant(ForkHandle fork, Measurement.Ready ready) {
      this.fork = fork;

      busyTurnsInARow = ready.quiet() ? 0 : 1;
    }

    /** CPU time before the first turn is ignored: the other forks were only warming up. */
    void record(Measurement.Turn turn) {
      busySeconds += samples.isEmpty() ? 0 : turn.busySeconds();
      busyTurnsInARow = turn.quiet() ? 0 : busyTurnsInARow + 1;
      samples.add(turn.seconds());
    }

    boolean spins() {
      return busyTurnsInARow > 1
          || busySeconds > BUSY_SECONDS + BUSY_SECONDS_PER_TURN * samples.size();
    }
  }

  /**
   * Starts with no fork.
   *
   * @param furtherTurns whether forks with close times may take further turns
   * @param alone whether there is one fork, which may keep cores busy between its turns
   */
  Turns(SamplingPlan sampling, boolean furtherTurns, Random random, boolean alone) {
    this.sampling = sampling;
    this.furtherTurns = furtherTurns;
    this.random = random;
    this.alone = alone;
  }

  /** Has a fork warm up. It takes part unless it declines or fails. */
  void enter(ForkHandle fork, ForkTask.Begin begin) {
    Measurement answer = fork.call(begin);
    if (answer instanceof Measurement.Ready ready) {
      participants.add(new Participant(fork, ready));
    } else {
      outcomes.put(fork.engine(), answer);
    }
  }

  /** Takes all turns, and returns what became of each fork but the {@link #spinning} ones. */
  Map<ConfiguredEngine, Measurement> run() {
    int attempts = 0;
    boolean steady = false;
    while (!steady) {
      if (takeAll()) {
        attempts++;
        steady =
            attempts == MOST_ATTEMPTS
                || !hasSpedUp(participants.stream().map(one -> one.samples).toList());
      }
    }
    String group = UUID.randomUUID().toString().substring(0, 8);
    participants.forEach(
        participant ->
            outcomes.put(
                participant.fork.engine(), participant.fork.call(new ForkTask.End(group))));
    return outcomes;
  }

  /** Returns the forks that were ended because they kept cores busy during the others' turns. */
  List<ForkHandle> spinning() {
    return spinning;
  }

  /** Returns false if a fork disturbed the others, whose samples must then be taken again. */
  private boolean takeAll() {
    for (Participant participant : participants) {
      participant.samples.clear();
      participant.busySeconds = 0;
    }
    List<Participant> order = new ArrayList<>(participants);
    for (int cycle = 0; !order.isEmpty(); cycle++) {
      if (!takeCycle(order, cycle)) {
        return false;
      }
      order.retainAll(participants);
      order.retainAll(order.stream().filter(one -> wantsAnother(one, order)).toList());
    }
    return true;
  }

  /** A fork goes on while one with a close time has turns left, or their ratio is imprecise. */
  private boolean wantsAnother(Participant one, List<Participant> active) {
    int taken = one.samples.size();
    if (taken < turns(one)) {
      return true;
    }
    return furtherTurns
        && taken < (int) (turns(one) * sampling.furtherTurns())
        && active.stream().anyMatch(other -> other != one && needEachOther(one, other));
  }

  /** Goes by the fastest turn so far, since noise only makes a turn longer. */
  private int turns(Participant participant) {
    return sampling.turnsFor(Collections.min(participant.samples));
  }

  private boolean needEachOther(Participant one, Participant other) {
    int taken = one.samples.size();
    var logs =
        new DescriptiveStatistics(Timing.Fork.logRatios(other.samples, one.samples).toArray());
    return Math.abs(logs.getMean()) < Math.log(CLOSE_FACTOR)
        && (taken < turns(other) || logs.getVariance() > STANDARD_ERROR * STANDARD_ERROR * taken);
  }

  private boolean takeCycle(List<Participant> order, int cycle) {
    if (cycle % 2 == 0) {
      Collections.shuffle(order, random);
    } else {
      Collections.reverse(order);
    }
    cycles++;
    for (Participant participant : order) {
      if (participants.contains(participant) && !take(participant)) {
        return false;
      }
    }
    return true;
  }

  private boolean take(Participant participant) {
    Measurement answer =
        participant.fork.call(new ForkTask.TakeTurn(cycles, participant.samples.isEmpty(), alone));
    if (!(answer instanceof Measurement.Turn turn)) {
      participants.remove(participant);
      outcomes.put(participant.fork.engine(), answer);
      return true;
    }
    participant.record(turn);
    if (alone || !participant.spins()) {
      return true;
    }
    participants.remove(participant);
    participant.fork.close();
    spinning.add(participant.fork);
    return false;
  }

  /**
   * Returns whether one fork's calls have become much faster. Code that runs only a few times in a
   * call is compiled late, and later still because it makes the calls slow. A speed-up of all
   * forks, as when another program ends, does not count.
   */
  static boolean hasSpedUp(List<List<Double>> forks) {
    double[] gains =
        forks.stream()
            .filter(samples -> samples.size() >= 4)
            .mapToDouble(Turns::gain)
            .sorted()
            .toArray();
    double shared =
        gains.length < 2 ? 1 : Math.max(1, Math.min(SPEED_UP, gains[(gains.length - 1) / 2]));
    return gains.length > 0 && gains[gains.length - 1] > SPEED_UP * shared;
  }

  private static double gain(List<Double> samples) {
    int count = samples.size();
    int window = Math.min(WINDOW, count / 2);
    return Collections.min(samples.subList(0, window))
        / Collections.max(samples.subList(count - window, count));
  }
}
