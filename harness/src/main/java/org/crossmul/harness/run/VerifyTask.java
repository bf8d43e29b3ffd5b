package org.crossmul.harness.run;

import java.util.Optional;
import org.crossmul.harness.operations.Contender;
import org.crossmul.harness.operations.GivenMatrices;
import org.crossmul.harness.operations.Operation;
import org.crossmul.harness.operations.Operations;
import org.crossmul.harness.operations.Selection;
import org.crossmul.harness.operations.Verification;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Run.Effort;
import org.jspecify.annotations.Nullable;

/** Verifies one contender in one operation. What it finds comes back as events. */
record VerifyTask(
    String name,
    Selection selection,
    String operation,
    int threads,
    Effort effort,
    long seed,
    double timeoutSeconds,
    GivenMatrices given,
    @Nullable String onlyCase,
    String replayCommand)
    implements Task<Boolean> {

  @Override
  public Boolean run(WorkerContext context) {
    Contender contender =
        context.heartbeat().settingUp(() -> selection.load(context.plugins(), threads));
    Verification verification =
        new Verification(
            name,
            effort,
            seed,
            timeoutSeconds,
            given.read(),
            Optional.ofNullable(onlyCase),
            replayCommand,
            context.heartbeat(),
            context::emit);
    Operation chosen = Operations.named(operation);
    chosen
        .refusal(contender)
        .map(why -> new Check(operation, "every check", "", Check.Status.LEFT_OUT, 0, why, null))
        .ifPresentOrElse(verification::report, () -> chosen.verify(contender, verification));
    return true;
  }
}
