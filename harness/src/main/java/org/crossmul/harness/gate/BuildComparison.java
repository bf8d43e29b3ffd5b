package org.crossmul.harness.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.operation.GivenMatrices;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.run.ForkGroup;
import org.crossmul.harness.run.SizeLimits;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;

/** Times two builds of one engine on one batch, in pairs of forks that take turns. */
final class BuildComparison {
  /** Stands for a time that has not been seen. */
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  private final ConfiguredEngine base;
  private final ConfiguredEngine next;
  private final List<PairedForks> perWorkload;
  private final PairedRule rule;
  private final ForkGroup.BatchContext batch;
  private final List<String> failures = new ArrayList<>();
  private int rounds;

  /** One workload, and the pairs of forks so far. */
  private static final class PairedForks {
    final Workload workload;
    final double threshold;
    final List<Fork> base = new ArrayList<>();
    final List<Fork> next = new ArrayList<>();
    boolean open = true;
    String remark = "";
    boolean baseDeclines;
    boolean nextDeclines;

    PairedForks(Workload workload, double threshold) {
      this.workload = workload;
      this.threshold = threshold;
    }

    /** Ends the timing without a verdict, and discards the pairs so far. */
    void giveUp(String why) {
      open = false;
      remark = why;
      base.clear();
      next.clear();
    }

    GateRow row(String engine, PairedRule rule) {
      Optional<Ratio> change =
          base.isEmpty() ? Optional.empty() : Optional.of(rule.change(base, next, threshold));
      boolean unclear =
          change.isEmpty() || SpeedVerdict.of(change.get(), threshold) == SpeedVerdict.INCONCLUSIVE;
      String why = open && unclear ? "the time ran out; raise --budget" : remark;
      return new GateRow(engine, workload, base, next, change, threshold, why);
    }
  }

  /** The workloads must share their operation and thread count, and the engines differ in name. */
  BuildComparison(
      ConfiguredEngine base,
      ConfiguredEngine next,
      List<Workload> workloads,
      Thresholds thresholds,
      PairedRule rule,
      Request request,
      Workers workers) {
    this.base = base;
    this.next = next;
    this.rule = rule;
    perWorkload =
        workloads.stream()
            .map(w -> new PairedForks(w, thresholds.of(next.toRecord(), w.operation())))
            .toList();
    SamplingPlan sampling = EffortDefaults.of(request.effort()).gateSampling();
    GivenMatrices given = request.input().matrices();
    long seed = request.timing().orElseThrow().seed();
    batch = new ForkGroup.BatchContext(workloads.get(0), given, sampling, seed, workers);
  }

  boolean isOpen() {
    return perWorkload.stream().anyMatch(pairs -> pairs.open);
  }

  /** Adds one pair of new forks to each workload that is still open. The first pair is audited. */
  void round(ProgressBar progress) {
    rounds++;
    progress.doing("timing " + next.label() + ", pair " + rounds);
    List<PairedForks> open = perWorkload.stream().filter(pairs -> pairs.open).toList();
    List<ConfiguredEngine> builds = rounds % 2 == 1 ? List.of(base, next) : List.of(next, base);
    try (ForkGroup group =
        new ForkGroup(builds, open.stream().map(pairs -> pairs.workload).toList(), batch, rounds)) {
      open.forEach(pairs -> time(pairs, group));
      if (rounds == 1) {
        audit(next, pairs -> pairs.next, group);
        audit(base, pairs -> pairs.base, group);
      }
    }
  }

  private void time(PairedForks pairs, ForkGroup group) {
    double limit = new SizeLimits(true, batch.workers().timeout(), batch.sampling()).callSeconds();
    var seen = Map.of(base, longest(pairs.base), next, longest(pairs.next));
    Map<ConfiguredEngine, Measurement> outcomes = group.time(pairs.workload, seen, limit, false);
    Measurement before = Objects.requireNonNull(outcomes.get(base));
    Measurement after = Objects.requireNonNull(outcomes.get(next));
    pairs.baseDeclines = isDeclined(before);
    pairs.nextDeclines = isDeclined(after);
    if (!(before instanceof Measurement.Timed was)) {
      pairs.giveUp("the base " + problem(before));
      if (after instanceof Measurement.Failed || (pairs.nextDeclines && !pairs.baseDeclines)) {
        failures.add(next.label() + " at size " + pairs.workload.shape() + " " + problem(after));
      }
    } else if (after instanceof Measurement.Timed is) {
      pairs.base.add(was.fork());
      pairs.next.add(is.fork());
      pairs.open = !rule.isSettled(pairs.base, pairs.next, pairs.threshold);
    } else {
      pairs.giveUp("the new build " + problem(after));
      if (!(after instanceof Measurement.TooSlow slow) || slow.isFarBeyond(was.fork().seconds())) {
        failures.add(next.label() + " at size " + pairs.workload.shape() + " " + problem(after));
      }
    }
  }

  private void audit(
      ConfiguredEngine build, Function<PairedForks, List<Fork>> forks, ForkGroup group) {
    List<PairedForks> timed =
        perWorkload.stream().filter(pairs -> !forks.apply(pairs).isEmpty()).toList();
    List<Timing> timings =
        timed.stream().map(pairs -> timing(build, pairs.workload, forks.apply(pairs), "")).toList();
    if (!timed.isEmpty() && group.audit(build, timings) instanceof Measurement.Failed failed) {
      String subject = build.equals(base) ? "the base " : "the new build ";
      timed.forEach(pairs -> pairs.giveUp(subject + problem(failed)));
      if (build.equals(next)) {
        failures.add(next.label() + " " + problem(failed));
      }
    }
  }

  /** Returns what a build did instead of being timed, as words to follow its name. */
  private static String problem(Measurement outcome) {
    if (outcome instanceof Measurement.Failed failed) {
      return "failed: " + failed.reason();
    }
    if (isDeclined(outcome)) {
      return "declines this shape";
    }
    return outcome instanceof Measurement.Refused refused
        ? "is refused: " + refused.reason()
        : "is too slow for --timeout";
  }

  private static boolean isDeclined(Measurement outcome) {
    return outcome.equals(new Measurement.Refused(Timing.DECLINED));
  }

  private static double longest(List<Fork> forks) {
    return forks.stream().mapToDouble(Fork::seconds).max().orElse(UNKNOWN);
  }

  List<String> failures() {
    return failures;
  }

  Engine baseEngine() {
    return base.toRecord();
  }

  /** A size that the base declines has nothing to compare, and so no row. */
  Stream<GateRow> rows() {
    return perWorkload.stream()
        .filter(pairs -> !pairs.baseDeclines)
        .map(pairs -> pairs.row(next.name(), rule));
  }

  /** Returns the timings of both builds, for the results. */
  Stream<Timing> timings() {
    return perWorkload.stream()
        .flatMap(
            pairs ->
                Stream.of(
                    timing(
                        base,
                        pairs.workload,
                        pairs.base,
                        pairs.baseDeclines ? Timing.DECLINED : pairs.remark),
                    timing(
                        next,
                        pairs.workload,
                        pairs.next,
                        pairs.nextDeclines ? Timing.DECLINED : pairs.remark)));
  }

  private static Timing timing(
      ConfiguredEngine build, Workload workload, List<Fork> forks, String remark) {
    return forks.isEmpty()
        ? build.timing(workload, Timing.Status.SKIPPED, remark, forks)
        : build.timing(workload, Timing.Status.OK, null, forks);
  }
}
