package org.crossmul.harness.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Plan.Cell;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Pace;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Units;
import org.jspecify.annotations.Nullable;

/** Times a plan's cells in rounds. Each round gives every engine one new fork. */
final class TimeStage {
  /** The memory to set aside for each fork that is alive. */
  private static final long FORK_BYTES = 1L << 30;

  private final Plan plan;
  private final Ledger ledger;
  private final Workers workers;
  private final Calibration calibration;
  private final Progress progress;
  private final Runnable save;

  TimeStage(
      Plan plan,
      Ledger ledger,
      Workers workers,
      Calibration calibration,
      Progress progress,
      Runnable save) {
    this.plan = plan;
    this.ledger = ledger;
    this.workers = workers;
    this.calibration = calibration;
    this.progress = progress;
    this.save = save;
  }

  static double likelySeconds(Plan plan, Ledger ledger) {
    return IntStream.rangeClosed(1, plan.forks())
            .mapToLong(fork -> plan.cells().stream().filter(c -> ledger.needsFork(c, fork)).count())
            .sum()
        * likelyForkSeconds(plan);
  }

  private static double likelyForkSeconds(Plan plan) {
    Pace pace = Pace.of(plan.request().effort());
    return 0.4 + (pace.samples() + 1) * pace.sampleSeconds();
  }

  void run() {
    skipFailedEngines();
    for (List<Cell> cells : Plan.grouped(plan.cells(), Cell::series).values()) {
      for (int round = 1; round <= plan.forks(); round++) {
        runRound(cells, round);
      }
    }
  }

  private void runRound(List<Cell> series, int round) {
    List<Cell> cells = series.stream().filter(cell -> ledger.needsFork(cell, round)).toList();
    if (cells.isEmpty()) {
      return;
    }
    Workload first = cells.get(0).workload();
    progress.line(
        "timing %s on %s, round %s of %s (%s left)"
            .formatted(
                first.operation(),
                first.threads() == 1 ? "1 thread" : first.threads() + " threads",
                round,
                plan.forks(),
                progress.timeLeft()));
    List<Entrant> entrants = new ArrayList<>(Plan.grouped(cells, Cell::entrant).keySet());
    // No engine always runs first, or always after the same one.
    Collections.rotate(entrants, (1 - round) * Math.max(1, entrants.size() / plan.forks()));
    long memory = entrants.get(0).platform().environment().memoryBytes();
    int together = (int) Math.max(2, memory / FORK_BYTES);
    for (int from = 0; from < entrants.size(); from += together) {
      runCrew(entrants.subList(from, Math.min(entrants.size(), from + together)), cells, round);
    }
  }

  private void runCrew(List<Entrant> entrants, List<Cell> cells, int round) {
    Workload first = cells.get(0).workload();
    progress.doing("starting forks");
    Pace pace = Pace.of(plan.request().effort());
    try (Crew crew = new Crew(entrants, plan.request(), first, pace, workers)) {
      for (var atWorkload : Plan.grouped(cells, Cell::workload).entrySet()) {
        calibration.read();
        for (Entrant entrant : entrants) {
          Cell cell = new Cell(entrant, atWorkload.getKey());
          if (atWorkload.getValue().contains(cell) && ledger.needsFork(cell, round)) {
            time(cell, crew, round);
          }
        }
      }
    }
  }

  private void time(Cell cell, Crew crew, int round) {
    Workload workload = cell.workload();
    progress.doing(
        "timing "
            + Sweep.subject(cell.entrant(), workload.operation())
            + " at "
            + workload.shape());
    // A cell that has a fork already gets all of them.
    double limit = round == 1 ? callLimit() : Double.POSITIVE_INFINITY;
    try {
      Measurement measurement = crew.time(cell.entrant(), workload, limit);
      if (measurement instanceof Measurement.Timed timed) {
        ledger.addDetails(cell, timed.details());
        ledger.addFork(cell, timed.fork());
        progress.advance(likelyForkSeconds(plan));
      } else if (measurement instanceof Measurement.TooSlow slow) {
        ledger.addDetails(
            cell, Map.of(Measurement.TooSlow.DETAIL, Units.figure(slow.forecastSeconds())));
        end(cell, Timing.Status.SKIPPED, tooSlow(slow.forecastSeconds(), limit));
      } else if (measurement instanceof Measurement.Refused refused) {
        end(cell, Timing.Status.SKIPPED, refused.reason());
      } else {
        fail(cell, "wrong result: " + ((Measurement.Wrong) measurement).fault(), List.of(), null);
      }
    } catch (WorkerFailure e) {
      fail(cell, e.reason(), e.stack(), e.termination().orElse(null));
    }
    save.run();
  }

  /**
   * The longest call to start. Half of the timeout leaves room for a forecast that is too low; the
   * default sizes have a tighter limit, which keeps a default run to minutes.
   */
  private double callLimit() {
    double byTimeout = workers.timeout().toMillis() / 2e3;
    double byEffort =
        switch (plan.request().effort()) {
          case QUICK -> 0.25;
          case DEFAULT -> 0.75;
          case THOROUGH -> 10;
        };
    return plan.request().hasOwnSizes() ? byTimeout : Math.min(byTimeout, byEffort);
  }

  private String tooSlow(double seconds, double limit) {
    return "too slow: one call would take about %s, and the limit is %s; %s"
        .formatted(
            Units.seconds(seconds),
            Units.seconds(limit),
            plan.request().hasOwnSizes() ? "raise --timeout" : "name the size with --sizes");
  }

  private void fail(Cell cell, String reason, List<String> stack, @Nullable Termination ended) {
    boolean hung = ended != null && ended.cause() == Cause.HANG;
    end(cell, hung ? Timing.Status.TIMED_OUT : Timing.Status.FAILED, reason);
    String operation = cell.workload().operation();
    String where = "timing size " + cell.workload().shape();
    Failure failure = new Failure(where, null, null, null, null, stack, null);
    Check check =
        new Check("timed-call", "each timed call", "", Check.Status.FAILED, 1, reason, failure);
    ledger.fail(cell.entrant(), operation, check, ended);
    progress.line(Sweep.subject(cell.entrant(), operation) + " failed while " + where);
    skipFailedEngines();
  }

  private void skipFailedEngines() {
    for (Cell cell : plan.cells()) {
      if (ledger.needsFork(cell, plan.forks())
          && ledger.hasFailed(cell.entrant(), cell.workload().operation())) {
        end(cell, Timing.Status.SKIPPED, "the engine failed a check");
      }
    }
  }

  private void end(Cell cell, Timing.Status status, String reason) {
    progress.drop((plan.forks() - ledger.timing(cell).forks().size()) * likelyForkSeconds(plan));
    ledger.end(cell, status, reason);
  }
}
