package org.crossmul.reductions.modular;

import static org.crossmul.reductions.recursion.Submatrices.columnRange;
import static org.crossmul.reductions.recursion.Submatrices.rowRange;

import java.util.Optional;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.Submatrices;

/**
 * Keller-Gehrig's fast algorithm, for generic matrices, in M(n).
 *
 * <p>In m-Frobenius form, A takes each basis vector eᵢ to eᵢ₊ₘ, and only the images of the last m
 * are stored. Any matrix is n-Frobenius, and a 1-Frobenius one is a companion matrix. One instance
 * halves m. It splits the basis into a growing queue G, where A shifts by c = ⌈m/2⌉, and a
 * shrinking queue S, where it shifts by b = m − c. Each step then trades the first c vectors of S
 * for the images of the last c of G, which takes a non-singular c×c block.
 */
public final class FastCharpoly {
  private final PrimeField field;
  private final int n;
  private final int c;
  private final int b;

  /** As rows in the basis [G S]: the images of the last c of G, then of up to the last b of S. */
  private Matrix images;

  /** The length of G. */
  private int grown;

  private FastCharpoly(PrimeField field, Matrix frobenius) {
    int m = frobenius.rows();
    this.field = field;
    this.n = frobenius.cols();
    this.c = (m + 1) / 2;
    this.b = m - c;
    this.grown = n / m * c + Math.min(n % m, c);
    int[] rows = growingFirst(n - m, m).map(i -> i - (n - m)).toArray();
    int[] columns = growingFirst(0, m).toArray();
    this.images = Submatrices.columns(Submatrices.rows(frobenius, rows), columns).copy();
  }

  private IntStream growingFirst(int from, int m) {
    return IntStream.concat(
        IntStream.range(from, n).filter(i -> i % m < c),
        IntStream.range(from, n).filter(i -> i % m >= c));
  }

  /** Returns the characteristic polynomial of A, which is not empty, if A is generic. */
  public static Optional<double[]> of(PrimeField field, Matrix a) {
    Matrix frobenius = a;
    while (frobenius.rows() > 1) {
      FastCharpoly halving = new FastCharpoly(field, frobenius);
      while (halving.grown < halving.n) {
        if (!halving.trade()) {
          return Optional.empty();
        }
      }
      frobenius = halving.images;
    }
    return Optional.of(Monic.ofRelation(frobenius));
  }

  /** Puts the next images W of G into the basis, unless they cannot replace the head of S. */
  private boolean trade() {
    int traded = Math.min(c, n - grown);
    Matrix w = rowRange(images, 0, traded);
    LupFactors head = field.factor(columnRange(w, grown, traded));
    if (head.rank() < traded) {
      return false;
    }
    int staying = Math.min(b, n - grown - traded);
    Matrix next = Matrix.zeros(c + staying, n);
    rowRange(next, 0, c - traded).copyFrom(rowRange(images, traded, c - traded));
    applyA(w, rowRange(next, c - traded, traded));
    rowRange(next, c, staying).copyFrom(rowRange(images, images.rows() - staying, staying));

    // With Y = X_head·W_head⁻¹, a row X has the coordinates Y on W and X − Y·W on the others.
    Matrix y = columnRange(next, grown, traded).copy();
    head.solveTransposed(y.transpose());
    field.accumulate(-1, y, w, next);
    columnRange(next, grown, traded).copyFrom(y);
    images = next;
    grown += traded;
    return true;
  }

  /** Y ← X·A, where Y is zero: both queues shift, and their last vectors bring their images. */
  private void applyA(Matrix x, Matrix y) {
    int tail = images.rows() - c;
    int shifted = n - grown - tail;
    columnRange(y, c, grown - c).copyFrom(columnRange(x, 0, grown - c));
    columnRange(y, n - shifted, shifted).copyFrom(columnRange(x, grown, shifted));
    Matrix lasts = Matrix.zeros(x.rows(), images.rows());
    columnRange(lasts, 0, c).copyFrom(columnRange(x, grown - c, c));
    columnRange(lasts, c, tail).copyFrom(columnRange(x, n - tail, tail));
    field.accumulate(1, lasts, images, y);
  }
}
