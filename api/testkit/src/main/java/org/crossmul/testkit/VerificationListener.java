package org.crossmul.testkit;

/**
 * Follows a verification. {@link #beforeCall} and {@link #afterCall} come from whichever thread
 * calls the engine, several at once and some hundred thousand times, so they must be thread-safe
 * and cheap. The other methods come from the thread that runs the verifier.
 */
public interface VerificationListener {
  /** A check begins; {@code done} is the finished share of the whole run, from 0 to 1. */
  default void checkStarted(Check check, double done) {}

  /**
   * A check has ended; {@code done} is the finished share of the whole run, from 0 to 1. A check
   * that left cases out starts and ends once more if the run has time to spare, and the later
   * result counts.
   */
  default void checkFinished(CheckResult result, double done) {}

  /** This thread is about to call the engine. A case of several calls is reported for each. */
  default void beforeCall(TestCase testCase) {}

  /** This thread's call has returned or thrown. */
  default void afterCall(TestCase testCase) {}

  /**
   * A case has failed and is about to be shrunk, which calls the engine again and may crash it. The
   * diagnosis is provisional, and {@link #checkFinished} brings the final one.
   */
  default void failureFound(Check check, Failure unshrunk) {}
}
