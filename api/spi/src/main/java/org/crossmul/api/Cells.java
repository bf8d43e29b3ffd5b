package org.crossmul.api;

/** Whole-matrix loops that walk memory in its own order, whatever the layout. */
final class Cells {
  /** A tile of this side, read by columns and written by rows, stays in L1. */
  private static final int TILE = 32;

  private Cells() {}

  static void copy(StridedMatrix from, StridedMatrix to) {
    if (from.rows != to.rows || from.cols != to.cols) {
      throw new IllegalArgumentException(
          "cannot copy a " + from.shape() + " matrix into a " + to.shape() + " one");
    }
    if (to.isEmpty()) {
      return;
    }
    if (from.colStride() == 1 && to.colStride() == 1) {
      copyLines(from, from.rowStride(), to, to.rowStride(), to.rows(), to.cols());
    } else if (from.rowStride() == 1 && to.rowStride() == 1) {
      copyLines(from, from.colStride(), to, to.colStride(), to.cols(), to.rows());
    } else {
      copyByTiles(from, to);
    }
  }

  private static void copyLines(
      StridedMatrix from, int fromStep, StridedMatrix to, int toStep, int lines, int length) {
    for (int i = 0; i < lines; i++) {
      System.arraycopy(
          from.array(), from.offset() + i * fromStep, to.array(), to.offset() + i * toStep, length);
    }
  }

  private static void copyByTiles(StridedMatrix from, StridedMatrix to) {

    for (int top = 0, bottom; top < to.rows(); top = bottom) {
      bottom = top + Math.min(TILE, to.rows() - top);
      for (int left = 0, right; left < to.cols(); left = right) {
        right = left + Math.min(TILE, to.cols() - left);
        for (int i = top; i < bottom; i++) {
          to.copyLine(
              from.array(), from.index(i, left), from.colStride(), to.index(i, left), right - left);
        }
      }
    }
  }

  static void scale(StridedMatrix matrix, double factor) {
    if (factor == 1 || matrix.isEmpty()) {
      return;
    }
    boolean byRows = matrix.colStride() <= matrix.rowStride();
    int lines = byRows ? matrix.rows() : matrix.cols();
    int length = byRows ? matrix.cols() : matrix.rows();
    int lineStep = byRows ? matrix.rowStride() : matrix.colStride();
    int step = byRows ? matrix.colStride() : matrix.rowStride();
    for (int i = 0; i < lines; i++) {
      matrix.scaleLine(matrix.offset() + i * lineStep, step, length, factor);
    }
  }
}
