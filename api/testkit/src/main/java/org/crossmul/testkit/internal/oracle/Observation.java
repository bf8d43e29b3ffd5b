package org.crossmul.testkit.internal.oracle;

import java.util.Optional;
import org.crossmul.testkit.Failure;

/**
 * What was seen to be wrong, before anything is known of its cause.
 *
 * @param evidence the observation in words
 * @param checker the checker that found a wrong cell of C, which can map the others
 */
public record Observation(
    Symptom symptom,
    String evidence,
    Optional<Failure.Cell> cell,
    Optional<ResultChecker> checker,
    Optional<Throwable> thrown) {

  /** The kinds of observation. */
  public enum Symptom {
    WRONG_VALUE,
    HIDDEN_NAN,
    /** A value is wrong by no more than flushing subnormal numbers explains. */
    FLUSHED,
    STRAY_WRITE,
    CHANGED_INPUT,
    /** The arrays of a call changed after it had returned. */
    LATE_WRITE,
    EXCEPTION
  }

  public static Observation of(Symptom symptom, String evidence, Optional<Failure.Cell> cell) {
    return new Observation(symptom, evidence, cell, Optional.empty(), Optional.empty());
  }

  public boolean isWarning() {
    return symptom == Symptom.HIDDEN_NAN || symptom == Symptom.FLUSHED;
  }
}
