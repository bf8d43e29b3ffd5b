package org.crossmul.peers.support;

import java.util.List;
import org.crossmul.api.Matrix;

/** An LU factorisation with row pivoting, as libraries store it. */
public final class PackedLu {
  private final Matrix cells;
  private final int[] rowOrder;

  /**
   * Wraps a factorisation.
   *
   * @param cells U on and above the diagonal, and below it L without its diagonal of ones
   * @param rowOrder row i of L·U is row {@code rowOrder[i]} of A
   */
  public PackedLu(Matrix cells, int[] rowOrder) {
    this.cells = cells;
    this.rowOrder = rowOrder.clone();
  }

  /** Returns P, L and U, with A = P·L·U. */
  List<Matrix> factors() {
    int n = rowOrder.length;
    Matrix p = Matrix.zeros(n, n);
    Matrix l = Matrix.identity(n);
    Matrix u = Matrix.zeros(n, n);
    for (int i = 0; i < n; i++) {
      p.set(rowOrder[i], i, 1);
      l.block(i, 0, 1, i).copyFrom(cells.block(i, 0, 1, i));
      u.block(i, i, 1, n - i).copyFrom(cells.block(i, i, 1, n - i));
    }
    return List.of(p, l, u);
  }

  /** Returns [sign, ln |det A|]. The libraries' own products of the pivots overflow. */
  Matrix determinant() {
    double sign = permutationSign();
    double logarithm = 0;
    for (int i = 0; i < rowOrder.length; i++) {
      sign *= Math.signum(cells.get(i, i));
      logarithm += Math.log(Math.abs(cells.get(i, i)));
    }
    return Matrix.of(new double[][] {{sign == 0 ? 0 : sign, logarithm}});
  }

  /** A cycle of length c is c − 1 swaps. */
  private int permutationSign() {
    boolean[] seen = new boolean[rowOrder.length];
    int sign = 1;
    for (int start = 0; start < seen.length; start++) {
      for (int i = start; !seen[i]; i = rowOrder[i]) {
        seen[i] = true;
        sign = i == start ? sign : -sign;
      }
    }
    return sign;
  }
}
