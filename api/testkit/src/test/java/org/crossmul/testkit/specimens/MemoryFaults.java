package org.crossmul.testkit.specimens;

import static org.crossmul.testkit.Diagnosis.ALIASING;
import static org.crossmul.testkit.Diagnosis.INPUT_CHANGED;
import static org.crossmul.testkit.Diagnosis.READS_OUTSIDE;
import static org.crossmul.testkit.Diagnosis.STRAY_WRITE;
import static org.crossmul.testkit.specimens.Body.when;
import static org.crossmul.testkit.specimens.Fault.Kind.OUTSIDE_THE_OPERANDS;
import static org.crossmul.testkit.specimens.Fault.Kind.SAME_ARRAY;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Faults with shared arrays, and reads and writes where there must be none. */
public final class MemoryFaults {
  private MemoryFaults() {}

  public static List<Fault> all() {
    return List.of(
        SAME_ARRAY.of(
            "the same array is taken to mean A*A'",
            "shared-arrays",
            ALIASING,
            when(
                g -> g.a().sharesArrayWith(g.b()) && g.m() == g.n(),
                g -> g.withB(g.a().transpose()).multiply())),
        SAME_ARRAY.of(
            "a path for a large A*A' is wrong",
            "shared-arrays",
            ALIASING,
            when(
                g -> g.a().sharesArrayWith(g.b()) && g.m() == g.n() && g.m() > 256 && g.k() > 512,
                Gemm::dropLastTerm)),
        SAME_ARRAY.of(
            "C in B's array, but not A's, loses beta",
            "shared-arrays",
            ALIASING,
            when(
                g -> g.c().sharesArrayWith(g.b()) && !g.c().sharesArrayWith(g.a()),
                g -> g.withBeta(0).multiply())),
        OUTSIDE_THE_OPERANDS.of(
            "a zero is stored after the last row of an odd tile",
            "small-shapes",
            STRAY_WRITE,
            when(g -> g.n() % 8 == 7, g -> thenAfterC(g, spare -> spare.set(0, 0, 0)))),
        OUTSIDE_THE_OPERANDS.of(
            "zero is added to the element after C",
            "layouts",
            STRAY_WRITE,
            when(
                g -> g.n() % 4 == 3,
                g -> thenAfterC(g, spare -> spare.set(0, 0, spare.get(0, 0) + 0.0)))),
        OUTSIDE_THE_OPERANDS.of(
            "a whole vector is stored, its spare lane as it was loaded",
            "transient-writes",
            STRAY_WRITE,
            when(g -> g.c().colStride() == 1 && g.n() % 4 != 0, MemoryFaults::writeBack)),
        OUTSIDE_THE_OPERANDS.of(
            "alpha is folded into A and divided out again",
            "scalars",
            INPUT_CHANGED,
            when(
                g -> !g.a().sharesArrayWith(g.b()),
                g -> {
                  g.a().scale(g.alpha());
                  g.withAlpha(1).multiply();
                  g.a().scale(1 / g.alpha());
                })),
        OUTSIDE_THE_OPERANDS.of(
            "B is negated for alpha = -1 and restored exactly",
            "transient-writes",
            INPUT_CHANGED,
            when(
                g -> g.alpha() == -1 && !g.a().sharesArrayWith(g.b()),
                g -> {
                  g.b().scale(-1);
                  g.withAlpha(1).multiply();
                  pause();
                  g.b().scale(-1);
                })),
        OUTSIDE_THE_OPERANDS.of(
            "the element after A is read and multiplied by a padding zero",
            "layouts",
            READS_OUTSIDE,
            when(
                g -> g.k() % 2 == 1 && g.a().afterLast(g.a().colStride()).isPresent(),
                g -> {
                  double spare = g.a().afterLast(g.a().colStride()).orElseThrow().get(0, 0);
                  g.multiply();
                  g.c().set(g.m() - 1, 0, g.c().get(g.m() - 1, 0) + spare * 0);
                })));
  }

  /** Lets other threads run, as a longer call would, even on one busy processor. */
  static void pause() {
    LockSupport.parkNanos(Duration.ofNanos(20_000).toNanos());
  }

  private static void thenAfterC(Gemm g, Consumer<View> change) {
    g.multiply();
    if (!g.c().sharesArrayWith(g.a()) && !g.c().sharesArrayWith(g.b())) {
      g.c().afterLast(1).ifPresent(change);
    }
  }

  private static void writeBack(Gemm g) {
    Optional<View> loaded = g.c().afterLast(1).map(View::copy);
    pause();
    thenAfterC(g, spare -> spare.copyFrom(loaded.orElseThrow()));
  }
}
