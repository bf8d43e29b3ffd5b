package org.crossmul.testkit.specimens;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.crossmul.api.Matrix;

/** The arguments of a call, a correct way to carry it out, and ways to change it. */
public record Gemm(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
  /** One cell of A·B. */
  @FunctionalInterface
  public interface Dot {
    double at(int i, int j);
  }

  public int m() {
    return a.rows();
  }

  public int k() {
    return a.cols();
  }

  public int n() {
    return b.cols();
  }

  public long terms() {
    return (long) m() * k() * n();
  }

  public boolean hasProduct() {
    return alpha != 0 && terms() > 0;
  }

  /** Does the call as the contract says. */
  public void multiply() {
    if (!hasProduct()) {
      c.scale(beta);
      return;
    }
    int n = n();
    double[][] right = b.toArray();
    double[] sums = new double[n];
    for (int i = 0; i < m(); i++) {
      Arrays.fill(sums, 0);
      for (int p = 0; p < right.length; p++) {
        addMultiple(sums, a.get(i, p), right[p]);
      }
      for (int j = 0; j < n; j++) {
        store(i, j, sums[j]);
      }
    }
  }

  private static void addMultiple(double[] sums, double factor, double[] row) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += factor * row[j];
    }
  }

  /** Does the call with A·B from {@code dot}. */
  public void multiply(Dot dot) {
    if (!hasProduct()) {
      c.scale(beta);
      return;
    }
    for (int i = 0; i < m(); i++) {
      for (int j = 0; j < n(); j++) {
        store(i, j, dot.at(i, j));
      }
    }
  }

  private void store(int i, int j, double sum) {
    c.set(i, j, beta == 0 ? alpha * sum : alpha * sum + beta * c.get(i, j));
  }

  /** Does the call, but omits the last term of C's last cell. */
  public void dropLastTerm() {
    multiply();
    int i = m() - 1;
    int j = n() - 1;
    c.set(i, j, c.get(i, j) - alpha * a.get(i, k() - 1) * b.get(k() - 1, j));
  }

  public Gemm withAlpha(double value) {
    return new Gemm(value, a, b, beta, c);
  }

  public Gemm withBeta(double value) {
    return new Gemm(alpha, a, b, value, c);
  }

  public Gemm withA(Matrix value) {
    return new Gemm(alpha, value, b, beta, c);
  }

  public Gemm withB(Matrix value) {
    return new Gemm(alpha, a, value, beta, c);
  }

  public Gemm withC(Matrix value) {
    return new Gemm(alpha, a, b, beta, value);
  }

  /** Returns the part of the call that has these rows of C. */
  public Gemm rows(int from, int to) {
    return withA(a.block(from, 0, to - from, k())).withC(c.block(from, 0, to - from, n()));
  }

  /** Returns the part of the call that has these terms of each sum. */
  public Gemm panel(int from, int to) {
    return withA(a.block(0, from, m(), to - from)).withB(b.block(from, 0, to - from, n()));
  }

  public static boolean isTransposed(Matrix x) {
    return x.rowStride() < x.colStride();
  }

  public static int index(Matrix x, int i, int j) {
    return x.offset() + i * x.rowStride() + j * x.colStride();
  }

  /** Returns a copy with {@code change} applied to each cell. */
  public static Matrix mapped(Matrix x, DoubleUnaryOperator change) {
    Matrix copy = x.copy();
    Arrays.setAll(copy.data(), i -> change.applyAsDouble(copy.data()[i]));
    return copy;
  }
}
