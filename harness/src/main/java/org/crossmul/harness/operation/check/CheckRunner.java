package org.crossmul.harness.operation.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.reports.results.Accuracy;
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

  /** The last of this many runs is of compiled code. */
  private static final int WARM_RUNS = 3;

  /** In the search for a smaller failing case, sizes up to this are each tried; others bisected. */
  private static final int SCANNED_SIZE = 20;

  private final Reduction reduction;
  private final Implementation implementation;
  private final VerifyContext verification;
  private double lastSeconds;
  private double lastWork = 1;

  /** What the case of size n came to. {@code input} shows the input that was wrong, or is empty. */
  private record Result(int n, Outcome outcome, Severity severity, String input) {
    boolean failed() {
      return severity == Severity.FAILURE;
    }
  }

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
    if (!verification.given().isEmpty()) {
      checkGiven();
    }
    List<CheckSpec> all = reduction.allChecks();
    for (int i = 0; i < all.size(); i++) {
      CheckSpec spec = all.get(i);
      check(spec, spec.sizes(verification.effort()), (double) i / all.size());
    }
  }

  private void replay(String caseText) {
    Reduction.Case found =
        reduction
            .find(caseText)
            .filter(c -> applies(c.spec(), c.n()))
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

  private boolean applies(CheckSpec spec, int n) {
    return spec.rule().at(implementation, n) != Severity.NONE;
  }

  /**
   * Sizes rise until one fails. A warning does not end the check, since it could hide a failure.
   */
  private void check(CheckSpec spec, int[] all, double done) {
    int[] sizes = Arrays.stream(all).filter(n -> applies(spec, n)).toArray();
    if (sizes.length == 0) {
      return;
    }
    verification.started(spec.name(), spec.title(), done);
    CheckBuilder builder = new CheckBuilder(spec.name(), spec.title());
    lastSeconds = 0;
    for (int n : sizes) {
      try {
        Result result = runCase(spec, n);
        if (n >= LEAST_CHARTED_SIZE) {
          spec.charted().ifPresent(input -> chart(input, Shape.square(n), result.outcome()));
        }
        boolean shrinks = result.failed() && verification.onlyCase().isEmpty();
        add(builder, spec, shrinks ? smallest(spec, result) : result);
        if (result.failed()) {
          break;
        }
      } catch (ReductionTrial.Undecided e) {
        builder.leaveOut("from n = " + n + ": " + e.getMessage());
        break;
      }
    }
    finish(builder);
  }

  private void add(CheckBuilder builder, CheckSpec spec, Result result) {
    String input = result.input().isEmpty() ? "" : ": " + result.input();
    builder.add(
        result.outcome(),
        result.severity(),
        spec.describe(result.n()) + input,
        verification.replay(spec.caseText(result.n())));
  }

  /** Returns the result of the first input that fails, or else of the first that is not right. */
  private Result runCase(CheckSpec spec, int n) {
    Result worst = runDraw(spec, n, 0);
    for (int draw = 1; draw < spec.draws(n) && !worst.failed(); draw++) {
      Result next = runDraw(spec, n, draw);
      worst = next.failed() || worst.severity() == Severity.NONE ? next : worst;
    }
    return worst;
  }

  private Result runDraw(CheckSpec spec, int n, int draw) {
    return judge(
        spec.caseText(n),
        Shape.square(n),
        maker(spec, n, draw),
        spec.rule().at(implementation, n),
        false);
  }

  private Function<Implementation, CheckedCall<?>> maker(CheckSpec spec, int n, int draw) {
    return one -> spec.maker().make(one, spec.input(n, verification.seed(), draw));
  }

  private Result smallest(CheckSpec spec, Result failed) {
    Result smallest = failed;
    int passed = spec.least() - 1;
    while (passed + 1 < smallest.n()) {
      int n = passed < SCANNED_SIZE ? passed + 1 : (passed + smallest.n()) / 2;
      Optional<Result> found = failureAt(spec, n);
      smallest = found.orElse(smallest);
      passed = found.isPresent() ? passed : n;
    }
    return smallest;
  }

  private Optional<Result> failureAt(CheckSpec spec, int n) {
    try {
      return applies(spec, n)
          ? Optional.of(runCase(spec, n)).filter(Result::failed)
          : Optional.empty();
    } catch (ReductionTrial.Undecided e) {
      return Optional.empty();
    }
  }

  private void checkGiven() {
    verification.started(GIVEN, GIVEN_TITLE, 0);
    CheckBuilder builder = new CheckBuilder(GIVEN, GIVEN_TITLE);
    Shape shape = reduction.sizeOf(verification.given());
    try {
      measureSpeedBelow(shape);
      Result result =
          judge(
              "",
              shape,
              one -> reduction.inputs().prepare(one, verification.given()),
              Severity.FAILURE,
              true);
      chart(Accuracy.Input.USER_FILE, shape, result.outcome());
      builder.add(result.outcome(), result.severity(), GIVEN_TITLE, null);
    } catch (ReductionTrial.Undecided e) {
      builder.leaveOut(String.valueOf(e.getMessage()));
    }
    finish(builder);
  }

  /** Times smaller inputs, to forecast the time on the user's. */
  private void measureSpeedBelow(Shape given) {
    CheckSpec spec = reduction.timedCheck();
    for (int n : spec.sizes(verification.effort())) {
      Shape shape = Shape.square(n);
      if (n > LARGEST_UNTIMED_SIZE && shape.volume() < given.volume()) {
        runTrial(spec.caseText(n), shape, maker(spec, n, 0), false, WARM_RUNS, trial -> true);
      }
    }
  }

  private Result judge(
      String text,
      Shape shape,
      Function<Implementation, CheckedCall<?>> maker,
      Severity severity,
      boolean given) {
    boolean repeated =
        !(implementation instanceof Implementation.Engine) && shape.n() <= REPEATED_SIZE;
    return runTrial(
        text,
        shape,
        maker,
        given,
        repeated ? 2 : 1,
        trial -> {
          Outcome outcome = untimed(text, trial::collect).get();
          Severity found = severity.of(outcome);
          if (found == Severity.FAILURE && trial.failsOnAnyEngine()) {
            throw new ReductionTrial.Undecided(
                outcome.fault().orElseThrow()
                    + ", but a plain product does no better: the method is at fault");
          }
          return new Result(shape.n(), outcome, found, found == Severity.NONE ? "" : trial.input());
        });
  }

  /** Makes the call {@code runs} times, notes the time of the last, and then looks at the trial. */
  private <T> T runTrial(
      String text,
      Shape shape,
      Function<Implementation, CheckedCall<?>> maker,
      boolean given,
      int runs,
      Function<ReductionTrial, T> inspect) {
    requireTime(shape);
    ReductionTrial trial =
        untimed(text, () -> new ReductionTrial(reduction.name(), implementation, maker, given));
    try {
      for (int run = 0; run < runs; run++) {
        long start = System.nanoTime();
        verification.call(text, trial::run);
        lastSeconds = shape.n() > LARGEST_UNTIMED_SIZE ? (System.nanoTime() - start) / 1e9 : 0;
      }
      lastWork = work(shape);
      return inspect.apply(trial);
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
    verification.report(builder.toCheck());
    builder.finding().ifPresent(verification::finding);
  }
}
