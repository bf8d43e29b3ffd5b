package org.crossmul.testkit;

import java.util.Optional;

/**
 * The outcome of one check. A check stops at its first failure.
 *
 * @param cases how many cases ran
 * @param casesLeftOut how many were planned and left out
 * @param leftOut what was left out and why, in one line; a check that passed may have one too
 * @param failure what went wrong; present exactly when the status is failed or warned
 * @param seconds the time taken, shrinking included
 */
public record CheckResult(
    Check check,
    Status status,
    long cases,
    long casesLeftOut,
    Optional<String> leftOut,
    Optional<Failure> failure,
    double seconds) {

  /** Whether a check passed. */
  public enum Status {
    /** Every case that ran was right, and time allowed at least a quarter of them. */
    PASSED,
    /** Only clause 7 was broken, or subnormal numbers were flushed to zero. */
    WARNED,
    /** The engine broke the contract. */
    FAILED,
    /** No case ran, or too few to call it a pass; none of them was wrong. */
    LEFT_OUT
  }
}
