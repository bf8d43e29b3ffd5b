package org.crossmul.harness.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.run.Crew;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Pace;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;

/** Times two builds of one engine on one operation, in pairs of forks that take turns. */
final class Duel {
  /** Short turns, so that both builds meet the same neighbours on the machine. */
  private static final Pace TURN = new Pace(2, 0.04, 10);

  /** In this order (Thue–Morse) a steady drift adds the same to both sides. */
  private static final String TURNS = "ABBABAAB";

  /** Long calls get only the first half of the turns, once these have taken this long. */
  private static final Duration LONG_HALF = Duration.ofMillis(1500);

  private final Entrant base;
  private final Entrant next;
  private final List<Contest> contests;
  private final PairedRule rule;
  private final List<String> failures = new ArrayList<>();
  private int rounds;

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
    Workload first = contests.get(0).workload;
    progress.doing("timing " + next.name() + ", pair " + rounds);
    try (Crew crew = new Crew(List.of(base, next), request, first, TURN, workers)) {
      for (Contest contest : contests) {
        if (contest.open) {
          pair(contest, crew, workers.timeout().toMillis() / 2e3);
        }
      }
    }
  }

  private void pair(Contest contest, Crew crew, double limit) {
    List<Fork> baseTurns = new ArrayList<>();
    List<Fork> nextTurns = new ArrayList<>();
    long start = System.nanoTime();
    for (int turn = 0; turn < TURNS.length() && contest.open; turn++) {
      if (turn == TURNS.length() / 2 && System.nanoTime() - start > LONG_HALF.toNanos()) {
        break;
      }
      boolean isBase = (TURNS.charAt(turn) == 'A') == (rounds % 2 == 1);
      take(contest, crew, isBase, limit, baseTurns)
          .ifPresent((isBase ? baseTurns : nextTurns)::add);
    }
    if (contest.open) {
      contest.base.add(joined(baseTurns));
      contest.next.add(joined(nextTurns));
      contest.open = !rule.isSettled(contest.base, contest.next, contest.threshold);
    }
  }

  /** Times one turn. Without a figure the contest is over, and a fault of the new build counts. */
  private Optional<Fork> take(
      Contest contest, Crew crew, boolean isBase, double limit, List<Fork> baseTurns) {
    String problem;
    boolean fault = true;
    try {
      Measurement measurement = crew.time(isBase ? base : next, contest.workload, limit);
      if (measurement instanceof Measurement.Timed timed) {
        return Optional.of(timed.fork());
      } else if (measurement instanceof Measurement.Wrong wrong) {
        problem = "gives a wrong result: " + wrong.fault();
      } else if (measurement instanceof Measurement.TooSlow slow) {
        fault = baseTurns.stream().anyMatch(turn -> slow.isFarBeyond(turn.seconds()));
        problem = "is too slow for --timeout";
      } else {
        fault = !baseTurns.isEmpty();
        problem = "is refused: " + ((Measurement.Refused) measurement).reason();
      }
    } catch (WorkerFailure e) {
      problem = "failed: " + e.reason();
    }
    contest.open = false;
    contest.remark = (isBase ? "the base " : "the new build ") + problem;
    if (fault && !isBase) {
      failures.add(next.name() + " at size " + contest.workload.shape() + " " + problem);
    }
    return Optional.empty();
  }

  private static Fork joined(List<Fork> turns) {
    Fork last = turns.get(turns.size() - 1);
    List<Double> samples = turns.stream().flatMap(turn -> turn.samples().stream()).toList();
    return new Fork(samples, last.bytesPerCall(), last.coresUsed());
  }

  List<String> failures() {
    return failures;
  }

  Stream<Row> rows() {
    return contests.stream().map(this::row);
  }

  private Row row(Contest c) {
    Optional<Change> change =
        c.base.isEmpty() ? Optional.empty() : Optional.of(rule.change(c.base, c.next));
    boolean unclear =
        change.isEmpty() || change.get().reading(c.threshold) == Change.Reading.INCONCLUSIVE;
    String remark = c.open && unclear ? "the time ran out; raise --budget" : c.remark;
    return new Row(next.name(), c.workload, c.base, c.next, change, c.threshold, remark);
  }
}
