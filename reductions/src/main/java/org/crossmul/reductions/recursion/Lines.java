package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/** Moves the rows of a view to arrays of their own and back. */
public final class Lines {
  private Lines() {}

  /** Copies row i of {@code a} to the start of {@code line}. */
  public static void read(Matrix a, int i, double[] line) {
    double[] data = a.data();
    int start = a.offset() + i * a.rowStride();
    if (a.colStride() == 1 && a.cols() > 0) {
      System.arraycopy(data, start, line, 0, a.cols());
      return;
    }
    for (int j = 0; j < a.cols(); j++) {
      line[j] = data[start + j * a.colStride()];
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

  /** Copies each row of {@code a} to the line of the same index. */
  static void gather(Matrix a, double[][] lines) {
    int i = 0;
    if (a.rowStride() == 1) {
      for (; i + 4 <= a.rows(); i += 4) {
        gatherFour(a, i, lines);
      }
    }
    for (; i < a.rows(); i++) {
      read(a, i, lines[i]);
    }
  }

  /** The reverse of {@link #gather}. */
  static void scatter(double[][] lines, Matrix a) {
    int i = 0;
    if (a.rowStride() == 1) {
      for (; i + 4 <= a.rows(); i += 4) {
        scatterFour(lines, a, i);
      }
    }
    for (; i < a.rows(); i++) {
      write(lines[i], a, i);
    }
  }

  private static void gatherFour(Matrix a, int i, double[][] lines) {
    double[] data = a.data();
    double[] x0 = lines[i];
    double[] x1 = lines[i + 1];
    double[] x2 = lines[i + 2];
    double[] x3 = lines[i + 3];
    for (int j = 0, at = a.offset() + i; j < a.cols(); j++, at += a.colStride()) {
      x0[j] = data[at];
      x1[j] = data[at + 1];
      x2[j] = data[at + 2];
      x3[j] = data[at + 3];
    }
  }

  private static void scatterFour(double[][] lines, Matrix a, int i) {
    double[] data = a.data();
    double[] x0 = lines[i];
    double[] x1 = lines[i + 1];
    double[] x2 = lines[i + 2];
    double[] x3 = lines[i + 3];
    for (int j = 0, at = a.offset() + i; j < a.cols(); j++, at += a.colStride()) {
      data[at] = x0[j];
      data[at + 1] = x1[j];
      data[at + 2] = x2[j];
      data[at + 3] = x3[j];
    }
  }
}
