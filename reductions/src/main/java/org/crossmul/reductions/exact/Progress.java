package org.crossmul.reductions.exact;

/**
 * Receives the progress of a long computation. It is called often, on the thread that computes, so
 * it should be quick. An exception that it throws ends the computation.
 */
@FunctionalInterface
public interface Progress {
  /**
   * Says that {@code done} of {@code total} units of one stage are finished. A job has one or more
   * stages, and each ends with {@code done == total}.
   *
   * @param stage a few words for the user, such as "determinant: primes"
   */
  void advance(String stage, long done, long total);
}
