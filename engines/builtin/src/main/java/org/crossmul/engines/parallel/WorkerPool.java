package org.crossmul.engines.parallel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.crossmul.api.RangeTask;
import org.jspecify.annotations.Nullable;

/**
 * Runs the parts of a task on the calling thread and on helper threads, without allocating.
 *
 * <p>Each part goes to whichever thread is free first, so a helper that is slow to wake delays
 * nobody. The helpers serve one caller at a time; another caller, or a nested call, runs its parts
 * alone. They are daemons that start on first use, spin briefly between tasks, then sleep, and end
 * when the pool is closed or has long been idle.
 */
public final class WorkerPool implements AutoCloseable {
  /** For this long a waiting thread spins, and does not yield its processor. */
  private static final long SPIN_NANOS = TimeUnit.MICROSECONDS.toNanos(20);

  /** The wait before sleeping: longer than the serial work between the products of an LU. */
  private static final long AWAKE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(30);

  /** Work in independent parts. No part may wait for another. */
  @FunctionalInterface
  public interface Task {
    /**
     * Does one part.
     *
     * @param worker 0 on the calling thread; on a helper, a number below {@link #threads()} that no
     *     other helper has
     */
    void run(int part, int worker);
  }

  private static final Task NONE = (part, worker) -> {};

  private final Helper[] helpers;
  private final AtomicReference<@Nullable Thread> caller = new AtomicReference<>();
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean callerAsleep;
  private volatile boolean closed;

  // Written before `unclaimed` is set, and read only by a thread that holds an unfinished part.
  private Task task = NONE;
  private int parts;

  /** Makes a pool that uses every available processor. No thread starts yet. */
  public WorkerPool() {
    this(Runtime.getRuntime().availableProcessors());
  }

  /** Makes a pool of {@code threads} threads, the caller included. No thread starts yet. */
  public WorkerPool(int threads) {
    helpers = new Helper[threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      helpers[i] = new Helper(i + 1);
    }
  }

  /** Returns the most threads that one task uses, the caller included. */
  public int threads() {
    return helpers.length + 1;
  }

  /** Returns the threads that a task would get now: one while the helpers serve a caller. */
  public int freeThreads() {
    return caller.get() == null ? threads() : 1;
  }

  /** As {@link org.crossmul.api.MultiplicationEngine#shareAmongThreads}. */
  public void share(int length, int shortest, RangeTask task) {
    long parts = Math.min(freeThreads(), length / shortest);
    if (parts <= 1) {
      task.run(0, length);
      return;
    }
    run(
        (int) parts,
        (part, worker) ->
            task.run((int) (length * (long) part / parts), (int) (length * (part + 1L) / parts)));
  }

  /**
   * Runs parts 0 to {@code parts} − 1, starting them in that order, and returns when all have
   * ended. If any throws, the first failure is thrown here. An interrupt is kept for the caller.
   */
  public void run(int parts, Task task) {
    boolean shared = parts > 1 && helpers.length > 0 && !closed;
    if (!shared || !caller.compareAndSet(null, Thread.currentThread())) {
      for (int part = 0; part < parts; part++) {
        task.run(part, 0);
      }
      return;
    }
    this.task = task;
    this.parts = parts;
    unfinished.set(parts);
    unclaimed.set(parts);
    try {
      for (int i = 0; i < Math.min(helpers.length, parts - 1); i++) {
        helpers[i].wake();
      }
    } finally {
      // Also when the system refuses a thread: the parts must end before this call returns.
      work(0);
      awaitHelpers();
      release();
    }
  }

  private void work(int worker) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (!unclaimed.compareAndSet(left, left - 1)) {
        continue;
      }
      try {
        task.run(parts - left, worker);
      } catch (Throwable e) {
        failure.compareAndSet(null, e);
      }
      if (unfinished.decrementAndGet() == 0 && callerAsleep) {
        LockSupport.unpark(caller.get());
      }
    }
  }

  private void awaitHelpers() {
    if (unfinished.get() == 0) {
      return;
    }
    long start = System.nanoTime();
    for (long waited = 0;
        unfinished.get() > 0 && waited < AWAKE_NANOS;
        waited = System.nanoTime() - start) {
      pause(waited);
    }
    boolean interrupted = false;
    callerAsleep = true;
    while (unfinished.get() > 0) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    callerAsleep = false;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // The awaited thread may need this processor.
  private static void pause(long waited) {
    if (waited < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  private void release() {
    Throwable thrown = failure.getAndSet(null);
    task = NONE;
    caller.set(null);
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
  }

  /** Ends the helpers. Later tasks run on the calling thread alone. */
  @Override
  public void close() {
    closed = true;
    for (Helper helper : helpers) {
      LockSupport.unpark(helper.thread);
    }
  }

  /** One helper thread. If it ends just as it is woken, the other threads do its share. */
  private final class Helper implements Runnable {
    private final int worker;
    private volatile @Nullable Thread thread;
    private volatile boolean asleep;

    Helper(int worker) {
      this.worker = worker;
    }

    void wake() {
      if (thread == null) {
        start();
      } else if (asleep) {
        LockSupport.unpark(thread);
      }
    }

    private void start() {
      Thread fresh = new Thread(null, this, "crossmul-worker-" + worker, 0, false);
      fresh.setDaemon(true);
      thread = fresh;
      fresh.start();
    }

    @Override
    public void run() {
      while (awaitWork()) {
        work(worker);
      }
      thread = null;
    }

    private boolean awaitWork() {
      long start = System.nanoTime();
      while (unclaimed.get() == 0) {
        long idle = System.nanoTime() - start;
        if (closed || idle > IDLE_NANOS || Thread.currentThread().isInterrupted()) {
          return false;
        }
        if (idle < AWAKE_NANOS) {
          pause(idle);
        } else {
          sleep();
          // If it woke too late for one task, it spins again to be in time for the next.
          start = System.nanoTime() - start < IDLE_NANOS ? System.nanoTime() : start;
        }
      }
      return true;
    }

    private void sleep() {
      asleep = true;
      if (unclaimed.get() == 0 && !closed) {
        LockSupport.parkNanos(this, IDLE_NANOS);
      }
      asleep = false;
    }
  }
}
