package org.crossmul.harness.run;

import java.io.Serializable;
import java.util.Optional;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.operation.GivenMatrices;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Run.Effort;
import org.jspecify.annotations.Nullable;

/** Verifies one implementation in one operation. What it finds comes back as events. */
record VerifyTask(
    String name,
    EngineRef ref,
    String operation,
    int threads,
    Effort effort,
    long seed,
    double timeoutSeconds,
    GivenMatrices given,
    @Nullable String onlyCase,
    String replayCommand)
    implements Task<Boolean> {

  /** Returns the task that runs one case alone, as its replay command does. */
  VerifyTask replaying(String caseText) {
    return new VerifyTask(
        name,
        ref,
        operation,
        threads,
        effort,
        seed,
        timeoutSeconds,
        given,
        caseText,
        replayCommand);
  }

  @Override
  public Boolean run(WorkerContext context) {
    Implementation implementation =
        context.heartbeat().settingUp(() -> ref.load(context.plugins(), threads));
    VerifyContext verification =
        new VerifyContext(
            name,
            effort,
            seed,
            timeoutSeconds,
            given.read(),
            Optional.ofNullable(onlyCase),
            replayCommand,
            context.heartbeat(),
            event -> emit(event, context));
    Variant variant = Catalog.variant(operation);
    variant
        .refusal(implementation)
        .map(why -> new Check(operation, "every check", "", Check.Status.LEFT_OUT, 0, why, null))
        .ifPresentOrElse(verification::report, () -> variant.verify(implementation, verification));
    return true;
  }

  /** A check that fails for a missing library or a full disk says nothing of the engine. */
  private static void emit(Serializable event, WorkerContext context) {
    if (event instanceof Check check && check.failure() != null) {
      Optional<String> outside =
          context.plugins().outsideCause(check.message() + "\n" + check.failure().stack());
      if (outside.isPresent()) {
        throw new UsageException(outside.get());
      }
    }
    context.emit(event);
  }
}
