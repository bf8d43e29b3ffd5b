package org.crossmul.harness.timing;

import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Workload;

/** Times one workload, unless a call is likely to take more than {@code limitSeconds}. */
public record TimeTask(Bench.Setup setup, Workload workload, double limitSeconds)
    implements Task<Measurement> {
  @Override
  public Measurement run(WorkerContext context) {
    Bench bench = Bench.in(context, setup);
    return context
        .heartbeat()
        .settingUp(() -> bench.measure(workload.shape(), workload.layout(), limitSeconds));
  }
}
