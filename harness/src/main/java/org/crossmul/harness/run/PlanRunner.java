package org.crossmul.harness.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.EngineInfo;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.worker.Cancelled;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.analysis.SpeedLimit;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.jspecify.annotations.Nullable;

/** One run of a plan, from its first check to its last timing. */
public final class PlanRunner {
  private final RunPlan plan;
  private final Provenance provenance;
  private final ResultsBuilder builder;
  private final long startNanos = System.nanoTime();
  private String id = UUID.randomUUID().toString();
  private Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  private @Nullable Long timingSeed;
  private double earlierSeconds;
  private boolean readsYardstick = true;

  /** Which program ran which command on which source code. */
  public record Provenance(String version, String command, Run.@Nullable Revision revision) {}

  public PlanRunner(RunPlan plan, Provenance provenance) {
    this.plan = plan;
    this.provenance = provenance;
    this.builder = new ResultsBuilder(plan);
    timingSeed = plan.request().timing().map(Request.Timing::seed).orElse(null);
  }

  /** Continues an earlier run of the same plan: what it finished is not done again. */
  public void resume(Results earlier) {
    builder.resume(earlier);
    id = earlier.run().id();
    if (earlier.run().timingSeed() != null) {
      timingSeed = earlier.run().timingSeed();
    }
    started = earlier.run().started();
    earlierSeconds = earlier.run().elapsedSeconds();
  }

  /** Leaves out the closing reading of the yardstick, for results that are not kept. */
  public PlanRunner withoutYardstick() {
    readsYardstick = false;
    return this;
  }

  /**
   * Runs the plan. If the user stops it, the results are marked as not completed.
   *
   * @param save is given the results so far after every step
   */
  public Results run(Workers workers, Console console, Consumer<Results> save) {
    plan.engines().forEach(this::failIfDefective);
    save.accept(snapshot(false));
    double likely =
        VerifyStage.likelySeconds(plan, builder) + TimeStage.likelySeconds(plan, builder);
    try (ProgressBar progress = new ProgressBar(console, likely);
        Calibration calibration = new Calibration(plan.engineSet(), builder, workers)) {
      var run =
          new RunContext(
              plan, builder, workers, calibration, progress, () -> snapshot(false), save);
      new VerifyStage(run).run();
      if (timingSeed != null) {
        TimeStage.run(run, timingSeed, (System.nanoTime() - startNanos) / 1e9);
      }
      if (readsYardstick) {
        calibration.read();
      }
      if (plan.request().strict()) {
        failImplausibleSpeeds();
      }
      return snapshot(true);
    } catch (Cancelled e) {
      return snapshot(false);
    }
  }

  /** Every report warns of a speed beyond the peak; in a strict run a warning fails. */
  private void failImplausibleSpeeds() {
    Results soFar = snapshot(false);
    for (ConfiguredEngine engine : plan.engines()) {
      Optional<String> why = SpeedLimit.warning(soFar, engine.toRecord());
      if (why.isPresent()) {
        String title = "the speed is within the peak";
        Check check = new Check("speed-limit", title, "", Check.Status.WARNED, 1, why.get(), null);
        builder.fail(engine, engine.product(), check, null);
      }
    }
  }

  private void failIfDefective(ConfiguredEngine engine) {
    EngineInfo.Defect defect = engine.info().defect();
    for (Variant variant : plan.request().variants()) {
      if (defect != null
          && variant.type() == engine.type()
          && !builder.hasVerdict(new RunPlan.VerifyJob(engine, variant.name()))) {
        String title = "the engine can be set up as asked";
        Check check =
            new Check("set-up", title, "", Check.Status.FAILED, 1, defect.message(), null);
        builder.fail(engine, variant.name(), check, defect.termination());
      }
    }
  }

  private Results snapshot(boolean completed) {
    Request request = plan.request();
    return builder.build(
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
                : new Run.Input(request.input().files(), builder.productNorm()),
            plan.refusals().stream().map(why -> why + ", so it is left out of them.").toList(),
            timingSeed));
  }

  /** Names an engine in an operation, for a line of progress. */
  static String subject(ConfiguredEngine engine, String operation) {
    return Results.isProduct(operation) ? engine.label() : operation + " on " + engine.name();
  }
}
