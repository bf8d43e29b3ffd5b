package org.crossmul.harness.run;

import java.util.List;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.timing.ForkRunner;
import org.crossmul.harness.timing.ForkTask;
import org.crossmul.harness.timing.JmhLoop;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Workload;
import org.jspecify.annotations.Nullable;

/**
 * One engine's fork, seen from the harness. Its JVM starts when it is needed, and again after
 * {@link #close}.
 */
final class ForkHandle implements AutoCloseable {
  private final ConfiguredEngine engine;
  private final Worker worker;
  private final ForkRunner.Setup setup;
  private Measurement.@Nullable Failed failure;
  private double matrixBytes;

  ForkHandle(ConfiguredEngine engine, Jvm jvm, ForkRunner.Setup setup, Workers workers) {
    this.engine = engine;
    this.setup = setup;
    worker = workers.on(JmhLoop.prepare(jvm));
    worker.expectMatrices(call -> matrixBytes);
  }

  ConfiguredEngine engine() {
    return engine;
  }

  /** Tells the worker of the largest workload so far. */
  private void expect(Workload workload) {
    double bytes = Catalog.variant(workload.operation()).bytesNeeded(workload.shape());
    matrixBytes = Math.max(matrixBytes, bytes);
  }

  /** Starts the JVM unless it runs, and has it compile the code of the workloads to come. */
  void start(List<Workload> workloads) {
    workloads.forEach(this::expect);
    if (failure == null
        && !worker.isStarted()
        && send(new ForkTask.Start(setup, workloads)) instanceof Measurement.Failed failed) {
      if (workloads.isEmpty()) {
        failure = failed;
      } else {
        // If one of the workloads was the cause, that one is to fail, and not the first.
        start(List.of());
      }
    }
  }

  /** Returns the fork's answer. What it throws, and its end, are answers too. */
  Measurement call(ForkTask task) {
    if (task instanceof ForkTask.Begin begin) {
      expect(begin.workload());
    } else if (task instanceof ForkTask.TakeProfile profile) {
      expect(profile.workload());
    } else if (task instanceof ForkTask.Audit audit) {
      audit.timings().forEach(timing -> expect(timing.workload()));
    }
    start(List.of());
    return failure != null ? failure : send(task);
  }

  private Measurement send(ForkTask task) {
    Measurement answer;

    try {
      answer = worker.call(task);
    } catch (WorkerFailure e) {
      boolean waited =
          e.lastCall().equals(ForkTask.FETCHING)
              && e.termination().filter(end -> end.cause() == Verdict.Cause.HANG).isPresent();
      String reason =
          e.reason() + (waited ? "; the call was result(), so run() may only queue its work" : "");
      answer = new Measurement.Failed(reason, e.stack(), e.termination().orElse(null));
    }

    if (answer instanceof Measurement.Failed) {
      // Its threads may still be at work.
      close();
    }
    return answer;
  }

  @Override
  public void close() {
    worker.close();
  }
}
