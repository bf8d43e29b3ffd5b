package org.crossmul.harness.worker;

import java.io.Serializable;

/**
 * Work to do in a worker JVM.
 *
 * @param <R> the result, which must be serializable
 */
public interface Task<R> extends Serializable {
  /** Runs in the worker. A {@code UsageException} is thrown again in the harness. */
  R run(WorkerContext context);
}
