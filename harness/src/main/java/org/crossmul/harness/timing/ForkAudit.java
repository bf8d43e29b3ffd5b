package org.crossmul.harness.timing;

import static java.util.Comparator.naturalOrder;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.harness.effort.SamplingPlan;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.operation.Variant;
import org.crossmul.reports.analysis.SlowCauses;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload.Layout;

/**
 * What a fork does after its last turn, where it can no longer disturb its own compiled code: it
 * audits the work, and looks at how the hottest method was compiled.
 */
record ForkAudit(Trials trials, JmhLoop loop, WorkAudit audit) {
  /** The extra size is the largest whose whole call fits in about this time. */
  private static final double EXTRA_SIZE_SECONDS = 0.08;

  /** It may take this long where much of the time is outside the run: larger sizes tell more. */
  private static final double DOUBTFUL_SECONDS = 0.7;

  private static final double VERY_DOUBTFUL_SECONDS = 2;

  /** The extra size starts here and doubles. It avoids powers of two, where copies are slowest. */
  private static final int FIRST_EXTRA_SIZE = 30;

  private static final int LAST_EXTRA_SIZE = 960;

  /**
   * A call that is not repeated needs no audit if {@code prepare} and {@code result()} take under
   * this share of it.
   */
  private static final double HARMLESS_SHARE = 0.25;

  /** Copies may cost this much more for each byte than at a smaller size. */
  private static final double SLOWER_COPIES = 1.5;

  /** Neither the interpreter nor C1 reaches this speed. */
  private static final double OPTIMISED_GFLOPS = 8;

  /**
   * Audits the timings, and one extra size at which arithmetic is most easily told from copies.
   *
   * @param timings finished, from the smallest up
   * @param given whether they are of the user's matrices, which are the same in every turn. The
   *     audit's input is always generated, and a library may be faster on the user's zeros.
   */
  Measurement of(List<Timing> timings, boolean given) {
    Optional<Shape> extra = extraSize();
    boolean optimised =
        timings.stream().allMatch(timing -> timing.gflops().orElse(0) > OPTIMISED_GFLOPS);
    Optional<String> notCompiled =
        timings.stream()
            .filter(timing -> timing.seconds() < EXTRA_SIZE_SECONDS)
            .map(timing -> timing.workload().shape())
            .max(naturalOrder())
            .filter(shape -> !given)
            .or(() -> extra)
            .filter(shape -> !optimised)
            .flatMap(this::notCompiled);
    extra.ifPresent(shape -> audit.check(shape, Layout.PLAIN, Double.POSITIVE_INFINITY));
    double copying = 0;
    for (Timing timing : timings) {
      Shape shape = timing.workload().shape();
      double bytes = trials.variant().bytesNeeded(shape);
      double outside = timing.prepareSeconds().orElse(0) + timing.resultSeconds().orElse(0);
      if (given && !isAffordable(shape, extra)) {
        continue;
      }
      if (isRepeated(timing, given)
          || outside > HARMLESS_SHARE * timing.seconds() + SLOWER_COPIES * copying * bytes) {
        audit.check(
            shape, timing.workload().layout(), given ? Double.POSITIVE_INFINITY : timing.seconds());
        // Its copying passed the audit, so it shows what copying may cost at a larger size.
        copying = outside / bytes;
      }
    }
    return new Measurement.Audited(
        notCompiled.map(method -> Map.of(SlowCauses.NOT_COMPILED, method)).orElse(Map.of()));
  }

  /** The user's matrices may be mostly zeros, and dense ones of their size take far longer. */
  private boolean isAffordable(Shape shape, Optional<Shape> extra) {
    if (extra.isEmpty()) {
      return false;
    }
    double seconds = audit.wholeCall(extra.get(), Layout.PLAIN);
    return seconds * shape.volume() / extra.get().volume() < DOUBTFUL_SECONDS;
  }

  /** If a turn has only a call or two on new input, remembering a result gains almost nothing. */
  private static boolean isRepeated(Timing timing, boolean given) {
    return timing.seconds() < (given ? EXTRA_SIZE_SECONDS : SamplingPlan.TURN.toNanos() / 2e9);
  }

  /** Returns nothing if the implementation declines all of these sizes, which is no failure. */
  private Optional<Shape> extraSize() {
    Variant variant = trials.variant();
    int last = Math.min(LAST_EXTRA_SIZE, Collections.max(variant.defaultSizes(Effort.DEFAULT)).n());
    Deque<Shape> tried = new ArrayDeque<>();
    for (int n = FIRST_EXTRA_SIZE; ; n *= 2) {
      Shape shape = trials.shapes().nearest(Shape.square(n)).orElse(null);
      if (shape == null
          || n > 2 * last
          || 4 * variant.bytesNeeded(shape) > Runtime.getRuntime().maxMemory()) {
        break;
      }
      if (shape.equals(tried.peek())) {
        continue;
      }
      try {
        double seconds = audit.wholeCall(shape, Layout.PLAIN);
        if (8 * seconds > EXTRA_SIZE_SECONDS && 2 * n <= last) {
          seconds = audit.warm(List.of(shape), Layout.PLAIN);
        }
        tried.push(shape);
        if (!isWorthDoubling(shape, 8 * seconds, 2 * n > last)) {
          break;
        }
      } catch (RuntimeException | AssertionError | StackOverflowError declined) {
        // It may take the next, which is a multiple of a larger tile.
        if (2 * n > last) {
          break;
        }
      }
      if (n <= last && 2 * n > last && audit.takes(shape)) {
        // The next size takes seconds for each attempt, and this one often shows enough.
        audit.check(shape, Layout.PLAIN, Double.POSITIVE_INFINITY);
      }
    }
    return tried.stream().limit(2).filter(audit::takes).findFirst();
  }

  /**
   * A scaled-down control shows less than thin products do. So with such a control, the size
   * doubles once beyond the last if the run is only a small part of the whole call.
   */
  private boolean isWorthDoubling(Shape shape, double nextSeconds, boolean isLast) {
    if (!isLast && nextSeconds <= EXTRA_SIZE_SECONDS) {
      return true;
    }
    boolean smallControls = trials.controls(shape).weight() > 1;
    if (nextSeconds > VERY_DOUBTFUL_SECONDS || (isLast && !smallControls)) {
      return false;
    }
    double outside = audit.outsideShare(shape);
    return (smallControls && outside > 4)
        || (!isLast && outside > 0.5 && nextSeconds <= DOUBTFUL_SECONDS);
  }

  private Optional<String> notCompiled(Shape shape) {
    try (Trial trial = trials.untimed(shape, Layout.PLAIN, List.of())) {
      Optional<String> found = HotMethod.unlessOptimised(loop, trial::run);
      trials.fetch(trial);
      return found;
    }
  }
}
