package org.crossmul.harness.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.operations.Operations;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Plan.Cell;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.reports.report.FailureSection;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Units;

/** Enters the forks' answers in the ledger, and keeps the progress in step. */
final class TimingRecorder {
  private static final String ENGINE_FAILED = "the engine failed a check";

  private final Plan plan;
  private final Ledger ledger;
  private final Progress progress;
  private final double forkSeconds;

  /** {@code forkSeconds} is about how long one fork spends on one cell. */
  TimingRecorder(Plan plan, Ledger ledger, Progress progress, double forkSeconds) {
    this.plan = plan;
    this.ledger = ledger;
    this.progress = progress;
    this.forkSeconds = forkSeconds;
  }

  /** Skips the cells of failed engines, and those default sizes that the heap has no room for. */
  void skipWhatCannotRun() {
    for (Cell cell : plan.cells()) {
      if (!ledger.needsFork(cell, plan.forks())) {
        continue;
      }
      Workload workload = cell.workload();
      // An engine's workspace may be as large again.
      double bytes = 2 * Operations.named(workload.operation()).bytesNeeded(workload.shape());
      if (ledger.hasFailed(cell.entrant(), workload.operation())) {
        end(cell, Timing.Status.SKIPPED, ENGINE_FAILED);
      } else if (!plan.request().hasOwnSizes() && bytes > cell.entrant().platform().heapBytes()) {
        end(
            cell,
            Timing.Status.SKIPPED,
            "too large: it needs a heap of "
                + Units.bytes(bytes)
                + "; start java with a larger -Xmx");
      }
    }
  }

  /** Records what became of the forks of one group on one workload. */
  void record(Workload workload, Map<Entrant, Measurement> outcomes, double limitSeconds) {
    Map<Entrant, Fork> forks = new LinkedHashMap<>();
    outcomes.forEach(
        (entrant, outcome) -> {
          Cell cell = new Cell(entrant, workload);
          if (outcome instanceof Measurement.Timed timed) {
            ledger.update(cell, timing -> timing.withDetails(timed.details()));
            forks.put(entrant, timed.fork());
          } else if (outcome instanceof Measurement.TooSlow slow) {
            ledger.update(
                cell,
                timing ->
                    timing.withDetails(
                        Map.of(Measurement.TooSlow.DETAIL, Units.figure(slow.forecastSeconds()))));
            end(cell, Timing.Status.SKIPPED, tooSlow(slow.forecastSeconds(), limitSeconds));
          } else if (outcome instanceof Measurement.Refused refused) {
            end(cell, Timing.Status.SKIPPED, refused.reason());
          } else {
            fail(cell, (Measurement.Failed) outcome);
          }
        });
    addForks(workload, forks);
  }

  /**
   * Where only some engines were timed again, the machine's drift since would move their times and
   * not the others'. What all of the group share is that drift, so it is taken out.
   */
  private void addForks(Workload workload, Map<Entrant, Fork> forks) {
    Function<Entrant, Timing> soFar = entrant -> ledger.timing(new Cell(entrant, workload));
    boolean further =
        forks.keySet().stream()
            .allMatch(entrant -> soFar.apply(entrant).forks().size() >= plan.forks());
    long timed =
        plan.cells().stream()
            .filter(cell -> cell.workload().equals(workload) && ledger.timing(cell).ok())
            .count();
    boolean onlySome = further && forks.size() > 1 && forks.size() < timed;
    double drift =
        Math.exp(
            forks.entrySet().stream()
                .mapToDouble(
                    fork ->
                        Math.log(fork.getValue().seconds() / soFar.apply(fork.getKey()).seconds()))
                .average()
                .orElse(0));
    forks.forEach(
        (entrant, fork) -> {
          ledger.update(
              new Cell(entrant, workload),
              timing -> timing.withFork(onlySome ? fork.withDrift(drift) : fork));
          progress.advance(further ? 0 : forkSeconds);
        });
  }

  /** Records an audit of an engine's timed cells. If it failed, none of them keeps its figure. */
  void recordAudit(List<Cell> timed, Measurement outcome) {
    if (outcome instanceof Measurement.Audited audited) {
      ledger.update(timed.get(timed.size() - 1), timing -> timing.withDetails(audited.details()));
    } else if (outcome instanceof Measurement.Failed failed) {
      timed.forEach(cell -> end(cell, Timing.Status.SKIPPED, ENGINE_FAILED));
      fail(timed.get(0), failed);
    }
  }

  private String tooSlow(double seconds, double limit) {
    return "too slow: one call would take about %s, and the limit is %s; %s"
        .formatted(
            Units.seconds(seconds),
            Units.seconds(limit),
            plan.request().hasOwnSizes() ? "raise --timeout" : "name the size with --sizes");
  }

  private void fail(Cell cell, Measurement.Failed failed) {
    Termination ended = failed.termination();
    boolean hung = ended != null && ended.cause() == Cause.HANG;
    end(cell, hung ? Timing.Status.TIMED_OUT : Timing.Status.FAILED, failed.reason());
    String operation = cell.workload().operation();
    String where = "timing size " + cell.workload().shape();
    Failure failure = new Failure(where, null, null, null, null, failed.stack(), null);
    Check check =
        new Check(
            FailureSection.TIMED_CALL,
            "each timed call",
            "",
            Check.Status.FAILED,
            1,
            failed.reason(),
            failure);
    ledger.fail(cell.entrant(), operation, check, ended);
    progress.line(Sweep.subject(cell.entrant(), operation) + " failed while it was timed");
    skipWhatCannotRun();
  }

  private void end(Cell cell, Timing.Status status, String reason) {
    if (ledger.needsFork(cell, plan.forks())) {
      progress.drop((plan.forks() - ledger.timing(cell).forks().size()) * forkSeconds);
    }
    ledger.update(cell, timing -> timing.withStatus(status, reason));
  }
}
