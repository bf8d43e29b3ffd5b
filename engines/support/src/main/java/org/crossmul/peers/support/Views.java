package org.crossmul.peers.support;

import java.util.Arrays;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.Operands;
import org.crossmul.api.StridedMatrix;

/** The operations of {@link Matrix} and {@link FloatMatrix}, for code that serves both. */
@SuppressWarnings("unchecked") // Each of the two classes is final, and makes only its own kind.
public final class Views {
  private Views() {}

  /** Returns a new row-major matrix of zeros, with the number type of {@code x}. */
  public static <M extends StridedMatrix> M zerosLike(M x, int rows, int cols) {
    return (M) (x instanceof Matrix ? Matrix.zeros(rows, cols) : FloatMatrix.zeros(rows, cols));
  }

  /** Returns a row-major copy. */
  public static <M extends StridedMatrix> M copy(M x) {
    return (M) x.copy();
  }

  /** Returns the transpose as a view. */
  public static <M extends StridedMatrix> M transpose(M x) {
    return (M) x.transpose();
  }

  /** C ← beta·C. */
  public static void scale(StridedMatrix c, double beta) {
    if (c instanceof Matrix doubles) {
      doubles.scale(beta);
    } else {
      ((FloatMatrix) c).scale((float) beta);
    }
  }

  static <M extends StridedMatrix> void check(M a, M b, M c) {
    if (c instanceof Matrix doubles) {
      Operands.check((Matrix) a, (Matrix) b, doubles);
    } else {
      Operands.check((FloatMatrix) a, (FloatMatrix) b, (FloatMatrix) c);
    }
  }

  /** C ← alpha·X + beta·C, where a beta of 0 does not read C. */
  public static <M extends StridedMatrix> void add(double alpha, M x, double beta, M c) {
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        double term = alpha * get(x, i, j);
        set(c, i, j, beta == 0 ? term : term + beta * get(c, i, j));
      }
    }
  }

  static double get(StridedMatrix x, int i, int j) {
    return x instanceof Matrix doubles ? doubles.get(i, j) : ((FloatMatrix) x).get(i, j);
  }

  static void set(StridedMatrix x, int i, int j, double value) {
    if (x instanceof Matrix doubles) {
      doubles.set(i, j, value);
    } else {
      ((FloatMatrix) x).set(i, j, (float) value);
    }
  }

  /** Returns the backing {@code double[]} or {@code float[]}. */
  static Object data(StridedMatrix x) {
    return x instanceof Matrix doubles ? doubles.data() : ((FloatMatrix) x).data();
  }

  /** Returns whether array {@code x} starts with {@code count} values of {@code y}. */
  static boolean startsWith(Object x, Object y, int from, int count) {
    return x instanceof double[] doubles
        ? Arrays.equals(doubles, 0, count, (double[]) y, from, from + count)
        : Arrays.equals((float[]) x, 0, count, (float[]) y, from, from + count);
  }
}
