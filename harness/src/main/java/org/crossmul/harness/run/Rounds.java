package org.crossmul.harness.run;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.operations.Operations;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Plan.Cell;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Ranking;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/** Times the cells of one operation and thread count. Each round gives its engines new forks. */
final class Rounds {
  /** The least memory to set aside for each fork that is alive. */
  private static final double FORK_BYTES = 1L << 30;

  /** No cell gets more forks than this, unless it was planned to. */
  private static final int MOST_FORKS = 12;

  /** The share of a round that has passed by the time its forks have started. */
  private static final double START_SHARE = 0.3;

  private final List<Cell> cells;
  private final ForkGroup.Series series;
  private final Plan plan;
  private final Ledger ledger;
  private final TimingRecorder recorder;
  private final Calibration calibration;
  private final Progress progress;
  private final Checkpoint checkpoint;
  private final Set<Entrant> audited = new HashSet<>();
  private final long created = System.nanoTime();

  /** The time that these rounds aim to end within. */
  private final double allowedSeconds;

  /** What one engine took, most recently, to start and on each workload. */
  private double startSeconds;

  private final Map<Workload, Double> cellSeconds = new HashMap<>();

  /** {@code verifySeconds} is this series' share of the time that verification took. */
  Rounds(
      List<Cell> cells,
      ForkGroup.Series series,
      Plan plan,
      Ledger ledger,
      TimingRecorder recorder,
      Calibration calibration,
      Progress progress,
      Checkpoint checkpoint,
      double verifySeconds) {
    allowedSeconds = series.plan().seriesSeconds() - verifySeconds;
    this.cells = cells;
    this.series = series;
    this.plan = plan;
    this.ledger = ledger;
    this.recorder = recorder;
    this.calibration = calibration;
    this.progress = progress;
    this.checkpoint = checkpoint;
  }

  /** Gives every cell its planned forks, and audits every engine in the first of them. */
  void runPlanned() {
    for (int round = 1; round <= plan.forks(); round++) {
      int number = round;
      List<Cell> due = cells.stream().filter(cell -> ledger.needsFork(cell, number)).toList();
      run(due, round, "round " + round + " of " + plan.forks());
    }
    // A resumed run may have been stopped between an engine's last turn and its audit.
    for (Entrant entrant : Plan.grouped(cells, Cell::entrant).keySet()) {
      if (!audited.contains(entrant) && !timed(entrant).isEmpty()) {
        try (ForkGroup group = new ForkGroup(List.of(entrant), List.of(), series, 0)) {
          audit(entrant, group);
        }
      }
    }
  }

  /** Gives further forks to the engines that cannot yet be told apart, while the time lasts. */
  void runFurther() {
    double seconds =
        Math.min(series.plan().furtherSeconds(), allowedSeconds - secondsSince(created));
    long start = System.nanoTime();
    int done = cells.stream().mapToInt(this::forks).max().orElse(0);
    for (int round = done + 1; round <= MOST_FORKS; round++) {
      long roundStart = System.nanoTime();
      List<Cell> due = worthAnotherFork(seconds - secondsSince(start));
      if (due.isEmpty()) {
        break;
      }
      run(
          due,
          round,
          "further round for " + Text.count(Plan.grouped(due, Cell::entrant).size(), "engine"));
      progress.advance(secondsSince(roundStart));
    }
    progress.drop(Math.max(0, series.plan().furtherSeconds() - secondsSince(start)));
  }

  /** Where the time does not suffice for all, it goes to those that contend for first place. */
  private List<Cell> worthAnotherFork(double seconds) {
    var analysis = new Analysis(checkpoint.soFar().get());
    List<Cell> unclear = unclear(analysis);
    List<Cell> all = affordable(unclear, seconds);
    List<Cell> leaders =
        affordable(
            unclear.stream().filter(cell -> isTiedForFirst(cell, analysis)).toList(), seconds);
    return all.size() == unclear.size() || leaders.isEmpty() ? all : leaders;
  }

  private static boolean isTiedForFirst(Cell cell, Analysis analysis) {
    List<String> leaders = ranking(cell, analysis).leaders();
    return leaders.size() > 1 && leaders.contains(cell.entrant().name());
  }

  private static Ranking ranking(Cell cell, Analysis analysis) {
    return analysis.sweep(cell.workload()).orElseThrow().ranking(cell.workload().shape());
  }

  /**
   * Returns the cells that have one fork, and so no measured scatter, or a rival that is too close
   * to call. A spinning engine is timed alone, where further forks would show only the machine's
   * drift.
   */
  private List<Cell> unclear(Analysis analysis) {
    Predicate<Cell> close =
        cell ->
            !series.spinning().contains(cell.entrant())
                && ranking(cell, analysis).unclear().contains(cell.entrant().name());
    return cells.stream()
        .filter(cell -> ledger.needsFork(cell, Integer.MAX_VALUE))
        .filter(cell -> forks(cell) < 2 || close.test(cell))
        .toList();
  }

  private int forks(Cell cell) {
    return ledger.timing(cell).forks().size();
  }

