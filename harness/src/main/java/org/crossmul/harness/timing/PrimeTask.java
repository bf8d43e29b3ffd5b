package org.crossmul.harness.timing;

import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;

/** Gets a new worker through its start-up, which needs no quiet machine. */
public record PrimeTask(Bench.Setup setup) implements Task<Boolean> {
  @Override
  public Boolean run(WorkerContext context) {
    Bench bench = Bench.in(context, setup);
    return context
        .heartbeat()
        .settingUp(
            () -> {
              bench.prime();
              return true;
            });
  }
}
