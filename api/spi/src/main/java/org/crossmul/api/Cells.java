package org.crossmul.api;

import java.util.Arrays;

/** Whole-matrix loops that walk memory in its own order, whatever the layout. */
final class Cells {
  /** A tile of this side, read by columns and written by rows, stays in L1. */
  private static final int TILE = 32;

  private Cells() {}

  static void copy(Matrix from, Matrix to) {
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
      Matrix from, int fromStep, Matrix to, int toStep, int lines, int length) {
    for (int i = 0; i < lines; i++) {
      System.arraycopy(
          from.data(), from.offset() + i * fromStep, to.data(), to.offset() + i * toStep, length);
    }
  }

  private static void copyByTiles(Matrix from, Matrix to) {
    double[] source = from.data();
    double[] target = to.data();
    for (int top = 0, bottom; top < to.rows(); top = bottom) {
      bottom = top + Math.min(TILE, to.rows() - top);
      for (int left = 0, right; left < to.cols(); left = right) {
        right = left + Math.min(TILE, to.cols() - left);
        for (int i = top; i < bottom; i++) {
          int s = from.offset() + i * from.rowStride();
          int t = to.offset() + i * to.rowStride();
          for (int j = left; j < right; j++) {
            target[t + j * to.colStride()] = source[s + j * from.colStride()];
          }
        }
      }
    }
  }

  static void scale(Matrix matrix, double factor) {
    if (factor == 1 || matrix.isEmpty()) {
      return;
    }
    boolean byRows = matrix.colStride() <= matrix.rowStride();
    int lines = byRows ? matrix.rows() : matrix.cols();
    int length = byRows ? matrix.cols() : matrix.rows();
    int lineStep = byRows ? matrix.rowStride() : matrix.colStride();
    int step = byRows ? matrix.colStride() : matrix.rowStride();
    double[] data = matrix.data();
    for (int i = 0; i < lines; i++) {
      int start = matrix.offset() + i * lineStep;
      if (factor == 0 && step == 1) {
        Arrays.fill(data, start, start + length, 0);
      } else {
        for (int j = 0; j < length; j++) {
          data[start + j * step] = factor == 0 ? 0 : factor * data[start + j * step];
        }
      }
    }
  }
}
