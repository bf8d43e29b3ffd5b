package org.crossmul.reports.analysis;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** What the timings of one engine show about why it is slow. Each cause is named once. */
public final class SlowCauses {
  /** The key of a timing's detail that names a hot method without optimised code. */
  public static final String NOT_COMPILED = "not compiled by C2";

  /** The key of a timing's detail that says that the warm-up was cut short. */
  public static final String WARM_UP = "warm-up";

  /** Copies and workspace come to a few times the operands; boxing grows with the arithmetic. */
  private static final double MOST_COPIES = 8;

  /** One boxed vector in a few hundred multiply-adds already shows in the time. */
  private static final double BOXED_NUMBERS_PER_MULTIPLY_ADD = 1.0 / 32;

  /**
   * Threads add nothing if the speed-up is below this, and is surely below {@link #SURELY_BELOW}.
   */
  private static final double NO_GAIN = 1.1;

  private static final double SURELY_BELOW = 1.4;

  /** A cliff is a size at which the rate is surely below this share of its neighbours'. */
  private static final double CLIFF = 0.7;

  private final Analysis analysis;
  private final EngineKey engine;
  private final List<Timing> timings;

  private SlowCauses(Analysis analysis, EngineKey engine) {
    this.analysis = analysis;
    this.engine = engine;
    timings =
        analysis.results().timings().stream()
            .filter(t -> t.ok() && engine.ran(t))
            .filter(t -> analysis.isRankable(engine.name(), t.workload().operation()))
            .toList();
  }

  /** Returns sentences, each to follow the engine's name. */
  public static List<String> of(Analysis analysis, EngineKey engine) {
    var causes = new SlowCauses(analysis, engine);
    return Stream.of(
            causes.boxing(),
            causes.notCompiled(),
            causes.shortWarmUp(),
            causes.idleThreads(),
            causes.cliff())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> boxing() {
    boolean profiled = timings.stream().anyMatch(timing -> timing.profile() != null);
    String advice =
        ". Vector API code does this when its vectors are boxed on the heap: when they are in a field or an array, or passed to a method that is not inlined."
            + (profiled ? "" : " --profile names the line.");
    return products()
        .filter(SlowCauses::allocatesPerMultiplyAdd)
        .max(comparing(t -> t.workload().shape()))
        .map(
            t ->
                Units.bytes(t.bytesPerCall().orElseThrow())
                    + " in one call at "
                    + Labels.size(t.workload().shape()))
        .map(amount -> "allocates in its inner loops: " + amount + advice);
  }

  private static boolean allocatesPerMultiplyAdd(Timing timing) {
    Shape shape = timing.workload().shape();
    double cells =
        (double) shape.m() * shape.k() + (double) shape.n() * (shape.k() + (double) shape.m());
    int bytes = timing.workload().type().bytes();
    // The constant keeps the few objects of a tiny call from counting.
    return timing.bytesPerCall().orElse(0)
        > Math.max(
            MOST_COPIES * bytes * cells + 4096,
            BOXED_NUMBERS_PER_MULTIPLY_ADD * bytes * shape.volume());
  }

  private Optional<String> notCompiled() {
    return timings.stream()
        .flatMap(t -> Stream.ofNullable(t.details().get(NOT_COMPILED)))
        .findFirst()
        .map(
            "spends its time in code that the optimising compiler, C2, never compiled: %s."
                ::formatted);
  }

  private Optional<String> shortWarmUp() {
    List<String> sizes =
        timings.stream()
            .filter(t -> t.details().containsKey(WARM_UP))
            .map(t -> Labels.shape(t.workload().shape()))
            .distinct()
            .toList();
    return sizes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "was still being compiled when the warm-up ended, at " + Text.list(sizes) + ".");
  }

  /** Compares the most threads with the fewest, on the largest product that has both. */
  private Optional<String> idleThreads() {
    if (analysis
        .results()
        .engine(engine.name(), engine.type())
        .filter(Engine::obeysThreads)
        .isEmpty()) {
      return Optional.empty();
    }
    Shape largest = products().map(t -> t.workload().shape()).max(naturalOrder()).orElse(null);
    List<Timing> byThreads =
        products()
            .filter(t -> t.workload().shape().equals(largest))
            .filter(t -> t.workload().layout() == Workload.Layout.PLAIN)
            .filter(t -> t.workload().shape().volume() >= CoreUse.WORTH_THREADS)
            .sorted(comparingInt(CoreUse::threads))
            .toList();
    if (byThreads.isEmpty()) {
      return Optional.empty();
    }
    Timing fewest = byThreads.get(0);
    Timing most = byThreads.get(byThreads.size() - 1);
    Ratio gain = Ratio.between(fewest, most);
    return CoreUse.threads(most) > CoreUse.threads(fewest)
            && gain.value() < NO_GAIN
            && gain.high() < SURELY_BELOW
        ? Optional.of(
            "gains nothing from threads: at %s, %s have %s the speed of %s."
                .formatted(
                    Labels.size(most.workload().shape()),
                    Text.count(CoreUse.threads(most), "thread"),
                    gain.text(),
                    CoreUse.threads(fewest)))
        : Optional.empty();
  }

  private Optional<String> cliff() {
    List<Cliff> cliffs = new ArrayList<>();
    for (TimingTable table : analysis.timingTables(Results.product(engine.type()))) {
      List<Timing> squares = table.onSquares(engine.name());
      for (int i = 1; i < squares.size(); i++) {
        Timing at = squares.get(i);
        Ratio share = rateShare(at, squares.get(i - 1));
        boolean recovers =
            i + 1 < squares.size() && rateShare(at, squares.get(i + 1)).high() < CLIFF;
        if (share.high() < CLIFF) {
          cliffs.add(new Cliff(at, squares.get(i - 1), share, recovers));
        }
      }
    }
    return cliffs.stream()
        .min(comparingDouble(cliff -> cliff.share().value()))
        .map(Cliff::describe);
  }

  /** Returns the GFLOPS of one timing ÷ those of another. */
  private static Ratio rateShare(Timing timing, Timing other) {
    return Ratio.between(other, timing)
        .times(timing.workload().shape().volume() / other.workload().shape().volume());
  }

  private record Cliff(Timing at, Timing before, Ratio share, boolean recovers) {
    String describe() {
      int n = at.workload().shape().n();
      String cause =
          !recovers
              ? "Its working set may have outgrown a cache."
              : Integer.bitCount(n) == 1
                  ? "It recovers at the next size: rows a power of two apart may collide in the cache."
                  : "It recovers at the next size: edge tiles may take a slow path.";
      return "has a cliff at n = %s, with %s of its GFLOPS at %s. %s"
          .formatted(n, share.text(), before.workload().shape(), cause);
    }
  }

  private Stream<Timing> products() {
    return timings.stream().filter(timing -> timing.gflops().isPresent());
  }
}
