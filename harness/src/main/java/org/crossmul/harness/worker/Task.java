package org.crossmul.harness.worker;

import java.io.Serializable;
import java.time.Duration;

/**
 * Work to do in a worker JVM.
 *
 * @param <R> the result, which must be serializable
 */
public interface Task<R> extends Serializable {
  /** Runs in the worker. A {@code UsageException} is thrown again in the harness. */
  R run(WorkerContext context);

  /** Returns how long the task takes at least. The harness sleeps for that time before it polls. */
  default Duration leastTime() {
    return Duration.ZERO;
  }
}
