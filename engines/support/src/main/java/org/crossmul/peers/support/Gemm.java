package org.crossmul.peers.support;

import org.crossmul.api.NumberType;
import org.crossmul.api.StridedMatrix;

/**
 * The sizes and layout arguments of one BLAS {@code dgemm} or {@code sgemm} call.
 *
 * <p>BLAS addresses a matrix as lines of adjacent cells, a leading dimension apart. C decides
 * whether the call's lines are rows or columns; an operand that lies the other way is transposed.
 */
public record Gemm(
    boolean rowMajor,
    boolean transposeA,
    boolean transposeB,
    int m,
    int n,
    int k,
    int lda,
    int ldb,
    int ldc) {
  /** CBLAS's code for storage by columns, which LAPACKE shares. */
  public static final int COLUMN_MAJOR = 102;

  private static final int ROW_MAJOR = 101;
  private static final int NO_TRANSPOSE = 111;
  private static final int TRANSPOSE = 112;

  /** Returns {@code dgemm} or {@code sgemm}. */
  public static String routine(NumberType type) {
    return type == NumberType.FLOAT32 ? "sgemm" : "dgemm";
  }

  /** Describes C ← A·B, for operands that are {@link #addressable}. */
  public static Gemm of(StridedMatrix a, StridedMatrix b, StridedMatrix c) {
    boolean rowMajor = liesByRows(c);
    return new Gemm(
        rowMajor,
        liesByRows(a) != rowMajor,
        liesByRows(b) != rowMajor,
        c.rows(),
        c.cols(),
        a.cols(),
        leadingDimension(a),
        leadingDimension(b),
        leadingDimension(c));
  }

  /** Returns {@code x} itself if BLAS can address its cells, and otherwise a copy that it can. */
  public static <M extends StridedMatrix> M addressable(M x) {
    return liesByRows(x) || liesByRows(x.transpose()) ? x : Views.copy(x);
  }

  /** Returns the same call by columns. If this one is by rows, A and B change places in it. */
  public Gemm columnMajor() {
    return rowMajor ? new Gemm(false, transposeB, transposeA, n, m, k, ldb, lda, ldc) : this;
  }

  /** Returns the {@code CBLAS_ORDER} argument. */
  public int order() {
    return rowMajor ? ROW_MAJOR : COLUMN_MAJOR;
  }

  /** Returns the {@code CBLAS_TRANSPOSE} argument for A. */
  public int transA() {
    return transposeA ? TRANSPOSE : NO_TRANSPOSE;
  }

  /** Returns the {@code CBLAS_TRANSPOSE} argument for B. */
  public int transB() {
    return transposeB ? TRANSPOSE : NO_TRANSPOSE;
  }

  /** The view of an addressable matrix whose rows are BLAS's lines. */
  static StridedMatrix lines(StridedMatrix x) {
    return liesByRows(x) ? x : x.transpose();
  }

  /** With only one line, the stride between lines means nothing, but BLAS still checks it. */
  static int leadingDimension(StridedMatrix x) {
    StridedMatrix lines = lines(x);
    return lines.rows() == 1 || lines.isEmpty() ? Math.max(1, lines.cols()) : lines.rowStride();
  }

  /** Returns whether the rows of {@code x} can be BLAS's lines. */
  public static boolean liesByRows(StridedMatrix x) {
    boolean cellsAreAdjacent = x.cols() == 1 || x.colStride() == 1;
    boolean rowsAreApart = x.rows() == 1 || x.rowStride() >= x.cols();
    return x.isEmpty() || (cellsAreAdjacent && rowsAreApart);
  }
}