  /**
   * Takes whole workloads for as long as they fit in the time: those with the fewest forks first,
   * and of those the largest, which heads the report.
   */
  private List<Cell> affordable(List<Cell> wanted, double seconds) {
    List<List<Cell>> workloads = new ArrayList<>(Plan.grouped(wanted, Cell::workload).values());
    Collections.reverse(workloads);
    workloads.sort(
        comparingInt(rivals -> rivals.stream().mapToInt(this::forks).min().orElseThrow()));
    Set<Cell> chosen = new HashSet<>();
    for (List<Cell> rivals : workloads) {
      List<Cell> with = Stream.concat(chosen.stream(), rivals.stream()).toList();
      double likely =
          startSeconds * Plan.grouped(with, Cell::entrant).size()
              + with.stream()
                  .mapToDouble(
                      cell ->
                          cellSeconds.getOrDefault(cell.workload(), series.plan().likelySeconds()))
                  .sum();
      if (likely <= seconds) {
        chosen.addAll(rivals);
      }
    }
    return wanted.stream().filter(chosen::contains).toList();
  }

  private void run(List<Cell> due, int round, String title) {
    if (due.isEmpty()) {
      return;
    }
    Workload like = series.like();
    progress.line(
        "timing %s on %s, %s (%s left)"
            .formatted(
                like.operation(),
                Text.count(like.threads(), "thread"),
                title,
                progress.timeLeft()));
    List<Entrant> entrants = new ArrayList<>(Plan.grouped(due, Cell::entrant).keySet());
    // Where they do not all fit in memory, the engines meet others in each round.
    Collections.rotate(entrants, (1 - round) * Math.max(1, entrants.size() / plan.forks()));
    double bytes =
        due.stream()
            .mapToDouble(
                cell -> 2 * Operations.named(like.operation()).bytesNeeded(cell.workload().shape()))
            .max()
            .orElseThrow();
    int together =
        (int)
            Math.max(
                2,
                entrants.get(0).platform().environment().memoryBytes()
                    / Math.max(FORK_BYTES, bytes));
    int groups = (entrants.size() + together - 1) / together;
    for (int i = 0; i < groups; i++) {
      runGroup(
          entrants.subList(i * entrants.size() / groups, (i + 1) * entrants.size() / groups),
          due,
          round);
    }
  }

  private void runGroup(List<Entrant> entrants, List<Cell> due, int round) {
    progress.doing("starting forks");
    long start = System.nanoTime();
    try (ForkGroup group =
        new ForkGroup(
            entrants, List.copyOf(Plan.grouped(due, Cell::workload).keySet()), series, round)) {
      startSeconds = secondsSince(start) / entrants.size();
      for (List<Cell> atWorkload : Plan.grouped(due, Cell::workload).values()) {
        time(
            atWorkload.stream()
                .filter(cell -> entrants.contains(cell.entrant()) && ledger.needsFork(cell, round))
                .toList(),
            group);
      }
      entrants.stream()
          .filter(entrant -> !audited.contains(entrant) && !timed(entrant).isEmpty())
          .forEach(entrant -> audit(entrant, group));
    }
  }

  private void time(List<Cell> rivals, ForkGroup group) {
    if (rivals.isEmpty()) {
      return;
    }
    long start = System.nanoTime();
    Workload workload = rivals.get(0).workload();
    progress.doing("timing " + workload.operation() + " at " + workload.shape());
    calibration.read();
    Map<Entrant, Double> seen = new HashMap<>();
    for (Cell cell : rivals) {
      Timing timing = ledger.timing(cell);
      seen.put(cell.entrant(), timing.ok() ? timing.seconds() : Double.POSITIVE_INFINITY);
    }
    recorder.record(workload, group.time(workload, seen, callLimit(), isOnSchedule()), callLimit());
    checkpoint.save();
    cellSeconds.put(workload, secondsSince(start) / rivals.size());
  }

  /**
   * Returns whether the planned forks, and a second one of each cell, are likely to end in time.
   */
  private boolean isOnSchedule() {
    int wanted = Math.max(2, plan.forks());
    double done =
        cells.stream()
            .mapToDouble(cell -> ledger.needsFork(cell, wanted) ? forks(cell) : wanted)
            .average()
            .orElseThrow();
    return secondsSince(created) < allowedSeconds * Math.min(1, (done + START_SHARE) / wanted);
  }

  private void audit(Entrant entrant, ForkGroup group) {
    progress.doing("checking that the work of " + entrant.name() + " was timed");
    List<Cell> timed = timed(entrant);
    recorder.recordAudit(timed, group.audit(entrant, timed.stream().map(ledger::timing).toList()));
    audited.add(entrant);
    checkpoint.save();
  }

  private List<Cell> timed(Entrant entrant) {
    return cells.stream()
        .filter(
            cell ->
                cell.entrant().equals(entrant)
                    && ledger.timing(cell).ok()
                    && !ledger.hasFailed(entrant, series.like().operation()))
        .toList();
  }

  /**
   * The longest call to start. Half of the timeout leaves room for a forecast that is too low; the
   * default sizes have a tighter limit, which keeps a default run to minutes.
   */
  private double callLimit() {
    double byTimeout = series.workers().timeout().toMillis() / 2e3;
    return plan.request().hasOwnSizes()
        ? byTimeout
        : Math.min(byTimeout, series.plan().callSeconds());
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
