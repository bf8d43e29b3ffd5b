package org.crossmul.harness.timing;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The executor that JMH is given. It runs nothing: each iteration waits here until the worker's own
 * thread takes it. So a fork can wait for its turn, and a plugin meets one thread only, which
 * matters to libraries that keep their thread count or their buffers for each caller.
 */
public final class IterationQueue extends AbstractExecutorService {
  private static final BlockingQueue<Runnable> WAITING = new LinkedBlockingQueue<>();

  /** JMH calls this by reflection. */
  public IterationQueue(int unusedThreads, String unusedPrefix) {}

  static Runnable take() throws InterruptedException {
    return WAITING.take();
  }

  static void clear() {
    WAITING.clear();
  }

  /** Makes the next {@link #take} return {@code action}. */
  static void add(Runnable action) {
    WAITING.add(action);
  }

  @Override
  public void execute(Runnable iteration) {
    add(iteration);
  }

  @Override
  public void shutdown() {}

  @Override
  public List<Runnable> shutdownNow() {
    return List.of();
  }

  @Override
  public boolean isShutdown() {
    return false;
  }

  @Override
  public boolean isTerminated() {
    return false;
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) {
    return true;
  }
}
