package org.crossmul.testkit.specimens;

import java.util.function.DoubleUnaryOperator;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.NumberType;

/** The arguments of a call, a correct way to carry it out, and ways to change it. */
public record Gemm(double alpha, View a, View b, double beta, View c) {
  /** These rows share each pass over B. Most of the tests' time goes to large products. */
  private static final int ROWS_AT_ONCE = 8;

  /** One cell of A·B. */
  @FunctionalInterface
  public interface Dot {
    double at(int i, int j);
  }

  public NumberType type() {
    return c.type();
  }

  /** Rounds the result of one operation to the call's type. */
  public double round(double value) {
    return c.matrix() instanceof FloatMatrix ? (float) value : value;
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

  /** Does the call as the contract says, with sums in doubles. */
  public void multiply() {
    if (!hasProduct()) {
      c.scale(beta);
      return;
    }
    double[][] right = b.toArray();
    double[][] sums = new double[Math.min(m(), ROWS_AT_ONCE)][n()];
    for (int top = 0; top < m(); top += ROWS_AT_ONCE) {
      int rows = Math.min(ROWS_AT_ONCE, m() - top);
      int p = 0;
      for (; p + 4 <= right.length; p += 4) {
        for (int i = 0; i < rows; i++) {
          addFourTerms(sums[i], top + i, p, right);
        }
      }
      for (int i = 0; i < rows; i++) {
        for (int q = p; q < right.length; q++) {
          addMultiple(sums[i], a.get(top + i, q), right[q]);
        }
        for (int j = 0; j < sums[i].length; j++) {
          store(top + i, j, sums[i][j]);
          sums[i][j] = 0;
        }
      }
    }
  }

  private void addFourTerms(double[] sums, int i, int p, double[][] right) {
    double a0 = a.get(i, p);
    double a1 = a.get(i, p + 1);
    double a2 = a.get(i, p + 2);
    double a3 = a.get(i, p + 3);
    double[] b0 = right[p];
    double[] b1 = right[p + 1];
    double[] b2 = right[p + 2];
    double[] b3 = right[p + 3];
    for (int j = 0; j < sums.length; j++) {
      sums[j] += (a0 * b0[j] + a1 * b1[j]) + (a2 * b2[j] + a3 * b3[j]);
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

  public Gemm withA(View value) {
    return new Gemm(alpha, value, b, beta, c);
  }

  public Gemm withB(View value) {
    return new Gemm(alpha, a, value, beta, c);
  }

  public Gemm withC(View value) {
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

  public static boolean isTransposed(View x) {
    return x.rowStride() < x.colStride();
  }

  /** Rounds to {@code bits} significant bits. */
  public static double rounded(double x, int bits) {
    int shift = bits - 1 - Math.getExponent(x);
    return Math.scalb(Math.rint(Math.scalb(x, shift)), -shift);
  }

  /** Truncates to {@code bits} significant bits. */
  public static double truncated(double x, int bits) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & (-1L << (53 - bits)));
  }

  /** Rounds to half the bits of the call's type, as a float does to a double. */
  public double halved(double x) {
    return rounded(x, type().precision() / 2);
  }

  /** Returns the call with {@code change} applied to each entry of A and B. */
  public Gemm withInputs(DoubleUnaryOperator change) {
    return withA(a.mapped(change)).withB(b.mapped(change));
  }

  /** Returns {@code x}, or 0 if it is subnormal in the call's type. */
  public double flushed(double x) {
    return Math.getExponent(x) < type().minExponent() ? 0 : x;
  }
}
