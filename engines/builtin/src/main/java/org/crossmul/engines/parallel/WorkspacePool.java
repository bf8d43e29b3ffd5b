package org.crossmul.engines.parallel;

import java.util.ArrayDeque;
import java.util.function.Supplier;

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

  /** Makes an empty pool, which calls {@code maker} when it needs another workspace. */
  public WorkspacePool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns a workspace that is the caller's until it is given back. */
  public synchronized T take() {
    return idle.isEmpty() ? maker.get() : idle.pop();
  }

  /** Gives a workspace back. */
  public synchronized void give(T workspace) {
    idle.push(workspace);
  }

  /** Drops the idle workspaces. */
  public synchronized void clear() {
    idle.clear();
  }
}
