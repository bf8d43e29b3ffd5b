package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.reductions.Samples.assertClose;
import static org.crossmul.reductions.Samples.matrix;
import static org.crossmul.reductions.Samples.product;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;
import org.crossmul.reductions.recursion.Submatrices;
import org.junit.jupiter.api.Test;

class LqupTest {
  private static final int PRIME = 1_000_003;

  private final MultiplicationEngine engine = new PlainEngine();
  private final LinearAlgebra algebra = LinearAlgebra.on(engine);

  @Property(seed = "1", tries = 300)
  void doublesGiveTheRankAndMultiplyBack(
      @ForAll @IntRange(max = 40) int m, @ForAll @IntRange(max = 40) int n, @ForAll long seed) {
    Matrix a = sample(m, n, new Random(seed));
    ModularAlgebra field = ModularAlgebra.on(engine, PRIME);
    Lqup<Matrix> f = algebra.lqup(Samples.strided(a));
    assertThat(f.rank()).isEqualTo(field.rank(field.residues(a)).size());
    assertShapes(a, f, x -> x);
    assertClose(product(f.lower(), f.upper()), permuted(a, f), 1e-12);
    assertThat(Residuals.on(engine).lqup(a, f).isAcceptable()).isTrue();
  }

  @Property(seed = "2", tries = 100)
  void residuesMultiplyBack(
      @ForAll @IntRange(max = 40) int m, @ForAll @IntRange(max = 40) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = sample(m, n, random);
    ModularAlgebra field = ModularAlgebra.on(engine, List.of(2, 3, PRIME).get(random.nextInt(3)));
    Lqup<ResidueMatrix> f = field.lqup(field.residues(a));
    assertShapes(a, f, ResidueMatrix::toDoubles);
    assertThat(field.multiply(f.lower(), f.upper())).isEqualTo(field.residues(permuted(a, f)));
  }

  @Property(seed = "3", tries = 60)
  void fractionsMultiplyBack(
      @ForAll @IntRange(max = 9) int m, @ForAll @IntRange(max = 9) int n, @ForAll long seed) {
    Matrix integers = sample(m, n, new Random(seed));
    RationalMatrix a =
        RationalMatrix.of(
            m, n, (i, j) -> Rational.of((long) integers.get(i, j), (i + 1L) * (j + 2)));
    ExactAlgebra exact = ExactAlgebra.on(engine);
    Lqup<RationalMatrix> f = exact.lqup(a);
    assertShapes(integers, f, RationalMatrix::toDoubles);
    assertThat(exact.multiply(f.lower(), f.upper()))
        .isEqualTo(RationalMatrix.of(m, n, (i, k) -> a.get(i, f.columnOrder().get(k))));
  }

  @Test
  void zeroAndEmptyMatricesHaveRankZero() {
    ModularAlgebra field = ModularAlgebra.on(engine, 7);
    for (Matrix a :
        List.of(Matrix.zeros(0, 0), Matrix.zeros(0, 3), Matrix.zeros(3, 0), Matrix.zeros(20, 2))) {
      assertThat(
              List.of(
                  algebra.lqup(a),
                  field.lqup(field.residues(a)),
                  ExactAlgebra.on(engine).lqup(RationalMatrix.fromDoubles(a))))
          .allMatch(f -> f.rank() == 0 && f.columnOrder().size() == a.cols());
    }
  }

  @Test
  void theUnitsOfRowsAndColumnsDoNotChangeTheRank() {
    assertThat(algebra.lqup(matrix("1e-30 0; 0 1e30")).rank()).isEqualTo(2);
    assertThat(algebra.lqup(matrix("1 1e-30; 1 2e-30")).rank()).isEqualTo(2);
    assertThat(algebra.lqup(matrix("1e-300 2e-300 3e-300; 4 5 6; 0.7 0.8 0.9")).rank())
        .isEqualTo(2);
  }

  @Test
  void nearlyDependentPivotRowsAddNoRank() {
    Matrix a = matrix("0.3 0.7 1.1; 0.3 0.7000000001 1.1000000002; 0 1 2");
    Lqup<Matrix> f = algebra.lqup(a);
    assertThat(f.rank()).isEqualTo(2);
    assertClose(product(f.lower(), f.upper()), permuted(a, f), 1e-14);
  }

  @Test
  void nanIsRefused() {
    assertThatThrownBy(() -> algebra.lqup(matrix("1 NaN"))).isInstanceOf(NonFiniteException.class);
  }

  /** Integers of a random rank. Some rows are zero, or a combination of two rows above them. */
  private static Matrix sample(int m, int n, Random random) {
    Matrix a = Samples.ofRank(m, n, random.nextInt(Math.min(m, n) + 1), random);
    for (int i = 0; i < m; i++) {
      if (random.nextInt(4) == 0) {
        int first = random.nextInt(i + 1);
        int second = random.nextInt(i + 1);
        int weight = random.nextInt(2);
        for (int j = 0; j < n; j++) {
          a.set(i, j, weight * (a.get(first, j) - 3 * a.get(second, j)));
        }
      }
    }
    return a;
  }

  private static Matrix permuted(Matrix a, Lqup<?> f) {
    return Submatrices.columns(a, f.columnOrder().stream().mapToInt(j -> j).toArray());
  }

  /** Factors of these shapes have rank r, so an exact product proves the rank. */
  private static <M> void assertShapes(Matrix a, Lqup<M> f, Function<M, Matrix> values) {
    Matrix lower = values.apply(f.lower());
    Matrix upper = values.apply(f.upper());
    assertThat(List.of(lower.rows(), lower.cols(), upper.rows(), upper.cols()))
        .containsExactly(a.rows(), f.rank(), f.rank(), a.cols());
    assertThat(f.pivotRows()).isSorted().doesNotHaveDuplicates();
    assertThat(f.columnOrder().stream().sorted().toList())
        .isEqualTo(IntStream.range(0, a.cols()).boxed().toList());
    for (int k = 0; k < f.rank(); k++) {
      int row = f.pivotRows().get(k);
      assertThat(Samples.largest(lower.block(0, k, row, 1))).isZero();
      assertThat(lower.get(row, k)).isEqualTo(1);
      assertThat(Samples.largest(upper.block(k, 0, 1, k))).isZero();
      assertThat(Math.abs(upper.get(k, k))).isPositive();
    }
  }
}
