package org.crossmul.harness.operation.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Shape;

/** Runs a reduction's checks on one implementation, and reports each. */
final class CheckRunner {
  private static final String GIVEN = "given-matrices";
  private static final String GIVEN_TITLE = "the given matrices";

  /** A call is left out if it is likely to take more than this share of the time limit. */
  private static final double SHARE = 1 / 6.0;

  /** Below this size a residual says little about larger ones. */
  private static final int LEAST_CHARTED_SIZE = 16;

  /** Up to this size a call's time is mostly overhead, and forecasts nothing. */
  private static final int LARGEST_UNTIMED_SIZE = 32;

  /** Up to this size a library is run twice, since it must start from its input each time. */
  private static final int REPEATED_SIZE = 17;

  private final Reduction reduction;
  private final Implementation implementation;
  private final VerifyContext verification;
  private double lastSeconds;
  private double lastWork = 1;
  private boolean failed;

  CheckRunner(Reduction reduction, Implementation implementation, VerifyContext verification) {
    this.reduction = reduction;
    this.implementation = implementation;
    this.verification = verification;
  }

  void run() {
    if (verification.onlyCase().isPresent()) {
      replay(verification.onlyCase().get());
      return;
    }
    List<CheckSpec> all = reduction.allChecks();
    for (int i = 0; i < all.size(); i++) {
      CheckSpec spec = all.get(i);
      check(spec, spec.sizes(verification.effort()), (double) i / all.size());
    }
    // A wrong engine could make the user's matrix look singular, and so get it blamed.
    if (!verification.given().isEmpty() && !failed) {
      checkGiven();
    }
  }

  private void replay(String caseText) {
    Reduction.Case found =
        reduction
            .find(caseText)
            .filter(c -> c.spec().rule().at(implementation, c.n()) != Severity.NONE)
            .orElseThrow(
                () ->
                    new UsageException(
                        "--case: %s has no case '%s' for %s; copy one from a failure, such as timed-input:17"
                            .formatted(
                                reduction.name(),
                                ErrorText.oneLine(caseText),
                                verification.engine())));
    check(found.spec(), new int[] {found.n()}, 0);
  }

  /** Sizes rise, so the first failure is the smallest. */
  private void check(CheckSpec spec, int[] all, double done) {
    int[] sizes =
        Arrays.stream(all)
            .filter(n -> spec.rule().at(implementation, n) != Severity.NONE)
            .toArray();
    if (sizes.length == 0) {
      return;
    }
    verification.started(spec.name(), spec.title(), done);
    CheckBuilder builder = new CheckBuilder(spec.name(), spec.title());
    lastSeconds = 0;
    for (int n : sizes) {
      if (builder.hasFault()) {
        break;
      }
      try {
        runCase(spec, n, builder);
      } catch (ReductionTrial.Undecided e) {
        builder.leaveOut("from n = " + n + ": " + e.getMessage());
        break;
      }
    }
    finish(builder);
  }

  private void runCase(CheckSpec spec, int n, CheckBuilder builder) {
    String text = spec.caseText(n);
    Shape shape = Shape.square(n);
    Function<Implementation, CheckedCall<?>> maker =
        one -> spec.maker().make(one, spec.input(n, verification.seed()));
    Outcome outcome = judge(text, shape, maker, false);
    if (n >= LEAST_CHARTED_SIZE) {
      spec.charted().ifPresent(input -> chart(input, shape, outcome));
    }
    builder.add(
        outcome, spec.rule().at(implementation, n), spec.describe(n), verification.replay(text));
  }

  private void checkGiven() {
    verification.started(GIVEN, GIVEN_TITLE, 1);
    CheckBuilder builder = new CheckBuilder(GIVEN, GIVEN_TITLE);
    Shape shape = reduction.sizeOf(verification.given());
    try {
      Outcome outcome =
          judge("", shape, one -> reduction.inputs().prepare(one, verification.given()), true);
      chart(Accuracy.Input.USER_FILE, shape, outcome);
      builder.add(outcome, Severity.FAILURE, GIVEN_TITLE, null);
    } catch (ReductionTrial.Undecided e) {
      builder.leaveOut(String.valueOf(e.getMessage()));
    }
    finish(builder);
  }

  private Outcome judge(
      String text, Shape shape, Function<Implementation, CheckedCall<?>> maker, boolean given) {
    requireTime(shape);
    ReductionTrial trial =
        untimed(text, () -> new ReductionTrial(reduction.name(), implementation, maker, given));
    try {
      if (!(implementation instanceof Implementation.Engine) && shape.n() <= REPEATED_SIZE) {
        verification.call(text, trial::run);
      }
      long start = System.nanoTime();
      verification.call(text, trial::run);
      lastSeconds = shape.n() > LARGEST_UNTIMED_SIZE ? (System.nanoTime() - start) / 1e9 : 0;
      lastWork = work(shape);
      Outcome outcome = untimed(text, trial::collect).get();
      if (outcome.fault().isPresent() && trial.failsOnAnyEngine()) {
        throw new ReductionTrial.Undecided(
            outcome.fault().get() + ", but a plain product does no better: the method is at fault");
      }
      return outcome;
    } finally {
      verification.call(text, trial::close);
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
      throw new ReductionTrial.Undecided(
          "one call could take %s s or more; raise --timeout".formatted(Math.round(likely)));
    }
  }

  /**
   * Small calls run slowly for their volume, so time is forecast to grow as volume^(2/3): {@link
   * #SHARE} allows for the rest.
   */
  private double work(Shape shape) {
    return reduction.inputs().shapes() == OperandShapes.LENGTH
        ? shape.n()
        : Math.pow(shape.volume(), 2 / 3.0);
  }

  private void chart(Accuracy.Input input, Shape shape, Outcome outcome) {
    if (outcome instanceof Outcome.Ratio ratio && Double.isFinite(ratio.value())) {
      verification.report(
          Accuracy.ofResidual(
              verification.engine(), reduction.name(), input, shape, ratio.value()));
    }
  }

  private void finish(CheckBuilder builder) {
    Check check = builder.toCheck();
    failed |= check.status() == Check.Status.FAILED;
    verification.report(check);
    builder.finding().ifPresent(verification::finding);
  }
}
