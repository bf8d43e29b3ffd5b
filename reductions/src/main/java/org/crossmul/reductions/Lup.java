package org.crossmul.reductions;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.LupFactors;
import org.jspecify.annotations.Nullable;

/**
 * The factorization A = L·U·P of an m×n matrix: L is unit lower triangular, U is upper triangular
 * and P permutes columns. Each pivot is the largest entry left in its row.
 *
 * <p>It is immutable, and can be used for any number of right-hand sides and threads while its
 * engine is open. Solving, inverting, the determinant and the condition need a square A, and throw
 * {@link ShapeException} for another. It holds one copy of A; more only if the columns are scaled
 * so badly that these pivots would make A singular.
 */
public final class Lup {
  private final Equilibration scaling;
  private final LupFactors factors;
  private final @Nullable Square square;

  /** What only a square matrix has. */
  record Square(SquareSystem system, UnaryOperator<Matrix> solver) {}

  Lup(Equilibration scaling, LupFactors factors, @Nullable Square square) {
    this.scaling = scaling;
    this.factors = factors;
    this.square = square;
  }

  /**
   * Returns L, which is m×min(m, n), in a new array.
   *
   * @throws SingularMatrixException if a row depends on those above it and a later one does not,
   *     since no exchange of columns then gives such factors
   */
  public Matrix lower() {
    requireFactors();
    Matrix lower = factors.lower();
    int[] cols = Arrays.copyOf(scaling.rows, lower.cols());
    PowersOfTwo.scaleInRange("L", PowersOfTwo.negated(scaling.rows), lower, cols);
    return lower;
  }

  /**
   * Returns U, which is min(m, n)×n, in a new array.
   *
   * @throws SingularMatrixException as {@link #lower} does
   */
  public Matrix upper() {
    requireFactors();
    Matrix upper = factors.upper();
    PowersOfTwo.scaleInRange("U", PowersOfTwo.negated(scaling.rows), upper, new int[upper.cols()]);
    return upper;
  }

  /** Returns P, which is n×n, in a new array. */
  public Matrix permutation() {
    return factors.permutation();
  }

  /** Returns P as indices: column k of L·U is column {@code columnOrder()[k]} of A, from 0. */
  public int[] columnOrder() {
    return factors.columnOrder();
  }

  /**
   * Returns X with A·X = B.
   *
   * @throws SingularMatrixException if A {@linkplain #isSingular is singular}
   */
  public Matrix solve(Matrix b) {
    return square("solve").solver().apply(b);
  }

  /**
   * Returns A⁻¹.
   *
   * @throws SingularMatrixException if A {@linkplain #isSingular is singular}
   */
  public Matrix inverse() {
    return square("an inverse").system().inverse();
  }

  /** Returns det A, which is 0 where only rounding errors keep it from being 0. */
  public Determinant determinant() {
    return square("a determinant").system().determinant();
  }

  /**
   * Returns whether A is singular to working precision: it has a null vector, or its condition
   * estimate after scaling is 2⁵³ or more.
   */
  public boolean isSingular() {
    return square("a test of singularity").system().isSingular();
  }

  /** Returns the condition estimates. The first call takes O(n²) work. */
  public Conditioning conditioning() {
    return square("a condition estimate").system().conditioning();
  }

  private Square square(String operation) {
    if (square == null) {
      throw ShapeException.notSquare(operation, scaling.cells);
    }
    return square;
  }

  private void requireFactors() {
    int skipped = factors.firstSkippedRow();
    if (skipped >= 0) {
      throw new SingularMatrixException(LupFactors.whyNoFactors(" in doubles", skipped));
    }
  }
}
