package org.crossmul.testkit;

import java.util.Optional;

/**
 * What was seen to be wrong, before anything is known of its cause.
 *
 * @param evidence the observation in words
 * @param judge the judge that found a wrong cell of C, who can draw the others
 */
record Finding(
    Symptom symptom,
    String evidence,
    Optional<Failure.Cell> cell,
    Optional<Judge> judge,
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

  static Finding of(Symptom symptom, Failure.Cell cell, Judge judge) {
    return new Finding(
        symptom, cell.description(), Optional.of(cell), Optional.of(judge), Optional.empty());
  }

  static Finding of(Symptom symptom, String evidence, Optional<Failure.Cell> cell) {
    return new Finding(symptom, evidence, cell, Optional.empty(), Optional.empty());
  }

  /** Returns the finding that the engine threw, unless memory ran out: that is thrown on. */
  static Finding of(Throwable thrown) {
    for (Throwable cause : StackTraces.chain(thrown)) {
      if (cause instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
    }
    return new Finding(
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
  boolean resembles(Finding other) {
    return symptom == other.symptom
        && thrown.map(Object::getClass).equals(other.thrown.map(Object::getClass));
  }
}
