package org.crossmul.harness.run;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Plan.Cell;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.timing.ForkTask;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.timing.Profiler;
import org.crossmul.harness.timing.SamplingPlan;
import org.crossmul.harness.worker.Workers;

/** Times a plan's cells, one operation and thread count after the other. */
final class TimeStage {
  private static final double PROFILED_CALL_SECONDS = 0.25;

  private final Plan plan;
  private final Ledger ledger;
  private final Workers workers;
  private final Calibration calibration;
  private final Progress progress;
  private final Checkpoint checkpoint;

  TimeStage(
      Plan plan,
      Ledger ledger,
      Workers workers,
      Calibration calibration,
      Progress progress,
      Checkpoint checkpoint) {
    this.plan = plan;
    this.ledger = ledger;
    this.workers = workers;
    this.calibration = calibration;
    this.progress = progress;
    this.checkpoint = checkpoint;
  }

  static double likelySeconds(Plan plan, Ledger ledger) {
    SamplingPlan sampling = sampling(plan);
    long forks =
        IntStream.rangeClosed(1, plan.forks())
            .mapToLong(fork -> plan.cells().stream().filter(c -> ledger.needsFork(c, fork)).count())
            .sum();
    return forks * sampling.likelySeconds()
        + (plan.hasOwnForks()
            ? 0
            : Plan.grouped(plan.cells(), Cell::series).size() * sampling.furtherSeconds());
  }

  private static SamplingPlan sampling(Plan plan) {
    return SamplingPlan.of(
        plan.request().effort(), Plan.grouped(plan.cells(), Cell::entrant).size());
  }

  /** {@code verifySeconds} is the time that the run has spent on verification. */
  void run(long seed, double verifySeconds) {
    SamplingPlan sampling = sampling(plan);
    var recorder = new TimingRecorder(plan, ledger, progress, sampling.likelySeconds());
    recorder.skipWhatCannotRun();
    Map<String, List<Cell>> bySeries = Plan.grouped(plan.cells(), Cell::series);
    for (List<Cell> cells : bySeries.values()) {
      var series =
          new ForkGroup.Series(
              cells.get(0).workload(), plan.request().input().matrices(), sampling, seed, workers);
      var rounds =
          new Rounds(
              cells,
              series,
              plan,
              ledger,
              recorder,
              calibration,
              progress,
              checkpoint,
              verifySeconds / bySeries.size());
      rounds.runPlanned();
      if (!plan.hasOwnForks()) {
        rounds.runFurther();
      }
      if (plan.request().timing().filter(Request.Timing::profile).isPresent()) {
        Plan.grouped(cells, Cell::entrant).values().forEach(own -> profile(own, series));
      }
    }
  }

  /** Profiles an engine's largest workload that has short calls, in a JVM that is not timed. */
  private void profile(List<Cell> cells, ForkGroup.Series series) {
    Entrant entrant = cells.get(0).entrant();
    List<Cell> timed = cells.stream().filter(cell -> ledger.timing(cell).ok()).toList();
    if (timed.isEmpty() || ledger.hasFailed(entrant, series.like().operation())) {
      return;
    }
    Cell cell =
        timed.stream()
            .filter(c -> ledger.timing(c).seconds() < PROFILED_CALL_SECONDS)
            .max(comparing(c -> c.workload().shape()))
            .orElse(timed.get(0));
    progress.doing("profiling " + entrant.name());
    try (ForkHandle fork = series.fork(entrant, Profiler.prepare(entrant.platform().jvm()), 0)) {
      Measurement answer = fork.call(new ForkTask.TakeProfile(cell.workload()));
      if (answer instanceof Measurement.Profiled profiled) {
        ledger.update(cell, timing -> timing.withProfile(profiled.profile()));
        checkpoint.save();
      } else {
        progress.line(
            "warning: "
                + entrant.name()
                + " has no profile: "
                + (answer instanceof Measurement.Failed failed
                    ? failed.reason()
                    : ((Measurement.Refused) answer).reason()));
      }
    }
  }
}
