package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crossmul.reductions.Samples.assertClose;
import static org.crossmul.reductions.Samples.gaussian;
import static org.crossmul.reductions.Samples.product;
import static org.crossmul.reductions.Samples.strided;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Triangle;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Random shapes in strided views. Hipparchus has no empty matrix, so its answers are read from a
 * matrix with one more row and column, which hold only a 1 (or a 0) on the diagonal.
 */
@PropertyDefaults(tries = 80, edgeCases = EdgeCasesMode.NONE)
class AgainstHipparchusTest {
  private final LinearAlgebra algebra = LinearAlgebra.on(new CountingEngine(new PlainEngine()));

  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.oneOf(
        Arbitraries.of(0, 1, 2, 16, 17), Arbitraries.integers().between(0, 70));
  }

  private static RealMatrix bordered(Matrix a, double corner) {
    Matrix larger = Matrix.zeros(a.rows() + 1, a.cols() + 1);
    larger.block(0, 0, a.rows(), a.cols()).copyFrom(a);
    larger.set(a.rows(), a.cols(), corner);
    return MatrixUtils.createRealMatrix(larger.toArray());
  }

  private static Matrix trimmed(RealMatrix a) {
    return Matrix.of(a.getData()).block(0, 0, a.getRowDimension() - 1, a.getColumnDimension() - 1);
  }

  private static Matrix inverse(Matrix a) {
    return trimmed(new LUDecomposition(bordered(a, 1)).getSolver().getInverse());
  }

  private static double determinant(Matrix a) {
    return new LUDecomposition(bordered(a, 1)).getDeterminant();
  }

  @Property(seed = "1")
  void squareOperationsAgreeAndLeaveTheirInputs(
      @ForAll("sizes") int n, @ForAll("sizes") int sides, @ForAll long seed) {
    Random random = new Random(seed);
    Matrix original = gaussian(n, n, random);
    Matrix originalB = gaussian(n, sides, random);
    Matrix a = strided(original);
    Matrix b = strided(originalB);
    Matrix inverse = inverse(a);
    double det = determinant(a);

    assertClose(algebra.inverse(a), inverse, 1e-10);
    assertClose(algebra.inverseBy(InverseMethod.NORMAL, a).value(), inverse, 1e-6);
    for (SolveMethod method : SolveMethod.values()) {
      assertClose(algebra.solveBy(method, a, b).value(), product(inverse, b), 1e-10);
    }
    assertThat(algebra.det(a).doubleValue()).isCloseTo(det, withinPercentage(1e-8));
    assertThat(algebra.detBy(DeterminantMethod.SCHUR, a).value().doubleValue())
        .isCloseTo(Math.abs(det), withinPercentage(1e-4));
    assertClose(a, original, 0);
    assertClose(b, originalB, 0);
  }

  @Property(seed = "2")
  void schurAgreesOnPositiveDefiniteMatrices(@ForAll("sizes") int n, @ForAll long seed) {
    Matrix root = gaussian(2 * n, 2 * n + 3, new Random(seed));
    Matrix a = strided(Samples.times(1.0 / (n + 1), product(root, root.transpose())));

    assertClose(algebra.inverseBy(InverseMethod.SCHUR, a).value(), inverse(a), 1e-9);
    assertThat(algebra.detBy(DeterminantMethod.SCHUR, a).value().doubleValue())
        .isCloseTo(determinant(a), withinPercentage(1e-7));
  }

  @Property(seed = "3")
  void lupOfAnyShapeMultipliesBack(
      @ForAll("sizes") int m, @ForAll("sizes") int n, @ForAll long seed) {
    Matrix a = strided(gaussian(m, n, new Random(seed)));

    Lup lup = algebra.lup(a);

    RealMatrix lu = bordered(lup.lower(), 0).multiply(bordered(lup.upper(), 0));
    assertClose(trimmed(lu.multiply(bordered(lup.permutation(), 0))), a, 1e-10);
  }

  @Property(seed = "4")
  void trianglesAgree(
      @ForAll("sizes") int n,
      @ForAll("sizes") int sides,
      @ForAll boolean upper,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix cells = strided(gaussian(n, n, random));
    for (int i = 0; i < n; i++) {
      cells.set(i, i, 4 + random.nextDouble());
    }
    Matrix full = new Triangle(cells, upper, false).toMatrix();
    Matrix b = strided(gaussian(n, sides, random));

    TriangularMatrix t = upper ? algebra.upperTriangle(cells) : algebra.lowerTriangle(cells);

    assertClose(t.inverse(), inverse(full), 1e-12);
    assertClose(t.multiply(b), product(full, b), 1e-13);
    assertClose(t.solve(b), product(inverse(full), b), 1e-11);
    assertClose(t.transpose().solve(b), product(inverse(full.transpose()), b), 1e-11);
  }

  @Property(seed = "5", tries = 200)
  void leastSquaresAgreesWithTheSingularValueDecomposition(
      @ForAll("sizes") int m,
      @ForAll("sizes") int n,
      @ForAll("sizes") int most,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = strided(Samples.ofRank(m, n, Math.min(most, Math.min(m, n)), random));
    Matrix b = strided(gaussian(m, most % 4, random));
    SingularValueDecomposition svd = new SingularValueDecomposition(bordered(a, 0));
    Matrix pseudoInverse = trimmed(svd.getSolver().getInverse());

    LeastSquares factors = algebra.leastSquares(a);

    assertThat(factors.rank()).isEqualTo(svd.getRank());
    assertClose(factors.pseudoInverse(), pseudoInverse, 1e-7);
    assertClose(factors.solve(b), product(pseudoInverse, b), 1e-7);
    Matrix minor = factors.minor().of(a);
    assertThat(new int[] {minor.rows(), minor.cols()}).containsOnly(svd.getRank());
    assertThat(new SingularValueDecomposition(bordered(minor, 0)).getRank())
        .isEqualTo(svd.getRank());
  }

  @Property(seed = "6")
  void theConditionEstimateIsCloseAndFromBelow(@ForAll("sizes") int size, @ForAll long seed) {
    Matrix a = gaussian(size + 1, size + 1, new Random(seed));
    double exact =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(a.toArray()))
            .getConditionNumber();

    assertThat(algebra.lup(a).conditioning().estimate()).isBetween(exact / 2, exact * 1.000001);
  }

  @Example
  void theEmptyMatrixIsPerfectlyConditioned() {
    assertThat(algebra.lup(Matrix.zeros(0, 0)).conditioning())
        .isEqualTo(new Conditioning(1, 1, 15));
  }
}
