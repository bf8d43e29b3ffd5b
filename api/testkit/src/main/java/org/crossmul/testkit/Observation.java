package org.crossmul.testkit;

import java.util.Optional;

/**
 * What was seen to be wrong, before anything is known of its cause.
 *
 * @param evidence the observation in words
 * @param judge the judge that found a wrong cell of C, who can draw the others
 */
record Observation(
    Symptom symptom,
    String evidence,
    Optional<Failure.Cell> cell,
    Optional<ResultChecker> judge,
    Optional<Throwable> thrown) {

  /** The kinds of observation. */
  enum Symptom {
    WRONG_VALUE,
    HIDDEN_NAN,
    STRAY_WRITE,
    CHANGED_INPUT,
    /** The arrays of a call changed after it had returned. */
    LATE_WRITE,
    EXCEPTION
  }

  static Observation of(Symptom symptom, Failure.Cell cell, ResultChecker judge) {
    return new Observation(
        symptom, cell.description(), Optional.of(cell), Optional.of(judge), Optional.empty());
  }

  static Observation of(Symptom symptom, String evidence, Optional<Failure.Cell> cell) {
    return new Observation(symptom, evidence, cell, Optional.empty(), Optional.empty());
  }

  /** Returns the finding that the engine threw, unless memory ran out: that is thrown on. */
  static Observation of(Throwable thrown) {
    for (Throwable cause : StackTraces.chain(thrown)) {
      if (cause instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
    }
    return new Observation(
        Symptom.EXCEPTION,
        StackTraces.headline(thrown),
        Optional.empty(),
        Optional.empty(),
        Optional.of(thrown));
  }

  boolean isWarning() {
    return symptom == Symptom.HIDDEN_NAN;
  }

  /** Whether {@code other} looks like the same fault. */
  boolean resembles(Observation other) {
    return symptom == other.symptom
        && thrown.map(Object::getClass).equals(other.thrown.map(Object::getClass));
  }
}
