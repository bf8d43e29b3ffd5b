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
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.run.ForkGroup;
import org.crossmul.harness.run.SizeLimits;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;

/** Times two builds of one engine on one operation, in pairs of forks that take turns. */
final class BuildComparison {
  /** Stands for a time that has not been seen. */
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  private final ConfiguredEngine base;
  private final ConfiguredEngine next;
  private final List<PairedForks> workloadPairs;
  private final PairedRule rule;
  private final ForkGroup.Batch batch;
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

    PairedForks(Workload workload, double threshold) {
      this.workload = workload;
      this.threshold = threshold;
    }

    /** Ends the timing without a reading: the pairs so far say nothing either. */
    void giveUp(String why) {
      open = false;
      remark = why;
      base.clear();
      next.clear();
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
    workloadPairs =
        workloads.stream()
            .map(w -> new PairedForks(w, thresholds.of(next.toRecord(), w.operation())))
            .toList();
    SamplingPlan plan = EffortDefaults.of(request.effort()).gateSampling();
    batch =
        new ForkGroup.Batch(
            workloads.get(0),
            request.input().matrices(),
            plan,
            request.timing().orElseThrow().seed(),
            workers);
  }

  boolean isOpen() {
    return workloadPairs.stream().anyMatch(pairs -> pairs.open);
  }

  /** Adds one pair of new forks to each workload that is still open. The first pair is audited. */
  void round(ProgressBar progress) {
    rounds++;
    progress.doing("timing " + next.name() + ", pair " + rounds);
    List<PairedForks> open = workloadPairs.stream().filter(pairs -> pairs.open).toList();
    List<ConfiguredEngine> builds = rounds % 2 == 1 ? List.of(base, next) : List.of(next, base);
    try (ForkGroup pair =
        new ForkGroup(builds, open.stream().map(pairs -> pairs.workload).toList(), batch, rounds)) {
      open.forEach(pairs -> time(pairs, pair));
      if (rounds == 1) {
        audit(next, pairs -> pairs.next, pair);
        audit(base, pairs -> pairs.base, pair);
      }
    }
  }

  private void time(PairedForks pairs, ForkGroup pair) {
    double limit = new SizeLimits(true, batch.workers().timeout(), batch.plan()).callSeconds();
    Map<ConfiguredEngine, Measurement> outcomes =
        pair.time(
            pairs.workload,
            Map.of(base, longest(pairs.base), next, longest(pairs.next)),
            limit,
            false);
    Measurement before = Objects.requireNonNull(outcomes.get(base));
    Measurement after = Objects.requireNonNull(outcomes.get(next));
    if (!(before instanceof Measurement.Timed was)) {
      pairs.giveUp("the base " + problem(before));
      if (after instanceof Measurement.Failed) {
        failures.add(next.name() + " at size " + pairs.workload.shape() + " " + problem(after));
      }
    } else if (after instanceof Measurement.Timed is) {
      pairs.base.add(was.fork());
      pairs.next.add(is.fork());
      pairs.open = !rule.isSettled(pairs.base, pairs.next, pairs.threshold);
    } else {
      pairs.giveUp("the new build " + problem(after));
      if (!(after instanceof Measurement.TooSlow slow) || slow.isFarBeyond(was.fork().seconds())) {
        failures.add(next.name() + " at size " + pairs.workload.shape() + " " + problem(after));
      }
    }
  }

  private void audit(
      ConfiguredEngine build, Function<PairedForks, List<Fork>> forks, ForkGroup pair) {
    List<PairedForks> timed =
        workloadPairs.stream().filter(pairs -> !forks.apply(pairs).isEmpty()).toList();
    List<Timing> timings =
        timed.stream().map(pairs -> timing(build, pairs.workload, forks.apply(pairs), "")).toList();
    if (!timed.isEmpty() && pair.audit(build, timings) instanceof Measurement.Failed failed) {
      timed.forEach(
          pairs ->
              pairs.giveUp(
                  (build.equals(base) ? "the base " : "the new build ") + problem(failed)));
      if (build.equals(next)) {
        failures.add(next.name() + " " + problem(failed));
      }
    }
  }

  /** Returns what a build did instead of being timed, as a predicate. */
  private static String problem(Measurement outcome) {
    if (outcome instanceof Measurement.Failed failed) {
      return "failed: " + failed.reason();
    }
    return outcome instanceof Measurement.Refused refused
        ? "is refused: " + refused.reason()
        : "is too slow for --timeout";
  }

  private static double longest(List<Fork> forks) {
    return forks.stream().mapToDouble(Fork::seconds).max().orElse(UNKNOWN);
  }

  List<String> failures() {
    return failures;
  }

  Stream<GateRow> rows() {
    return workloadPairs.stream().map(this::row);
  }

  /** Returns the timings of both builds, for the results. */
  Stream<Timing> timings() {
    return workloadPairs.stream()
        .flatMap(
            c ->
                Stream.of(
                    timing(base, c.workload, c.base, c.remark),
                    timing(next, c.workload, c.next, c.remark)));
  }

  private static Timing timing(
      ConfiguredEngine build, Workload workload, List<Fork> forks, String remark) {
    return new Timing(
        build.name(),
        build.platform().environment().id(),
        workload,
        forks.isEmpty() ? Timing.Status.SKIPPED : Timing.Status.OK,
        forks.isEmpty() ? remark : null,
        build.ownThreads(),
        forks,
        Timing.TURNS,
        null);
  }

  private GateRow row(PairedForks c) {
    Optional<Ratio> change =
        c.base.isEmpty() ? Optional.empty() : Optional.of(rule.change(c.base, c.next, c.threshold));
    boolean unclear =
        change.isEmpty() || SpeedVerdict.of(change.get(), c.threshold) == SpeedVerdict.INCONCLUSIVE;
    String remark = c.open && unclear ? "the time ran out; raise --budget" : c.remark;
    return new GateRow(next.name(), c.workload, c.base, c.next, change, c.threshold, remark);
  }
}
