package org.crossmul.harness.timing;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The executor that JMH is given. It starts no thread: each iteration waits here until the worker's
 * own thread takes it. So a fork can wait for its turn, and a plugin meets one thread only, which
 * matters to libraries that keep their thread count or their buffers for each caller.
 */
public final class IterationQueue extends ThreadPoolExecutor {
  private static final BlockingQueue<Runnable> WAITING = new LinkedBlockingQueue<>();

  /** JMH calls this by reflection. */
  public IterationQueue(int unusedThreads, String unusedPrefix) {
    super(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
  }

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
}
