package org.crossmul.reductions;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.Submatrices;
import org.crossmul.reductions.recursion.Triangle;
import org.crossmul.reductions.recursion.Triangular;

/**
 * A complete orthogonal factorization of an m×n matrix of any rank. The rank, least squares and the
 * pseudo-inverse all come from it, so they share one {@linkplain #tolerance tolerance}. It is
 * immutable, and can be used for any number of right-hand sides and threads while its engine is
 * open.
 */
public final class LeastSquares {
  // With Π the column order: 2^exponent·A·Π = Q·R, and Rᵀ = Z·T. Rows of R beyond the rank are
  // dropped. If all n are kept, R is already square: Z is left empty and core = R. Else core = Tᵀ.
  private final Triangular triangular;
  private final int exponent;
  private final int[] columnOrder;
  private final Matrix factored;
  private final Householder q;
  private final Householder z;
  private final Triangle core;
  private final double tolerance;
  private final double roundoff;

  LeastSquares(Matrix a, Triangular triangular, double tolerance, double roundoff) {
    NonFiniteException.requireFinite("the matrix", a);
    this.triangular = triangular;
    this.tolerance = tolerance;
    this.roundoff = roundoff;
    this.exponent = -PowersOfTwo.exponent(Norms.largest(a));

    Matrix columns = PowersOfTwo.scaled(exponent, a.transpose());
    this.columnOrder = importantColumnsFirst(columns.transpose());
    this.factored = Submatrices.rows(columns, columnOrder).transpose();
    Householder left = Householder.overwriting(factored, triangular);
    int k = Math.min(a.rows(), a.cols());
    Triangle square = Triangle.upper(factored.block(0, 0, k, k));

    if (k == a.cols() && exceeds(cutOff(square), square)) {
      this.z = Householder.overwriting(Matrix.zeros(k, 0), triangular);
      this.core = square;
    } else {
      Matrix t = upperTrapezoid(factored, k).transpose();
      Householder right = Householder.overwriting(t, triangular);
      this.core = largestBlockAboveCutOff(t.block(0, 0, k, k)).transpose();
      this.z = right.leading(core.size());
    }
    this.q = left.leading(core.size());
  }

  /** Returns the number of singular values above {@link #tolerance} times the largest. */
  public int rank() {
    return core.size();
  }

  /** Returns the share of the largest singular value at or below which another counts as zero. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the rows and columns of a non-singular submatrix as large as the rank. */
  public Minor minor() {
    // Q's leading columns span the chosen columns of A, so the same rows are independent in both.
    int[] rows = LupFactors.overwriting(q.basis().transpose().copy(), triangular).pivotColumns();
    return new Minor(
        Arrays.stream(rows).boxed().toList(),
        Arrays.stream(columnOrder, 0, rank()).boxed().toList());
  }

  /** Returns the X that minimises ‖B − A·X‖ in each column, and of several such the shortest. */
  public Matrix solve(Matrix b) {
    ShapeException.requireRightHandSide(factored, b);
    NonFiniteException.requireFinite("the right-hand side", b);
    int[] sizes = new int[b.cols()];
    Arrays.setAll(sizes, j -> PowersOfTwo.exponent(Norms.largest(b.block(0, j, b.rows(), 1))));
    Matrix rotated = b.copy();
    PowersOfTwo.scale(new int[b.rows()], rotated, PowersOfTwo.negated(sizes));
    q.applyTransposed(rotated);
    return finish("the solution", rotated.block(0, 0, rank(), b.cols()), sizes);
  }

  /** Returns the Moore–Penrose inverse, which is n×m. */
  public Matrix pseudoInverse() {
    return finish("the pseudo-inverse", q.basis().transpose(), new int[factored.rows()]);
  }

  /**
   * Returns the ratio of the largest singular value to the smallest one that counts. No scaling is
   * applied, since that would change the answers. Each call takes O(rank²) work.
   */
  public Conditioning conditioning() {
    Factorization kept = new TriangularFactorization(triangular, core);
    double estimate = Math.max(1, kept.forward().norm() * kept.backward().norm());
    return Conditioning.withError(estimate, estimate, roundoff * estimate);
  }

  /** Returns Π·Z·[core⁻¹·C; 0], with the scaling of A and of each column of C undone. */
  private Matrix finish(String name, Matrix c, int[] sizes) {
    Matrix y = Matrix.zeros(columnOrder.length, c.cols());
    Matrix head = y.block(0, 0, rank(), c.cols());
    head.copyFrom(c);
    triangular.solveLeft(core, head);
    z.apply(y);
    int[] places = new int[columnOrder.length];
    for (int k = 0; k < places.length; k++) {
      places[columnOrder[k]] = k;
    }
    Matrix x = Submatrices.rows(y, places);
    PowersOfTwo.scale(new int[x.rows()], x, Arrays.stream(sizes).map(e -> e + exponent).toArray());
    return OutOfRangeException.requireInRange(name, x);
  }

  /**
   * The pivots of the LUP of G·A, for a random G. Each row of G·A mixes all rows of A, so the
   * leading pivot columns span the dominant singular directions, whatever the order of A's rows.
   */
  private int[] importantColumnsFirst(Matrix a) {
    Matrix sketch = Matrix.zeros(Math.min(a.rows(), a.cols()), a.cols());
    triangular.numbers().accumulate(1, Operator.noise(sketch.rows(), a.rows()), a, sketch);
    return LupFactors.overwriting(sketch, triangular).columnOrder();
  }

  /** Bisects, since the least singular value of T's leading block falls as the block grows. */
  private Triangle largestBlockAboveCutOff(Matrix t) {
    double cutOff = cutOff(Triangle.upper(t));
    int least = 0;
    int most = t.rows();
    while (least < most) {
      int size = (least + most + 1) / 2;
      if (exceeds(cutOff, Triangle.upper(t.block(0, 0, size, size)))) {
        least = size;
      } else {
        most = size - 1;
      }
    }
    return Triangle.upper(t.block(0, 0, least, least));
  }

  private double cutOff(Triangle t) {
    return tolerance * new TriangularFactorization(triangular, t).forward().norm();
  }

  /** Whether every singular value of {@code t} is above the cut-off. */
  private boolean exceeds(double cutOff, Triangle t) {
    Factorization block = new TriangularFactorization(triangular, t);
    return block.smallestPivot() > cutOff && !block.backward().normExceeds(1 / cutOff);
  }

  private static Matrix upperTrapezoid(Matrix r, int rows) {
    Matrix upper = r.block(0, 0, rows, r.cols()).copy();
    for (int i = 0; i < rows; i++) {
      upper.block(i, 0, 1, i).scale(0);
    }
    return upper;
  }
}
