package org.crossmul.engines.vector;

import static org.crossmul.engines.Call.side;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.engines.Call;
import org.crossmul.engines.fused.FusedMultiplier;
import org.crossmul.engines.fused.WeightedBlocks;

/** Every width is tested on every processor. One that it lacks is emulated, so shapes are small. */
class VectorPropertiesTest {
  private static final EngineCatalog CATALOG = Engines.catalog();

  @Provide
  Arbitrary<String> everyWidth() {
    return Combinators.combine(
            Arbitraries.of(Kernels.WIDTHS),
            Arbitraries.of("", "", ",mc=12,kc=8,nc=32", ",mc=7,kc=5,nc=3", ",mc=1,kc=1,nc=1"))
        .as((bits, blocks) -> "vector:bits=" + bits + blocks);
  }

  @Provide
  Arbitrary<Call> small() {
    return Call.sized(side(0, 21), side(0, 20), side(0, 140));
  }

  @Provide
  Arbitrary<Call> thin() {
    return Arbitraries.oneOf(
        Call.sized(side(20, 300), side(1, 5), side(1, 5)),
        Call.sized(side(20, 300), side(1, 4), side(5, 17)),
        Call.sized(side(1, 5), side(1, 5), side(20, 300)),
        Call.sized(side(1, 5), side(20, 600), side(1, 5)),
        Call.sized(side(1, 60), side(1, 60), side(1, 1)),
        Call.sized(side(1, 1), side(1, 60), side(1, 60)));
  }

  @Provide
  Arbitrary<Call> worthThreads() {
    return Arbitraries.oneOf(
        Call.sized(side(90, 140), side(90, 140), side(90, 140)),
        Call.sized(side(2, 9), side(200, 300), side(400, 600)),
        Call.sized(side(400, 600), side(200, 300), side(2, 9)),
        Call.sized(side(20_000, 30_000), side(2, 4), side(2, 4)),
        Call.sized(side(4000, 5000), side(30, 40), side(1, 1)),
        Call.sized(side(30, 40), side(4000, 5000), side(1, 1)));
  }

  @Property(seed = "1", tries = 500)
  void everyKernelIsExactInAnyLayout(
      @ForAll("everyWidth") String spec, @ForAll("small") Call call) {
    assertExact(spec, call);
  }

  @Property(seed = "2", tries = 500)
  void thinProductsAreExact(@ForAll("everyWidth") String spec, @ForAll("thin") Call call) {
    assertExact(spec, call);
  }

  @Property(seed = "3", tries = 60)
  void anyNumberOfThreadsGivesTheSameProduct(
      @ForAll @IntRange(min = 1, max = 9) int threads, @ForAll("worthThreads") Call call) {
    assertExact("vector:threads=" + threads, call);
  }

  @Property(seed = "4", tries = 200)
  void fusedProductEqualsTheProductOfTheSums(
      @ForAll("everyWidth") String spec,
      @ForAll @IntRange(min = 1, max = 14) int m,
      @ForAll @IntRange(min = 1, max = 19) int k,
      @ForAll @IntRange(min = 1, max = 70) int n,
      @ForAll long seed) {
    Random random = new Random(seed);
    WeightedBlocks a = new WeightedBlocks();
    WeightedBlocks b = new WeightedBlocks();
    Matrix sumOfA = randomSum(a, m, k, random);
    Matrix sumOfB = randomSum(b, k, n, random);
    int targets = 1 + random.nextInt(5);
    Matrix whole = Call.view(m, n * targets, random);
    Matrix expected = Call.cloneView(whole);
    WeightedBlocks c = new WeightedBlocks().of(whole, m, n);
    for (int t = 0; t < targets; t++) {
      double weight = random.nextInt(7) - 3;
      double beta = random.nextInt(3);
      c.add(weight, 0, t * n, beta);
      whole.block(0, t * n, m, n).scale(beta == 0 ? Double.NaN : 1);
      Call.define(weight, sumOfA, sumOfB, beta, expected.block(0, t * n, m, n));
    }

    try (MultiplicationEngine engine = CATALOG.load(EngineSpec.parse(spec))) {
      ((FusedMultiplier) engine).multiply(a, b, c);
    }

    Call.assertSameArray(whole, expected);
  }

  /** Fills {@code blocks} with up to six terms, which may overlap, and returns their sum. */
  private static Matrix randomSum(WeightedBlocks blocks, int rows, int cols, Random random) {
    Matrix whole = Call.view(2 * rows, 2 * cols, random);
    Matrix sum = Matrix.zeros(rows, cols);
    blocks.of(whole, rows, cols);
    for (int t = random.nextInt(6); t >= 0; t--) {
      double weight = random.nextBoolean() ? 1 : random.nextInt(9) / 2.0 - 2;
      int row = random.nextInt(rows + 1);
      int col = random.nextInt(cols + 1);
      blocks.add(weight, row, col);
      Call.define(weight, whole.block(row, col, rows, cols), Matrix.identity(cols), 1, sum);
    }
    return sum;
  }

  private static void assertExact(String spec, Call call) {
    for (NumberType type : NumberType.values()) {
      try (AnyEngine engine = CATALOG.load(type, EngineSpec.parse(spec))) {
        call.assertExactIn(engine);
      }
    }
  }
}
