package org.crossmul.reductions.modular;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.Submatrices;

/**
 * The Drazin inverse over a prime field, in M(n)·log n.
 *
 * @param index the least l with rank Aˡ = rank Aˡ⁺¹
 */
public record ModularDrazin(Matrix inverse, int index) {
  /** Returns the Drazin inverse and the index of a square A. */
  public static ModularDrazin of(PrimeField field, Matrix a) {
    // Square until the rank stops falling: the last two powers then lie at or beyond the index.
    List<Matrix> squares = new ArrayList<>();
    int coreRank = a.rows();
    Matrix square = a;
    LupFactors factors = field.factor(a);
    while (factors.rank() < coreRank) {
      coreRank = factors.rank();
      squares.add(square);
      square = field.multiply(square, square);
      factors = field.factor(square);
    }
    if (squares.isEmpty()) {
      return new ModularDrazin(factors.inverse(), 0);
    }
    Matrix stable = squares.remove(squares.size() - 1);
    return new ModularDrazin(
        fromStablePower(field, a, stable, factors), index(field, a.rows(), squares, coreRank));
  }

  /** Finds the last power whose rank is above the core's, bit by bit from the top. */
  private static int index(PrimeField field, int n, List<Matrix> squares, int coreRank) {
    int exponent = 0;
    Matrix power = Matrix.identity(n);
    for (int bit = squares.size() - 1; bit >= 0; bit--) {
      Matrix higher = field.multiply(power, squares.get(bit));
      if (field.factor(higher).rank() > coreRank) {
        power = higher;
        exponent += 1 << bit;
      }
    }
    return exponent + 1;
  }

  /**
   * A^D = Aˡ·G·Aˡ for any l from the index on and any G with M·G·M = M, where M = A²ˡ⁺¹. A finite
   * field may have no Moore–Penrose inverse, but the inverse of a largest non-singular minor of M,
   * filled up with zeros, is such a G. All stable powers have such a minor in the same place.
   */
  private static Matrix fromStablePower(
      PrimeField field, Matrix a, Matrix power, LupFactors stable) {
    Matrix rows = Submatrices.rows(power, stable.pivotRows());
    Matrix columns = Submatrices.columns(power, stable.pivotColumns());
    Matrix minor = field.multiply(field.multiply(rows, a), columns);
    field.factorInPlace(minor).solve(rows);
    return field.multiply(columns, rows);
  }
}
