package org.crossmul.api;

/**
 * A computation whose inputs are already where it wants them. Only {@link #run} is timed.
 *
 * @param <R> the type of the result
 */
public interface PreparedCall<R> extends AutoCloseable {
  /**
   * Does the whole computation afresh, and returns only when it is done. It is called many times,
   * by one thread at a time. The harness fails a call whose arithmetic is in its preparation, in
   * {@link #result} or in its first run only; copies may be there.
   */
  void run();

  /** Returns the result of the last {@link #run}. */
  R result();

  /** Releases what the preparation took. */
  @Override
  default void close() {}
}
