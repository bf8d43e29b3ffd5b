package org.crossmul.testkit.specimens;

import static org.crossmul.testkit.Diagnosis.CONCURRENCY;
import static org.crossmul.testkit.Diagnosis.INTERMITTENT;
import static org.crossmul.testkit.specimens.Body.when;
import static org.crossmul.testkit.specimens.Fault.Kind.CONCURRENT_CALLERS;
import static org.crossmul.testkit.specimens.Fault.Kind.STATE;
import static org.crossmul.testkit.specimens.Fault.Kind.THREAD_COUNT;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.Diagnosis;

/** Faults that need several calls, several callers or a thread count. */
public final class CallerFaults {
  private CallerFaults() {}

  public static List<Fault> all() {
    return List.of(
        STATE.stateful(
            "a packed B is cached by its array and shape",
            "state",
            Diagnosis.STATE,
            () -> cacheOfB(g -> List.of(g.b().data(), g.k(), g.n()))),
        STATE.stateful(
            "a packed B is cached by its view and its corners",
            "state",
            Diagnosis.STATE,
            () -> cacheOfB(g -> List.of(g.b(), g.b().get(0, 0), g.b().get(g.k() - 1, g.n() - 1)))),
        STATE.stateful(
            "a scratch row is cleared by multiplying it by zero",
            "state",
            Diagnosis.STATE,
            CallerFaults::scratchTimesZero),
        STATE.stateful(
            "what a larger call left in a buffer pads a smaller one",
            "small-shapes",
            Diagnosis.STATE,
            CallerFaults::stalePadding),
        STATE.stateful(
            "a 16-bit count of calls wraps",
            "many-calls",
            INTERMITTENT,
            () -> {
              var calls = new AtomicInteger();
              return when(g -> calls.incrementAndGet() % 65_536 == 0, Gemm::dropLastTerm);
            }),
        CONCURRENT_CALLERS.stateful(
            "callers share the buffer that B is packed into",
            "concurrent-callers",
            CONCURRENCY,
            () -> sharedBuffer(g -> true)),
        CONCURRENT_CALLERS.stateful(
            "callers share a buffer on the path for 100000x3",
            "concurrent-callers",
            CONCURRENCY,
            () -> sharedBuffer(g -> g.m() > 50_000)),
        threaded(
            "rows that do not divide among the threads are lost",
            threads ->
                when(g -> g.m() > 100, g -> g.rows(0, g.m() / threads * threads).multiply())),
        threaded(
            "with more threads than rows, the last row is done twice",
            threads ->
                g -> {
                  g.multiply();
                  if (g.m() > 0 && g.m() < threads) {
                    g.rows(g.m() - 1, g.m()).multiply();
                  }
                }));
  }

  private static Fault threaded(String name, IntFunction<Body> bodies) {
    return new Fault(
        THREAD_COUNT,
        name,
        "thread-counts",
        Diagnosis.THREAD_COUNT,
        type -> new Threaded(bodies, 1).in(type));
  }

  private static Body cacheOfB(Function<Gemm, Object> keyOf) {
    record Entry(Object key, View packed) {}
    var cache = new AtomicReference<Entry>(new Entry("", View.zeros(NumberType.FLOAT64, 0, 0)));
    return when(
        g -> true,
        g -> {
          Object key = keyOf.apply(g);
          Entry entry =
              cache.updateAndGet(
                  e -> Objects.equals(e.key(), key) ? e : new Entry(key, g.b().copy()));
          g.withB(entry.packed()).multiply();
        });
  }

  private static Body scratchTimesZero() {
    var scratch = new AtomicReference<Double>(0.0);
    return when(
        g -> true,
        g -> {
          g.multiply();
          g.c().set(0, 0, g.c().get(0, 0) + 0 * scratch.getAndSet(g.a().get(0, 0)));
        });
  }

  private static Body stalePadding() {
    double[] left = new double[64];
    return when(
        g -> g.k() < left.length,
        g -> {
          g.multiply();
          synchronized (left) {
            Arrays.setAll(left, p -> p < g.k() ? g.a().get(0, p) : left[p]);
            g.c().set(0, 0, g.c().get(0, 0) + (g.k() % 2 == 1 ? left[g.k()] : 0));
          }
        });
  }

  private static Body sharedBuffer(Predicate<Gemm> path) {
    int length = 1 << 12;
    Map<NumberType, View> buffers = new ConcurrentHashMap<>();
    return when(
        path.and(g -> g.k() * g.n() <= length),
        g -> {
          View buffer = buffers.computeIfAbsent(g.type(), type -> View.zeros(type, 1, length));
          View packed = buffer.wrap(0, g.k(), g.n(), g.n(), 1);
          packed.copyFrom(g.b());
          MemoryFaults.pause();
          g.withB(packed).multiply();
        });
  }
}
