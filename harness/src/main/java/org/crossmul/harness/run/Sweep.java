package org.crossmul.harness.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.console.Terminal;
import org.crossmul.harness.operations.Operation;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.roster.Profile;
import org.crossmul.harness.worker.Cancelled;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.analysis.SpeedLimit;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.jspecify.annotations.Nullable;

/** One run of a plan, from its first check to its last timing. */
public final class Sweep {
  private final Plan plan;
  private final Provenance provenance;
  private final Ledger ledger;
  private final long startNanos = System.nanoTime();
  private String id = UUID.randomUUID().toString();
  private Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  private @Nullable Long timingSeed;
  private double earlierSeconds;
  private boolean readsYardstick = true;

  /** Which program ran which command on which source code. */
  public record Provenance(String version, String command, Run.@Nullable Revision revision) {}

  public Sweep(Plan plan, Provenance provenance) {
    this.plan = plan;
    this.provenance = provenance;
    this.ledger = new Ledger(plan);
    timingSeed = plan.request().timing().map(Request.Timing::seed).orElse(null);
  }

  /** Continues an earlier run of the same plan: what it finished is not done again. */
  public void resume(Results earlier) {
    ledger.resume(earlier);
    id = earlier.run().id();
    if (earlier.run().timingSeed() != null) {
      timingSeed = earlier.run().timingSeed();
    }
    started = earlier.run().started();
    earlierSeconds = earlier.run().elapsedSeconds();
  }

  /** Leaves out the closing reading of the yardstick, for results that are not kept. */
  public Sweep withoutYardstick() {
    readsYardstick = false;
    return this;
  }

  /**
   * Runs the plan. If the user stops it, the results are marked as not completed.
   *
   * @param save is given the results so far after every step
   */
  public Results run(Workers workers, Terminal terminal, Consumer<Results> save) {
    plan.entrants().forEach(this::failIfDefective);
    var checkpoint = new Checkpoint(() -> results(false), save);
    checkpoint.save();
    VerifyStage verifying = new VerifyStage(plan, ledger);
    double likely = verifying.likelySeconds() + TimeStage.likelySeconds(plan, ledger);
    try (Progress progress = new Progress(terminal, likely);
        Calibration calibration = new Calibration(plan.roster().platforms(), ledger, workers)) {
      verifying.run(workers, progress, checkpoint::save);
      if (timingSeed != null) {
        new TimeStage(plan, ledger, workers, calibration, progress, checkpoint)
            .run(timingSeed, (System.nanoTime() - startNanos) / 1e9);
      }
      if (readsYardstick) {
        calibration.read();
      }
      if (plan.request().strict()) {
        failImplausibleSpeeds();
      }
      return results(true);
    } catch (Cancelled e) {
      return results(false);
    }
  }

  /** Every report warns of a speed beyond the peak; in a strict run a warning fails. */
  private void failImplausibleSpeeds() {
    Results soFar = results(false);
    for (Entrant entrant : plan.entrants()) {
      SpeedLimit.warning(soFar, entrant.profile().engine())
          .map(
              why ->
                  new Check(
                      "speed-limit",
                      "the speed is within the peak",
                      "",
                      Check.Status.WARNED,
                      1,
                      why,
                      null))
          .ifPresent(check -> ledger.fail(entrant, Results.MULTIPLY, check, null));
    }
  }

  private void failIfDefective(Entrant entrant) {
    Profile.Defect defect = entrant.profile().defect();
    for (Operation operation : plan.request().operations()) {
      if (defect != null && !ledger.hasVerdict(new Plan.Exam(entrant, operation.name()))) {
        String title = "the engine can be set up as asked";
        Check check =
            new Check("set-up", title, "", Check.Status.FAILED, 1, defect.message(), null);
        ledger.fail(entrant, operation.name(), check, defect.termination());
      }
    }
  }

  private Results results(boolean completed) {
    Request request = plan.request();
    return ledger.results(
        new Run(
            id,
            provenance.version(),
            provenance.command(),
            started,
            earlierSeconds + (System.nanoTime() - startNanos) / 1e9,
            completed,
            request.seed(),
            request.effort(),
            request.strict(),
            plan.baseline().orElse(null),
            plan.fingerprint(),
            plan.shard().toRecord().orElse(null),
            provenance.revision(),
            request.input().isEmpty()
                ? null
                : new Run.Input(request.input().files(), ledger.productNorm()),
            List.of(),
            timingSeed));
  }

  /** Names an engine in an operation, for a line of progress. */
  static String subject(Entrant entrant, String operation) {
    return operation.equals(Results.MULTIPLY)
        ? entrant.name()
        : operation + " on " + entrant.name();
  }
}
