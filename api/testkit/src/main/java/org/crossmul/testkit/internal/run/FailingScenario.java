package org.crossmul.testkit.internal.run;

import java.util.List;
import java.util.Optional;
import org.crossmul.testkit.Diagnosis;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Filler;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.Values.Family;
import org.crossmul.testkit.internal.oracle.Observation;

/** A scenario and what went wrong in it. */
record FailingScenario(Scenario scenario, Observation observation) {

  boolean isWarning() {
    return observation.isWarning();
  }

  boolean hasWrongValue() {
    return observation.symptom() == Observation.Symptom.WRONG_VALUE;
  }

  FailingScenario withRepeat(long repeat) {
    return new FailingScenario(
        scenario.withRepeat((int) Math.min(Integer.MAX_VALUE, repeat)), observation);
  }

  /** Whether {@code other} looks like the same fault. */
  boolean resembles(FailingScenario other) {
    Optional<Class<?>> thrown = observation.thrown().map(Object::getClass);
    return observation.symptom() == other.observation.symptom()
        && thrown.equals(other.observation.thrown().map(Object::getClass));
  }

  /** Names the fault, assuming that the scenario needs each of its features to fail. */
  Diagnosis diagnosis() {
    return switch (observation.symptom()) {
      case HIDDEN_NAN -> Diagnosis.NAN_HIDDEN;
      case FLUSHED -> Diagnosis.SUBNORMALS_FLUSHED;
      case STRAY_WRITE -> Diagnosis.STRAY_WRITE;
      case CHANGED_INPUT -> Diagnosis.INPUT_CHANGED;
      case LATE_WRITE -> Diagnosis.STATE;
      case EXCEPTION ->
          scenario.mode().isConcurrent() ? Diagnosis.CONCURRENCY : Diagnosis.EXCEPTION;
      case WRONG_VALUE -> causeOfWrongValue();
    };
  }

  private Diagnosis causeOfWrongValue() {
    if (scenario.mode().isConcurrent()) {
      return Diagnosis.CONCURRENCY;
    }
    if (scenario.dependsOnTiming()) {
      return Diagnosis.INTERMITTENT;
    }
    if (scenario.threads() > 0) {
      return Diagnosis.THREAD_COUNT;
    }
    return scenario.calls().size() > 1 ? Diagnosis.STATE : causeIn(scenario.calls().get(0));
  }

  private Diagnosis causeIn(CallSpec call) {
    if (call.beta() == 0 && call.alpha() != 0 && call.unread() != Filler.FINITE) {
      return Diagnosis.READS_C;
    }
    if (!call.hasProduct()) {
      return Diagnosis.NOT_ONLY_SCALED;
    }
    if (call.guards() != Filler.FINITE) {
      return Diagnosis.READS_OUTSIDE;
    }
    if (call.sharing() != Sharing.NONE) {
      return Diagnosis.ALIASING;
    }
    Family family = call.values().family();
    if (family == Family.REALS || family == Family.SPIKED || family == Family.WIDE_INTEGERS) {
      return isOrdinary(call.alpha()) && isOrdinary(call.beta())
          ? Diagnosis.PRECISION_LOST
          : Diagnosis.SCALARS;
    }
    if (family == Family.NON_FINITE
        && !Double.isFinite(observation.cell().map(Failure.Cell::actual).orElse(0.0))) {
      return Diagnosis.NAN_SPREADS;
    }
    if (family != Family.INTEGERS) {
      return Diagnosis.SPECIAL_VALUES;
    }
    if (call.alpha() != 1 || call.beta() != 0) {
      return Diagnosis.SCALARS;
    }
    return call.hasPlainLayouts() ? Diagnosis.WRONG_RESULT : Diagnosis.LAYOUT;
  }

  private static boolean isOrdinary(double scalar) {
    return scalar == Math.rint(scalar) && Math.abs(scalar) <= 2;
  }

  /** Returns this as a public result; {@code note} is a sentence to add, or empty. */
  Failure toFailure(Diagnosis diagnosis, String note) {
    String message = diagnosis.summary() + ": " + observation.evidence() + "." + advice(diagnosis);
    return new Failure(
        diagnosis,
        note.isEmpty() ? message : message + " " + note,
        new TestCase(scenario),
        observation.cell(),
        observation.checker().flatMap(c -> observation.cell().map(cell -> c.map(cell.row()))),
        observation.thrown().map(StackTraces::lines).orElse(List.of()));
  }

  private static String advice(Diagnosis diagnosis) {
    return switch (diagnosis) {
      case NORMWISE_ONLY ->
          " If the algorithm adds entries before it multiplies, as Strassen's does, declare it:"
              + " override errorModel() to return ErrorModel.normwise().";
      case LAYOUT -> " Cell (i, j) is data()[offset() + i * rowStride() + j * colStride()].";
      case READS_C -> " Store the result rather than multiply C by 0.";
      case READS_OUTSIDE -> " Multiplying a neighbouring element by 0 does not hide a NaN in it.";
      case STATE -> " Look for a cache, or a buffer that is not cleared.";
      case INTERMITTENT -> " Look for a race, or for state that builds up over many calls.";
      case CONCURRENCY -> " Look for a buffer or a field that the callers share.";
      case NAN_HIDDEN -> " Look for a test that skips zeros.";
      case SUBNORMALS_FLUSHED -> " That is allowed, but values so near zero are lost.";
      default -> "";
    };
  }
}
