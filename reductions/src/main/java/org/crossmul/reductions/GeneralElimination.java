package org.crossmul.reductions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.recursion.DoubleArithmetic;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.Submatrices;
import org.crossmul.reductions.recursion.Triangular;

/**
 * A = L·Q·U·P in doubles. Rounding leaves a dependent row not quite zero, so after scaling, a pivot
 * near the tolerance of the rank counts as none.
 */
final class GeneralElimination {
  /** What is left of a dependent row is mostly below this many times the tolerance. */
  private static final double MARGIN = 4;

  private final LinearAlgebra algebra;
  private final Triangular triangular;
  private final double tolerance;
  private final Equilibration scaling;

  GeneralElimination(MultiplicationEngine engine, Matrix a, double tolerance) {
    this.algebra = LinearAlgebra.on(engine);
    this.triangular =
        new Triangular(new DoubleArithmetic(engine, Math.min(0.5, MARGIN * tolerance)));
    this.tolerance = tolerance;
    this.scaling = Equilibration.ofRowsAndColumns(a, triangular.numbers());
  }

  Lqup<Matrix> run() {
    LupFactors factors = LupFactors.overwriting(scaling.cells.copy(), triangular);
    // Nearly dependent pivot rows magnify rounding errors, until one passes for a further pivot.
    double suspect = Math.cbrt(tolerance);
    if (Arrays.stream(factors.pivots()).anyMatch(pivot -> Math.abs(pivot) < suspect)) {
      LeastSquares orthogonal = algebra.leastSquares(scaling.cells, tolerance);
      if (orthogonal.rank() < factors.rank()) {
        return throughColumns(orthogonal.minor().columns());
      }
    }
    return unscaled(factors, factors.upper(factors.rank()), factors.columnOrder());
  }

  /**
   * Factors only the columns A1 that span the others, so there are no more pivots than those. With
   * A2 = A1·W and A1 = L·Q·U1·P1, the rest of U is U2 = U1·P1·W.
   */
  private Lqup<Matrix> throughColumns(List<Integer> spanning) {
    Matrix a = scaling.cells;
    int[] first = spanning.stream().mapToInt(j -> j).toArray();
    int[] rest =
        IntStream.range(0, a.cols()).filter(j -> Arrays.binarySearch(first, j) < 0).toArray();
    Matrix a1 = Submatrices.columns(a, first);
    Matrix w = algebra.leastSquares(a1, 0).solve(Submatrices.columns(a, rest));
    LupFactors factors = LupFactors.overwriting(a1.copy(), triangular);
    int[] order = factors.columnOrder();
    Matrix u1 = factors.upper(factors.rank());
    Matrix upper = Matrix.zeros(factors.rank(), a.cols());
    Submatrices.columnRange(upper, 0, first.length).copyFrom(u1);
    Submatrices.columnRange(upper, first.length, rest.length)
        .copyFrom(algebra.multiply(u1, Submatrices.rows(w, order)));
    return unscaled(
        factors,
        upper,
        IntStream.concat(IntStream.of(at(first, order)), IntStream.of(rest)).toArray());
  }

  private Lqup<Matrix> unscaled(LupFactors factors, Matrix upper, int[] columnOrder) {
    Matrix lower = factors.lower(factors.rank());
    int[] pivotScales = at(scaling.rows, factors.pivotRows());
    PowersOfTwo.scaleInRange("L", PowersOfTwo.negated(scaling.rows), lower, pivotScales);
    PowersOfTwo.scaleInRange(
        "U",
        PowersOfTwo.negated(pivotScales),
        upper,
        PowersOfTwo.negated(at(scaling.cols, columnOrder)));
    return new Lqup<>(
        lower,
        upper,
        IntStream.of(factors.pivotRows()).boxed().toList(),
        IntStream.of(columnOrder).boxed().toList());
  }

  private static int[] at(int[] values, int[] indices) {
    return IntStream.of(indices).map(k -> values[k]).toArray();
  }
}
