package org.crossmul.engines.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.SteadyState;
import org.crossmul.engines.Call;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.parallel.WorkerPool;
import org.junit.jupiter.api.Test;

/** Until the kernels are compiled, plain Java does their work, and gives the same bits. */
class FirstCallsTest {
  private static final double[] WEIGHTS = {1, 1, -1, 0.3};
  private static final double[] BETAS = {0, -0.0, 1, -0.7};

  /** With these, all products underflow, to zeros of either sign. */
  private static final double TINY = 1e-200;

  @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void plainJavaGivesTheBitsOfTheKernels(
      @ForAll @IntRange(min = 1, max = 20) int m,
      @ForAll @IntRange(min = 1, max = 45) int k,
      @ForAll @IntRange(min = 1, max = 140) int n,
      @ForAll @IntRange(min = 1, max = 40) int kc,
      @ForAll long seed) {
    Random random = new Random(seed);
    Kernels kernels = Kernels.of(Kernels.WIDTHS.get(random.nextInt(Kernels.WIDTHS.size())));
    double scale = random.nextInt(4) == 0 ? TINY : 1;
    WeightedBlocks a = blocks(cells(m, k, scale, random), m, new Random(seed + 1));
    WeightedBlocks b = blocks(cells(k, n, scale, random), k, new Random(seed + 2));
    Matrix byKernels = cells(m, n, scale == 1 ? 1 : 0, random);
    Matrix plain = Call.cloneView(byKernels);
    var threads = new KernelThreads(new WorkerPool(1), kernels, new ThreadScratch[1]);
    // Narrow blocks share a panel of A, and wide ones pack each strip.
    Blocking blocking = random.nextBoolean() ? Blocking.FITTING : new Blocking(12, kc, 16);

    new BlockedGemm(kernels, blocking, threads)
        .multiply(a, b, blocks(byKernels, m, new Random(seed)), 0, kc);
    for (int pc = 0; pc < k; pc += kc) {
      WeightedBlocks c = blocks(plain, m, new Random(seed));
      new PlainGemm(threads, a, b, c, pc, Math.min(kc, k - pc)).multiply();
    }

    assertThat(Arrays.toString(plain.data())).isEqualTo(Arrays.toString(byKernels.data()));
  }

  @Test
  void aNewJvmStartsInPlainJavaAndChangesToTheKernelsUnnoticed() throws IOException {
    assertThat(NewJvm.output(getClass(), "--add-modules=jdk.incubator.vector").lines())
        .contains(
            "kernels at first: false",
            "same bits: true",
            "kernels for another shape: false",
            "and once required: true");
  }

  /** Multiplies until the kernels have taken over, and once more. */
  public static void main(String[] args) {
    Random random = new Random(1);
    Matrix a = cells(6, 700, 1, random).copy();
    Matrix b = cells(350, 64, 1, random).copy();
    KernelWarmUp warmUp = Kernels.of(VectorSupport.BITS).warmUp;
    try (MultiplicationEngine engine = Engines.load("vector:threads=1")) {
      double[] first = product(engine, a, b);
      System.out.println("kernels at first: " + warmUp.isReadyFor(whole(a), whole(b)));
      boolean same = true;
      for (boolean ready = false; !ready; ) {
        ready = warmUp.isReadyFor(whole(a), whole(b));
        same &= Arrays.equals(first, product(engine, a, b));
      }
      System.out.println("same bits: " + same);
    }
    WeightedBlocks narrow = whole(b.block(0, 0, 700, 3));
    System.out.println("kernels for another shape: " + warmUp.isReadyFor(whole(a), narrow));
    SteadyState.require();
    System.out.println("and once required: " + warmUp.isReadyFor(whole(a), narrow));
  }

  private static double[] product(MultiplicationEngine engine, Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    engine.multiply(1, a, b, 0, c);
    return c.data();
  }

  private static WeightedBlocks whole(Matrix a) {
    return new WeightedBlocks().of(a, a.rows(), a.cols()).add(1, 0, 0);
  }

  /** Returns two blocks of full mantissas, one above the other, in a random layout. */
  private static Matrix cells(int rows, int cols, double scale, Random random) {
    Matrix cells = Call.view(2 * rows, cols, random);
    Arrays.setAll(cells.data(), at -> scale * random.nextGaussian());
    return cells;
  }

  private static WeightedBlocks blocks(Matrix cells, int rows, Random random) {
    WeightedBlocks blocks = new WeightedBlocks().of(cells, rows, cells.cols());
    for (int t = random.nextInt(2); t >= 0; t--) {
      blocks.add(WEIGHTS[random.nextInt(4)], t * rows, 0, BETAS[random.nextInt(4)]);
    }
    return blocks;
  }
}
