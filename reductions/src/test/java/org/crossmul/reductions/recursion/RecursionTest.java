package org.crossmul.reductions.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crossmul.reductions.Samples.assertClose;
import static org.crossmul.reductions.Samples.gaussian;
import static org.crossmul.reductions.Samples.product;
import static org.crossmul.reductions.Samples.strided;
import static org.crossmul.reductions.Samples.times;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.CountingEngine;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.ThreeRangesEngine;

/** The recursions with base cases so small that every split and edge is reached. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class RecursionTest {
  private static Triangular recursion(int baseSize) {
    return new Triangular(new DoubleArithmetic(new CountingEngine(new PlainEngine())), baseSize);
  }

  @Property(tries = 150, seed = "1")
  void triangularOperationsIgnoreTheCellsOutsideTheTriangle(
      @ForAll @IntRange(max = 21) int n,
      @ForAll @IntRange(max = 150) int cols,
      @ForAll @IntRange(min = 1, max = 9) int baseSize,
      @ForAll boolean upper,
      @ForAll boolean unit,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix values = times(0.2, gaussian(n, n, random));
    IntStream.range(0, n).forEach(i -> values.set(i, i, 2 + random.nextDouble()));
    Matrix cells = strided(times(Double.NaN, values));
    new Triangle(values, upper, unit).copyTo(cells);
    Triangle t = new Triangle(cells, upper, unit);
    Matrix full = t.toMatrix();
    Matrix b = gaussian(cols, n, random).transpose();
    Matrix original = b.copy();
    Triangular triangular = recursion(baseSize);

    triangular.multiplyLeft(1, t, b);
    assertClose(b, product(full, original), 1e-13);
    triangular.solveLeft(t, b);
    assertClose(b, original, 1e-12);
    triangular.multiplyRight(-1, b.transpose(), t);
    assertClose(b.transpose(), times(-1, product(original.transpose(), full)), 1e-12);
    triangular.invert(t);
    assertClose(product(t.toMatrix(), full), Matrix.identity(n), 1e-12);
  }

  @Property(tries = 150, seed = "2")
  void factorsOfAnyShapeMultiplyBack(
      @ForAll @IntRange(max = 24) int m,
      @ForAll @IntRange(max = 24) int n,
      @ForAll @IntRange(min = 1, max = 9) int baseSize,
      @ForAll long seed) {
    Matrix a = gaussian(m, n, new Random(seed));

    LupFactors factors = LupFactors.overwriting(strided(a), recursion(baseSize));

    assertThat(factors.rank()).isEqualTo(Math.min(m, n));
    assertClose(product(factors.lower(), factors.upper(), factors.permutation()), a, 1e-12);
  }

  @Property(tries = 150, seed = "3")
  void rowsWithoutAPivotSinkAndTheRestKeepTheirOrder(
      @ForAll @IntRange(max = 24) int m,
      @ForAll @IntRange(min = 1, max = 9) int baseSize,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] kept = IntStream.range(0, m).filter(i -> random.nextBoolean()).toArray();
    Matrix independent = gaussian(kept.length, 15, random);
    Matrix a = Matrix.zeros(m, 15);
    for (int k = 0; k < kept.length; k++) {
      a.block(kept[k], 0, 1, 15).copyFrom(independent.block(k, 0, 1, 15));
    }

    LupFactors factors = LupFactors.overwriting(a, recursion(baseSize));

    assertThat(factors.pivotRows()).containsExactly(IntStream.of(kept).limit(15).toArray());
    assertClose(
        factors.upper().block(0, 0, factors.rank(), 15),
        LupFactors.overwriting(independent, recursion(100)).upper(),
        1e-10);
  }

  @Property(tries = 150, seed = "5")
  void lookingAheadFindsTheSameFactorsAtAnyRank(
      @ForAll @IntRange(min = 17, max = 150) int m,
      @ForAll @IntRange(min = 1, max = 90) int n,
      @ForAll @IntRange(min = 1, max = 3) int baseSize,
      @ForAll @IntRange(max = 9) int zeroRowsInTen,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = gaussian(m, n, random);
    for (int i = 0; i < m; i++) {
      a.block(i, 0, 1, n).scale(random.nextInt(10) < zeroRowsInTen ? 0 : 1);
    }
    var withThreads = new Triangular(new DoubleArithmetic(new ThreeRangesEngine()), baseSize);

    LupFactors ahead = LupFactors.overwriting(a.copy(), withThreads);
    LupFactors halved = LupFactors.overwriting(a.copy(), recursion(baseSize));

    assertThat(withThreads.numbers().hasThreads()).isTrue();
    assertThat(halved.numbers().hasThreads()).isFalse();
    assertThat(ahead.pivotRows()).isEqualTo(halved.pivotRows());
    assertThat(ahead.columnOrder()).isEqualTo(halved.columnOrder());
    int rank = ahead.rank();
    assertClose(product(ahead.lower(rank), ahead.upper(rank), ahead.permutation()), a, 1e-11);
  }

  @Property(tries = 60, seed = "4")
  void squareFactorsSolveMultiplyAndInvert(
      @ForAll @IntRange(max = 24) int n,
      @ForAll @IntRange(min = 1, max = 9) int baseSize,
      @ForAll long seed) {
    Matrix a = gaussian(n, n, new Random(seed));
    LupFactors factors = LupFactors.overwriting(a.copy(), recursion(baseSize));
    Matrix b = Matrix.identity(n);

    factors.multiply(b);
    assertClose(b, a, 1e-13);
    factors.solve(b);
    assertClose(b, Matrix.identity(n), 1e-9);
    factors.multiplyTransposed(b);
    assertClose(b, a.transpose(), 1e-9);
    factors.solveTransposed(b);
    assertClose(b, Matrix.identity(n), 1e-9);
    Matrix inverse = factors.inverse();
    assertClose(product(inverse, a), Matrix.identity(n), 1e-9);
    assertThat(factors.inverseDestroying().data()).isEqualTo(inverse.data());
  }
}
