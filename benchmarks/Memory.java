import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.testkit.Products;

/**
 * Prints, in Markdown, the heap that a new engine holds after one call of size n, with the result.
 * The engines keep their workspace for the next call. Beside it stands all that the call allocated,
 * garbage included, which bounds the peak.
 */
public final class Memory {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Memory() {}

  public static void main(String[] args) {
    int n = Integer.parseInt(args[0]);
    compileTheKernels();
    Matrix a = random(n, 1);
    Matrix b = random(n, 2);
    Matrix c = Matrix.zeros(n, n);
    System.out.println("| Work | Held, MB | Held, n² doubles | Allocated, MB |\n|---|---|---|---|");
    for (String spec : List.of("vector", "strassen", "winograd")) {
      try (MultiplicationEngine engine = Engines.load(spec)) {
        c.scale(Double.NaN);
        print(
            spec,
            n,
            () -> {
              engine.multiply(1, a, b, 0, c);
              return c;
            });
        Products.check(engine, a, b, c)
            .ifPresent(
                wrong -> {
                  throw new IllegalStateException(spec + ": " + wrong.description());
                });
      }
    }
    try (MultiplicationEngine engine = Engines.load("vector")) {
      print("lup on vector", n, () -> LinearAlgebra.on(engine).lup(a));
    }
  }

  /** Until the compiler has seen them, the kernels put every vector on the heap. */
  private static void compileTheKernels() {
    Matrix a = random(1000, 0);
    Matrix c = a.copy();
    for (String spec : List.of("vector", "strassen:levels=2", "winograd:levels=2")) {
      try (MultiplicationEngine engine = Engines.load(spec)) {
        for (int call = 0; call < 40; call++) {
          engine.multiply(1, a, a, 0, c);
          LinearAlgebra.on(engine).lup(a);
        }
      }
    }
  }

  private static void print(String work, int n, Supplier<Object> call) {
    long inUse = inUse();
    long allocatedBefore = allocated();
    Object result = call.get();
    double allocated = allocated() - allocatedBefore;
    double held;
    try {
      held = inUse() - inUse;
    } finally {
      Reference.reachabilityFence(result);
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %.3f | %.0f |%n",
        work,
        held / 1e6,
        held / Double.BYTES / n / n,
        allocated / 1e6);
  }

  private static long inUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static long allocated() {
    long[] counts = THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds());
    return Arrays.stream(counts).filter(count -> count > 0).sum();
  }

  private static Matrix random(int n, long seed) {
    Matrix matrix = Matrix.zeros(n, n);
    SplittableRandom random = new SplittableRandom(seed);
    Arrays.setAll(matrix.data(), cell -> random.nextDouble(-1, 1));
    return matrix;
  }
}
