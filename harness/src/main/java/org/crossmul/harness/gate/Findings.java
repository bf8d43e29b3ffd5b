package org.crossmul.harness.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Restrictions;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.LoadFailure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What has changed between two runs, other than speed.
 *
 * @param failures each of these fails the gate
 * @param notes these do not
 */
record Findings(List<String> failures, List<String> notes) {
  /** An error must grow by more than this factor, one decimal digit, to be a loss of accuracy. */
  private static final double MARKED_LOSS = 10;

  /**
   * Compares verdicts, errors and the engines themselves.
   *
   * @param forgiveOld whether an engine that failed in the base too may go on failing
   */
  static Findings between(Results base, Results next, boolean forgiveOld) {
    Findings findings = new Findings(new ArrayList<>(), new ArrayList<>());
    for (Engine engine : base.engines()) {
      if (engine.unavailable() == null) {
        findings.checkPresent(engine, next);
        findings.checkAccuracy(engine, base, next);
        findings.checkShapes(engine, base, next);
      }
    }
    for (Engine engine : next.engines()) {
      if (base.engine(engine.name(), engine.type()).isEmpty()) {
        findings.notes.add(label(engine) + " is new, so there is nothing to compare it with");
      }
    }
    next.verdicts().forEach(verdict -> findings.checkVerdict(verdict, base, forgiveOld));
    if (!next.run().completed()) {
      findings.failures.add("the new run was not completed, so it cannot be judged");
    }
    for (LoadFailure failure : next.loadFailures()) {
      if (!base.loadFailures().contains(failure)) {
        findings.failures.add(failure.source() + " does not load: " + failure.cause());
      }
    }
    if (next.verdicts().isEmpty() && !base.verdicts().isEmpty() && findings.failures.isEmpty()) {
      findings.notes.add("the new run verified nothing");
    }
    return findings;
  }

  /** Lists the sizes declined. An engine that was timed at none fails a strict gate. */
  void noteDeclinedSizes(Results results, boolean strict) {
    for (Engine engine : results.engines()) {
      Optional<String> untimed = Restrictions.untimed(results, engine);
      untimed
          .or(() -> Restrictions.declinedSizes(results, engine))
          .ifPresent(
              text ->
                  (strict && untimed.isPresent() ? failures : notes)
                      .add(label(engine) + " " + text));
    }
  }

  /** To decline shapes is a loss, if the base passed on all of them. */
  private void checkShapes(Engine engine, Results base, Results next) {
    boolean tookAll =
        base.verdict(engine.name(), Results.product(engine.type()))
            .filter(
                before ->
                    before.status() != Verdict.Status.FAILED && before.declinedShapes().isEmpty())
            .isPresent();
    String limit =
        tookAll
            ? " took every shape, and now passes for some only"
            : " passes for some shapes only";
    Restrictions.leftOut(next, engine)
        .ifPresent(
            text ->
                (tookAll ? failures : notes).add(label(engine) + limit + ". Left out: " + text));
  }

  private void checkPresent(Engine engine, Results next) {
    Optional<Engine> now = next.engine(engine.name(), engine.type());
    if (now.isEmpty()) {
      failures.add(label(engine) + " has disappeared");
    } else if (now.get().unavailable() != null) {
      failures.add(label(engine) + " has disappeared: " + now.get().unavailable());
    }
  }

  private static String label(Engine engine) {
    return Labels.typed(engine.name(), engine.type(), false);
  }

  private void checkVerdict(Verdict verdict, Results base, boolean forgiveOld) {
    if (verdict.status() != Verdict.Status.FAILED) {
      return;
    }
    String why =
        verdict.checks().stream()
            .filter(c -> c.status() == Check.Status.FAILED || c.status() == Check.Status.WARNED)
            .max(Comparator.comparing(Check::status))
            .map(check -> ": " + check.message())
            .orElse("");
    String subject =
        verdict.engine() + " fails verification of " + Labels.operation(verdict.operation(), false);
    boolean old =
        base.verdict(verdict.engine(), verdict.operation())
            .filter(before -> before.status() == Verdict.Status.FAILED)
            .filter(before -> failedChecks(before).containsAll(failedChecks(verdict)))
            .isPresent();
    (old && forgiveOld ? notes : failures).add(subject + (old ? ", as the base does" : "") + why);
  }

  private static List<String> failedChecks(Verdict verdict) {
    return verdict.checks(Check.Status.FAILED).stream().map(Check::name).toList();
  }

  private record Loss(Accuracy point, double before, double after) {
    String describe() {
      return String.format(
          Locale.ROOT,
          "%s has lost accuracy: its error in %s at size %s on %s input rose from %.1e to %.1e",
          point.engine(),
          Labels.operation(point.operation(), false),
          point.shape(),
          Text.words(point.input()),
          before,
          after);
    }
  }

  /** Reports the worst loss of an engine, where there is a marked one. */
  private void checkAccuracy(Engine engine, Results base, Results next) {
    List<Loss> losses = new ArrayList<>();
    for (Accuracy before : base.accuracy()) {
      for (Accuracy after : next.accuracy()) {
        if (before.engine().equals(engine.name())
            && Results.typeOf(before.operation()) == engine.type()
            && sameCase(before, after)) {
          loss(engine, before, after).ifPresent(losses::add);
        }
      }
    }
    losses.stream()
        .max(Comparator.comparingDouble(loss -> loss.after() / loss.before()))
        .ifPresent(loss -> failures.add(loss.describe()));
  }

  private static boolean sameCase(Accuracy x, Accuracy y) {
    return x.engine().equals(y.engine())
        && x.operation().equals(y.operation())
        && x.input() == y.input()
        && x.shape().equals(y.shape());
  }

  private static Optional<Loss> loss(Engine engine, Accuracy before, Accuracy after) {
    Double was = error(engine, before);
    Double is = error(engine, after);
    if (was == null || is == null) {
      return Optional.empty();
    }
    // Errors below one rounding vary at random, so a correct change may raise them.
    double floor =
        before.residual() == null ? engine.type().unitRoundoff() : 1;
    boolean kept = !Double.isFinite(was) || is <= MARKED_LOSS * Math.max(was, floor);
    return kept ? Optional.empty() : Optional.of(new Loss(after, was, is));
  }

  /** The error that the base engine's model bounds; any other varies widely with the seed. */
  private static @Nullable Double error(Engine engine, Accuracy point) {
    Engine.ErrorModel model = engine.errorModel();
    boolean classical = model == null || model.kind() == Engine.Bound.COMPONENTWISE;
    if (point.residual() != null) {
      return classical || point.input() == Accuracy.Input.WELL_SCALED ? point.residual() : null;
    }
    return classical ? point.componentwise() : point.normwise();
  }
}
