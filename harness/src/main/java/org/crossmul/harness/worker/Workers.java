package org.crossmul.harness.worker;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.crossmul.harness.system.TempFolder;

/** The workers of one command. Closing it, or cancelling, leaves none running. */
public final class Workers implements AutoCloseable {
  private final Set<WorkerProcess> running = ConcurrentHashMap.newKeySet();
  private final TempFolder temp;
  private final Duration timeout;
  private final Consumer<String> echo;
  private volatile boolean cancelled;

  /**
   * Starts with no worker.
   *
   * @param timeout the limit on one call into a plugin
   * @param echo is given whatever the workers print
   */
  public Workers(TempFolder temp, Duration timeout, Consumer<String> echo) {
    this.temp = temp;
    this.timeout = timeout;
    this.echo = echo;
  }

  /** Returns a worker, whose JVM starts with its first task. */
  public Worker on(Jvm jvm) {
    return on(jvm, timeout);
  }

  /** As {@link #on(Jvm)}, with a limit on one call that applies if it is below the timeout. */
  public Worker on(Jvm jvm, Duration limit) {
    return new Worker(this, jvm, limit.compareTo(timeout) < 0 ? limit : timeout);
  }

  public Duration timeout() {
    return timeout;
  }

  /** Makes every call, running or to come, throw {@link Cancelled}. Any thread may call this. */
  public void cancel() {
    cancelled = true;
  }

  /** Throws {@link Cancelled} if the run has been cancelled. */
  public void checkNotCancelled() {
    if (cancelled) {
      throw new Cancelled();
    }
  }

  WorkerProcess start(Jvm jvm) {
    checkNotCancelled();
    WorkerProcess process = WorkerProcess.start(jvm, temp.newFolder(), echo);
    running.add(process);
    return process;
  }

  void stop(WorkerProcess process) {
    process.close();
    running.remove(process);
  }

  @Override
  public void close() {
    running.forEach(this::stop);
  }
}
