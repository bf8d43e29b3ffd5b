package org.crossmul.harness.operations.derived;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.discovery.Causes;
import org.crossmul.harness.operations.Verification;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Shape;

/** Runs an operation's series on one contender, and reports each as a check. */
final class Examiner {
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
  private final Verification verification;
  private double lastSeconds;
  private double lastWork = 1;
  private boolean failed;

  Examiner(Reduction operation, Subject subject, Verification verification) {
    this.operation = operation;
    this.subject = subject;
    this.verification = verification;
  }

  void run() {
    if (verification.onlyCase().isPresent()) {
      replay(verification.onlyCase().get());
      return;
    }
    List<Series> all = operation.series();
    for (int i = 0; i < all.size(); i++) {
      Series series = all.get(i);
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
            .filter(c -> c.series().rule().at(subject, c.n()) != Stakes.NONE)
            .orElseThrow(
                () ->
                    new UsageException(
                        "--case: %s has no case '%s' for %s; copy one from a failure, such as timed-input:17"
                            .formatted(
                                operation.name(),
                                Causes.oneLine(caseText),
                                verification.engine())));
    check(found.series(), new int[] {found.n()}, 0);
  }

  /** Sizes rise, so the first failure is the smallest. */
  private void check(Series series, int[] all, double done) {
    int[] sizes =
        Arrays.stream(all).filter(n -> series.rule().at(subject, n) != Stakes.NONE).toArray();
    if (sizes.length == 0) {
      return;
    }
    verification.started(series.name(), series.title(), done);
    Tally tally = new Tally(series.name(), series.title());
    lastSeconds = 0;
    for (int n : sizes) {
      if (tally.hasFault()) {
        break;
      }
      try {
        runCase(series, n, tally);
      } catch (Attempt.Unjudged e) {
        tally.leaveOut("from n = " + n + ": " + e.getMessage());
        break;
      }
    }
    finish(tally);
  }

  private void runCase(Series series, int n, Tally tally) {
    String text = series.caseText(n);
    Shape shape = Shape.square(n);
    Function<Subject, Exercise<?>> maker =
        one -> series.maker().make(one, series.draw(n, verification.seed()));
    Grade grade = attempt(text, shape, maker, false);
    if (n >= TELLING_SIZE) {
      series.charted().ifPresent(input -> chart(input, shape, grade));
    }
    tally.add(grade, series.rule().at(subject, n), series.describe(n), verification.replay(text));
  }

  private void checkGiven() {
    verification.started(GIVEN, GIVEN_TITLE, 1);
    Tally tally = new Tally(GIVEN, GIVEN_TITLE);
    Shape shape = operation.sizeOf(verification.given());
    try {
      Grade grade =
          attempt("", shape, one -> operation.inputs().exercise(one, verification.given()), true);
      chart(Accuracy.Input.USER_FILE, shape, grade);
      tally.add(grade, Stakes.FAILURE, GIVEN_TITLE, null);
    } catch (Attempt.Unjudged e) {
      tally.leaveOut(String.valueOf(e.getMessage()));
    }
    finish(tally);
  }

  private Grade attempt(
      String text, Shape shape, Function<Subject, Exercise<?>> maker, boolean given) {
    requireTime(shape);
    Attempt attempt = untimed(text, () -> new Attempt(operation.name(), subject, maker, given));
    try {
      if (subject.isLibrary() && shape.n() <= REPEATED_SIZE) {
        verification.call(text, attempt::run);
      }
      long start = System.nanoTime();
      verification.call(text, attempt::run);
      lastSeconds = shape.n() > 2 * TELLING_SIZE ? (System.nanoTime() - start) / 1e9 : 0;
      lastWork = work(shape);
      Grade grade = untimed(text, attempt::collect).get();
      if (grade.fault().isPresent() && attempt.defeatsTheMethod()) {
        throw new Attempt.Unjudged(
            grade.fault().get() + ", but a plain product does no better: the method is at fault");
      }
      return grade;
    } finally {
      verification.call(text, attempt::close);
    }
  }

  /** Runs work around a call, which may be the contender's and so must name its case. */
  private <T> T untimed(String text, Supplier<T> work) {
    Heartbeat heartbeat = verification.heartbeat();
    return heartbeat.settingUp(() -> heartbeat.during(text, work));
  }

  /** A slow contender is to be left out, and not taken for hung. */
  private void requireTime(Shape shape) {
    double likely = lastSeconds * work(shape) / lastWork;
    if (likely > SHARE * verification.timeoutSeconds()) {
      throw new Attempt.Unjudged(
          "one call could take %s s or more; raise --timeout".formatted(Math.round(likely)));
    }
  }

  /**
   * Small calls run slowly for their volume, so time is forecast to grow as volume^(2/3): {@link
   * #SHARE} leaves room for the rest.
   */
  private double work(Shape shape) {
    return operation.inputs().form() == Form.LENGTH ? shape.n() : Math.pow(shape.volume(), 2 / 3.0);
  }

  private void chart(Accuracy.Input input, Shape shape, Grade grade) {
    if (grade instanceof Grade.Ratio ratio && Double.isFinite(ratio.value())) {
      verification.report(
          Accuracy.ofResidual(
              verification.engine(), operation.name(), input, shape, ratio.value()));
    }
  }

  private void finish(Tally tally) {
    Check check = tally.toCheck();
    failed |= check.status() == Check.Status.FAILED;
    verification.report(check);
    tally.finding().ifPresent(verification::finding);
  }
}
