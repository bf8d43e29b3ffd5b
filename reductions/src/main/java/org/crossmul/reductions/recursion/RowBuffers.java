package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/** Moves the rows of a view to arrays of their own and back. */
public final class RowBuffers {
  private RowBuffers() {}

  /** Copies row i of {@code a} to the start of {@code line}. */
  public static void read(Matrix a, int i, double[] line) {
    read(a, i, line, 0);
  }

  /** Copies row i of {@code a} to {@code target}, from index {@code at} on. */
  public static void read(Matrix a, int i, double[] target, int at) {
    double[] data = a.data();
    int start = a.offset() + i * a.rowStride();
    if (a.colStride() == 1 && a.cols() > 0) {
      System.arraycopy(data, start, target, at, a.cols());
      return;
    }
    for (int j = 0; j < a.cols(); j++) {
      target[at + j] = data[start + j * a.colStride()];
    }
  }

  /** Copies the start of {@code line} to row i of {@code a}. */
  public static void write(double[] line, Matrix a, int i) {
    double[] data = a.data();
    int start = a.offset() + i * a.rowStride();
    if (a.colStride() == 1 && a.cols() > 0) {
      System.arraycopy(line, 0, data, start, a.cols());
      return;
    }
    for (int j = 0; j < a.cols(); j++) {
      data[start + j * a.colStride()] = line[j];
    }
  }

  /** Copies each row of {@code a} to the line of the same index, in the order of its storage. */
  static void gather(Matrix a, double[][] lines) {
    if (a.rowStride() != 1) {
      for (int i = 0; i < a.rows(); i++) {
        read(a, i, lines[i]);
      }
      return;
    }
    double[] data = a.data();
    for (int j = 0; j < a.cols(); j++) {
      int start = a.offset() + j * a.colStride();
      for (int i = 0; i < a.rows(); i++) {
        lines[i][j] = data[start + i];
      }
    }
  }

  /** The reverse of {@link #gather}. */
  static void scatter(double[][] lines, Matrix a) {
    if (a.rowStride() != 1) {
      for (int i = 0; i < a.rows(); i++) {
        write(lines[i], a, i);
      }
      return;
    }
    double[] data = a.data();
    for (int j = 0; j < a.cols(); j++) {
      int start = a.offset() + j * a.colStride();
      for (int i = 0; i < a.rows(); i++) {
        data[start + i] = lines[i][j];
      }
    }
  }
}
