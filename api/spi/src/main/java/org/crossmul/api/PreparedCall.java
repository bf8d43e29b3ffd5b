package org.crossmul.api;

/**
 * A computation whose inputs are already where it wants them. Only {@link #run} is timed.
 *
 * @param <R> the type of the result
 */
public interface PreparedCall<R> extends AutoCloseable {
  /** Does the whole computation afresh. It is called many times, by one thread at a time. */
  void run();

  /** Returns the result of the last {@link #run}. */
  R result();

  /** Releases what the preparation took. */
  @Override
  default void close() {}
}
