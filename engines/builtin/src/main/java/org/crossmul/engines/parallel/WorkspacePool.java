package org.crossmul.engines.parallel;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Workspaces that are lent for one call each, so that a warm engine allocates nothing. There are
 * never more of them than there have been simultaneous calls. Unlike thread-locals, they are freed
 * with the engine.
 *
 * @param <T> the type of a workspace
 */
public final class WorkspacePool<T> {
  private final Supplier<T> maker;
  private final ArrayDeque<T> idle = new ArrayDeque<>();

  /** A lone caller needs no lock, which would cost a small product several percent. */
  private final AtomicReference<@Nullable T> last = new AtomicReference<>();

  /** Makes an empty pool, which calls {@code maker} when it needs another workspace. */
  public WorkspacePool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns a workspace that is the caller's until it is given back. */
  public T take() {
    T workspace = last.getAndSet(null);
    return workspace != null ? workspace : takeAnother();
  }

  private synchronized T takeAnother() {
    return idle.isEmpty() ? maker.get() : idle.pop();
  }

  /** Gives a workspace back. */
  public void give(T workspace) {
    if (!last.compareAndSet(null, workspace)) {
      synchronized (this) {
        idle.push(workspace);
      }
    }
  }

  /** Drops the idle workspaces. */
  public synchronized void clear() {
    last.set(null);
    idle.clear();
  }
}
