package org.crossmul.harness.catalog.multiply;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.Shape;
import org.crossmul.testkit.CellMap;
import org.crossmul.testkit.CheckResult;
import org.crossmul.testkit.Clause;
import org.crossmul.testkit.Diagnosis;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.Verification;
import org.crossmul.testkit.VerificationListener;
import org.crossmul.testkit.Verifier;

/** Runs the test kit, and passes on what it finds as result records. */
final class Conformance implements VerificationListener {
  private static final String SCALING = "scaling";

  private final Implementation.Engine engine;
  private final VerifyContext verification;

  Conformance(Implementation.Engine engine, VerifyContext verification) {
    this.engine = engine;
    this.verification = verification;
  }

  /** Returns whether the engine passed. */
  boolean run() {
    Verifier verifier = verifier(engine.spec());
    var outcome =
        verification.onlyCase().map(text -> replay(verifier, text)).orElseGet(verifier::run);
    for (var accuracy : outcome.accuracy()) {
      verification.report(toRecord(accuracy));
    }
    return outcome.passed();
  }

  /** Measures what the option {@code scaling} recovers on badly scaled input, if it is off. */
  void measureRescaled() {
    if (engine.takes(SCALING) && engine.spec().values(SCALING).isEmpty()) {
      verifier(engine.spec().with(SCALING, "true")).accuracy().stream()
          .filter(point -> point.input() == org.crossmul.testkit.Accuracy.Input.BADLY_SCALED)
          .map(point -> toRecord(Accuracy.Input.RESCALED, point))
          .forEach(verification::report);
    }
  }

  private Verifier verifier(EngineSpec spec) {
    return Verifier.of(engine.catalog(), engine.loaded().numberType(), spec)
        .withEffort(Effort.valueOf(verification.effort().name()))
        .withSeed(verification.seed())
        .withListener(this);
  }

  /** The case may be unreadable, or have a shape or a scalar that the engine cannot take. */
  private static Verification replay(Verifier verifier, String caseText) {
    try {
      return verifier.replay(caseText);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--case: " + e.getMessage(), e);
    }
  }

  @Override
  public void checkStarted(org.crossmul.testkit.Check check, double done) {
    verification.started(check.name(), check.title(), done);
  }

  @Override
  public void beforeCall(TestCase testCase) {
    verification.heartbeat().enter(testCase.text());
  }

  @Override
  public void afterCall(TestCase testCase) {
    verification.heartbeat().leave();
  }

  /** Shrinking may end the worker, so the failure is recorded as it stands first. */
  @Override
  public void failureFound(org.crossmul.testkit.Check check, org.crossmul.testkit.Failure failure) {
    var status = failure.diagnosis().isWarning() ? Check.Status.WARNED : Check.Status.FAILED;
    report(check, status, 1, Optional.of(failure), Optional.empty());
  }

  @Override
  public void checkFinished(CheckResult result, double done) {
    var status = Check.Status.valueOf(result.status().name());
    report(result.check(), status, result.cases(), result.failure(), result.leftOut());
  }

  private void report(
      org.crossmul.testkit.Check check,
      Check.Status status,
      long cases,
      Optional<org.crossmul.testkit.Failure> failure,
      Optional<String> leftOut) {
    Clause clause = failure.map(org.crossmul.testkit.Failure::clause).orElse(check.clause());
    String message =
        failure.map(org.crossmul.testkit.Failure::message).or(() -> leftOut).orElse("");
    verification.report(
        new Check(
            check.name(),
            check.title(),
            inWords(clause),
            status,
            cases,
            message,
            failure.filter(Conformance::hasCase).map(this::toRecord).orElse(null)));
  }

  /** A declined shape cannot be replayed. */
  private static boolean hasCase(org.crossmul.testkit.Failure failure) {
    return failure.diagnosis() != Diagnosis.TOO_FEW_SHAPES;
  }

  static String inWords(Clause clause) {
    return clause.number() + ". " + clause.text();
  }

  private Failure toRecord(org.crossmul.testkit.Failure failure) {
    var cell = failure.cell();
    return new Failure(
        failure.testCase().description(),
        cell.map(c -> Double.toString(c.expected())).orElse(null),
        cell.map(c -> Double.toString(c.actual())).orElse(null),
        cell.map(c -> new Failure.Cell(c.row(), c.col())).orElse(null),
        failure.map().map(Conformance::toRecord).orElse(null),
        failure.stackTrace(),
        verification.replay(failure.testCase().text()));
  }

  private static Failure.CellMap toRecord(CellMap map) {
    List<String> tiles = map.tiles().stream().map(row -> ninths(row.stream())).toList();
    return new Failure.CellMap(map.rows(), map.cols(), tiles);
  }

  private static String ninths(Stream<Double> shares) {
    return shares.map(share -> "" + (int) Math.ceil(9 * share)).collect(Collectors.joining());
  }

  private Accuracy toRecord(org.crossmul.testkit.Accuracy accuracy) {
    Accuracy.Input input =
        switch (accuracy.input()) {
          case WELL_SCALED -> Accuracy.Input.WELL_SCALED;
          case BADLY_SCALED -> Accuracy.Input.BADLY_SCALED;
          case GIVEN -> Accuracy.Input.USER_FILE;
        };
    return toRecord(input, accuracy);
  }

  Accuracy toRecord(Accuracy.Input input, org.crossmul.testkit.Accuracy accuracy) {
    return Accuracy.ofProduct(
        verification.engine(),
        Engine.Type.valueOf(engine.loaded().numberType().name()),
        input,
        new Shape(accuracy.m(), accuracy.k(), accuracy.n()),
        accuracy.componentwiseError(),
        accuracy.normwiseError(),
        accuracy.declaredBound());
  }
}
