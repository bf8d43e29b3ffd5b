package org.crossmul.harness.operations.derived;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.discovery.ErrorText;
import org.crossmul.harness.operations.VerifyContext;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Shape;

/** Runs an operation's series on one implementation, and reports each as a check. */
final class CheckRunner {
  private static final String GIVEN = "given-matrices";
  private static final String GIVEN_TITLE = "the given matrices";

  /** A call is left out if it is likely to take more than this share of the time limit. */
  private static final double SHARE = 1 / 6.0;

  /** Below this size a call's time and its residual say little about larger ones. */
  private static final int TELLING_SIZE = 16;

  /** Up to this size a library is run twice, since it must start from its input each time. */
  private static final int REPEATED_SIZE = 17;

  private final Reduction operation;
  private final Subject subject;
  private final VerifyContext verification;
  private double lastSeconds;
  private double lastWork = 1;
  private boolean failed;

  CheckRunner(Reduction operation, Subject subject, VerifyContext verification) {
    this.operation = operation;
    this.subject = subject;
    this.verification = verification;
  }

  void run() {
    if (verification.onlyCase().isPresent()) {
      replay(verification.onlyCase().get());
      return;
    }
    List<CheckSpec> all = operation.series();
    for (int i = 0; i < all.size(); i++) {
      CheckSpec series = all.get(i);
      check(series, series.sizes(verification.effort()), (double) i / all.size());
    }
    // A wrong engine could make the user's matrix look singular, and so get it blamed.
    if (!verification.given().isEmpty() && !failed) {
      checkGiven();
    }
  }

  private void replay(String caseText) {
    Reduction.Case found =
        operation
            .find(caseText)
            .filter(c -> c.series().rule().at(subject, c.n()) != Severity.NONE)
            .orElseThrow(
                () ->
                    new UsageException(
                        "--case: %s has no case '%s' for %s; copy one from a failure, such as timed-input:17"
                            .formatted(
                                operation.name(),
                                ErrorText.oneLine(caseText),
                                verification.engine())));
    check(found.series(), new int[] {found.n()}, 0);
  }

  /** Sizes rise, so the first failure is the smallest. */
  private void check(CheckSpec series, int[] all, double done) {
    int[] sizes =
        Arrays.stream(all).filter(n -> series.rule().at(subject, n) != Severity.NONE).toArray();
    if (sizes.length == 0) {
      return;
    }
    verification.started(series.name(), series.title(), done);
    CheckBuilder builder = new CheckBuilder(series.name(), series.title());
    lastSeconds = 0;
    for (int n : sizes) {
      if (builder.hasFault()) {
        break;
      }
      try {
        runCase(series, n, builder);
      } catch (ReductionTrial.Unjudged e) {
        builder.leaveOut("from n = " + n + ": " + e.getMessage());
        break;
      }
    }
    finish(builder);
  }

  private void runCase(CheckSpec series, int n, CheckBuilder builder) {
    String text = series.caseText(n);
    Shape shape = Shape.square(n);
    Function<Subject, CheckedCall<?>> maker =
        one -> series.maker().make(one, series.draw(n, verification.seed()));
    Outcome outcome = attempt(text, shape, maker, false);
    if (n >= TELLING_SIZE) {
      series.charted().ifPresent(input -> chart(input, shape, outcome));
    }
    builder.add(
        outcome, series.rule().at(subject, n), series.describe(n), verification.replay(text));
  }

  private void checkGiven() {
    verification.started(GIVEN, GIVEN_TITLE, 1);
    CheckBuilder builder = new CheckBuilder(GIVEN, GIVEN_TITLE);
    Shape shape = operation.sizeOf(verification.given());
    try {
      Outcome outcome =
          attempt("", shape, one -> operation.inputs().checked(one, verification.given()), true);
      chart(Accuracy.Input.USER_FILE, shape, outcome);
      builder.add(outcome, Severity.FAILURE, GIVEN_TITLE, null);
    } catch (ReductionTrial.Unjudged e) {
      builder.leaveOut(String.valueOf(e.getMessage()));
    }
    finish(builder);
  }

  private Outcome attempt(
      String text, Shape shape, Function<Subject, CheckedCall<?>> maker, boolean given) {
    requireTime(shape);
    ReductionTrial attempt =
        untimed(text, () -> new ReductionTrial(operation.name(), subject, maker, given));
    try {
      if (subject.isLibrary() && shape.n() <= REPEATED_SIZE) {
        verification.call(text, attempt::run);
      }
      long start = System.nanoTime();
      verification.call(text, attempt::run);
      lastSeconds = shape.n() > 2 * TELLING_SIZE ? (System.nanoTime() - start) / 1e9 : 0;
      lastWork = work(shape);
      Outcome outcome = untimed(text, attempt::collect).get();
      if (outcome.fault().isPresent() && attempt.defeatsTheMethod()) {
        throw new ReductionTrial.Unjudged(
            outcome.fault().get() + ", but a plain product does no better: the method is at fault");
      }
      return outcome;
    } finally {
      verification.call(text, attempt::close);
    }
  }

  /** Runs work around a call, which may be the implementation's and so must name its case. */
  private <T> T untimed(String text, Supplier<T> work) {
    Heartbeat heartbeat = verification.heartbeat();
    return heartbeat.settingUp(() -> heartbeat.during(text, work));
  }

  /** A slow implementation is to be left out, and not taken for hung. */
  private void requireTime(Shape shape) {
    double likely = lastSeconds * work(shape) / lastWork;
    if (likely > SHARE * verification.timeoutSeconds()) {
      throw new ReductionTrial.Unjudged(
          "one call could take %s s or more; raise --timeout".formatted(Math.round(likely)));
    }
  }

  /**
   * Small calls run slowly for their volume, so time is forecast to grow as volume^(2/3): {@link
   * #SHARE} leaves room for the rest.
   */
  private double work(Shape shape) {
    return operation.inputs().form() == OperandShapes.LENGTH
        ? shape.n()
        : Math.pow(shape.volume(), 2 / 3.0);
  }

  private void chart(Accuracy.Input input, Shape shape, Outcome outcome) {
    if (outcome instanceof Outcome.Ratio ratio && Double.isFinite(ratio.value())) {
      verification.report(
          Accuracy.ofResidual(
              verification.engine(), operation.name(), input, shape, ratio.value()));
    }
  }

  private void finish(CheckBuilder builder) {
    Check check = builder.toCheck();
    failed |= check.status() == Check.Status.FAILED;
    verification.report(check);
    builder.finding().ifPresent(verification::finding);
  }
}
