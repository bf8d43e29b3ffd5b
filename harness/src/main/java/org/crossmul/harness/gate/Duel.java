package org.crossmul.harness.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;

/** Times two builds of one engine on one operation, in pairs of forks that take turns. */
final class Duel {
  private final Entrant base;
  private final Entrant next;
  private final List<Contest> contests;
  private final PairedRule rule;
  private final List<String> failures = new ArrayList<>();
  private int rounds;

  /** Set once a fork has kept a core busy between its turns, which spoils the other's times. */
  private boolean restless;

  /** One workload, and the pairs of forks so far. */
  private static final class Contest {
    final Workload workload;
    final double threshold;
    final List<Fork> base = new ArrayList<>();
    final List<Fork> next = new ArrayList<>();
    boolean open = true;
    String remark = "";

    Contest(Workload workload, double threshold) {
      this.workload = workload;
      this.threshold = threshold;
    }

    /** The longest time of a call in any fork so far; infinity before the first. */
    double seenSeconds() {
      return Stream.concat(base.stream(), next.stream())
          .mapToDouble(Fork::seconds)
          .max()
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  /** The workloads must share their operation and thread count, and the entrants differ in name. */
  Duel(
      Entrant base,
      Entrant next,
      List<Workload> workloads,
      Thresholds thresholds,
      PairedRule rule) {
    this.base = base;
    this.next = next;
    this.rule = rule;
    contests =
        workloads.stream()
            .map(w -> new Contest(w, thresholds.of(next.profile().engine(), w.operation())))
            .toList();
  }

  boolean isOpen() {
    return contests.stream().anyMatch(contest -> contest.open);
  }

  /** Adds one pair of new forks to each workload that is still open. */
  void round(Request request, Workers workers, Progress progress) {
    rounds++;
    progress.doing("timing " + next.name() + ", pair " + rounds);
    try (Pair pair = new Pair(base, next, rounds % 2 == 1, request, workers)) {
      contests.stream().filter(contest -> contest.open).forEach(contest -> time(contest, pair));
    }
  }

  private void time(Contest contest, Pair pair) {
    try {
      Pair.Times times = times(contest, pair);
      contest.base.add(times.base());
      contest.next.add(times.next());
      contest.open = !rule.isSettled(contest.base, contest.next, contest.threshold);
    } catch (Pair.Untimed e) {
      pair.close();
      contest.open = false;
      contest.remark = String.valueOf(e.getMessage());
      if (e.isRegression) {
        failures.add(next.name() + " at size " + contest.workload.shape() + " " + e.problem);
      }
    }
  }

  private Pair.Times times(Contest contest, Pair pair) throws Pair.Untimed {
    if (!restless) {
      Optional<Pair.Times> inTurns = pair.inTurns(contest.workload, contest.seenSeconds());
      if (inTurns.isPresent()) {
        return inTurns.get();
      }
      restless = true;
    }
    return pair.apart(contest.workload);
  }

  List<String> failures() {
    return failures;
  }

  Stream<Row> rows() {
    return contests.stream().map(this::row);
  }

  private Row row(Contest c) {
    Optional<Change> change =
        c.base.isEmpty() ? Optional.empty() : Optional.of(rule.change(c.base, c.next, c.threshold));
    boolean unclear =
        change.isEmpty() || change.get().reading(c.threshold) == Change.Reading.INCONCLUSIVE;
    String remark = c.open && unclear ? "the time ran out; raise --budget" : c.remark;
    return new Row(next.name(), c.workload, c.base, c.next, change, c.threshold, remark);
  }
}
