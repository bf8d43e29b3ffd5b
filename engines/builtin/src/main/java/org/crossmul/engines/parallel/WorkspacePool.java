package org.crossmul.engines.parallel;

import java.util.ArrayDeque;
import java.util.function.Supplier;

/**
 * Workspaces that are lent for one call each, so that a warm engine allocates nothing. There are
 * never more of them than there have been simultaneous calls. Unlike thread-locals, they go when
 * the engine does.
 *
 * @param <T> the type of a workspace
 */
public final class WorkspacePool<T> {
  private final Supplier<T> maker;
  private final ArrayDeque<T> idle = new ArrayDeque<>();

  /** Makes an empty stock that grows by {@code maker}. */
  public WorkspacePool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns a workspace that is the caller's until it is given back. */
  public synchronized T take() {
    return idle.isEmpty() ? maker.get() : idle.pop();
  }

  /** Gives a workspace back. */
  public synchronized void give(T spare) {
    idle.push(spare);
  }

  /** Drops the idle workspaces. */
  public synchronized void clear() {
    idle.clear();
  }
}
