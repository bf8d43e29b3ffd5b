package org.crossmul.reductions.modular;

import static org.crossmul.reductions.recursion.Submatrices.rowRange;

import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.LupFactors;

/**
 * Keller-Gehrig's first algorithm, in M(n)·log n. If v, v·A, …, v·Aⁿ⁻¹ are independent, the
 * coordinates of v·Aⁿ in them are the coefficients. Each squaring of A doubles the known vectors.
 */
public final class DoublingCharpoly {
  private DoublingCharpoly() {}

  /**
   * Returns the characteristic polynomial of A, which is not empty, or nothing if the iterates are
   * dependent both for a random vector and for the first unit vector.
   */
  public static Optional<double[]> of(PrimeField field, Matrix a) {
    Matrix unit = Matrix.zeros(1, a.cols());
    unit.set(0, 0, 1);
    return from(field, a, field.randomResidues(1, a.cols())).or(() -> from(field, a, unit));
  }

  private static Optional<double[]> from(PrimeField field, Matrix a, Matrix v) {
    int n = a.rows();
    Matrix iterates = Matrix.zeros(n + 1, n);
    rowRange(iterates, 0, 1).copyFrom(v);
    Matrix power = a;
    for (int known = 1; known <= n; known *= 2) {
      power = known == 1 ? a : field.multiply(power, power);
      int more = Math.min(known, n + 1 - known);
      field.multiply(rowRange(iterates, 0, more), power, rowRange(iterates, known, more));
    }
    LupFactors basis = field.factor(rowRange(iterates, 0, n));
    if (basis.rank() < n) {
      return Optional.empty();
    }
    Matrix last = rowRange(iterates, n, 1);
    basis.solveTransposed(last.transpose());
    return Optional.of(Monic.ofRelation(last));
  }
}
