package org.crossmul.testkit.specimens;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/**
 * Strassen's algorithm on zero-padded quadrants.
 *
 * @param cutoff the longest shortest side that is multiplied classically
 * @param sign 1 for the algorithm, or −1 for the listing whose last product has B21 − B22
 */
public record Strassen(int cutoff, int levels, int sign) implements Body {
  @Override
  public void run(Gemm call) {
    Matrix product = call.hasProduct() ? product(call.a(), call.b(), levels) : call.c();
    call.multiply(product::get);
  }

  private Matrix product(Matrix a, Matrix b, int depth) {
    if (depth == 0 || Math.min(a.rows(), Math.min(a.cols(), b.cols())) <= cutoff) {
      Matrix c = Matrix.zeros(a.rows(), b.cols());
      new Gemm(1, a, b, 0, c).multiply();
      return c;
    }
    Matrix[] x = quadrants(a);
    Matrix[] y = quadrants(b);
    Matrix m1 = product(sum(x[0], 1, x[3]), sum(y[0], 1, y[3]), depth - 1);
    Matrix m2 = product(sum(x[2], 1, x[3]), y[0], depth - 1);
    Matrix m3 = product(x[0], sum(y[1], -1, y[3]), depth - 1);
    Matrix m4 = product(x[3], sum(y[2], -1, y[0]), depth - 1);
    Matrix m5 = product(sum(x[0], 1, x[1]), y[3], depth - 1);
    Matrix m6 = product(sum(x[2], -1, x[0]), sum(y[0], 1, y[1]), depth - 1);
    Matrix m7 = product(sum(x[1], -1, x[3]), sum(y[2], sign, y[3]), depth - 1);
    Matrix c = Matrix.zeros(2 * m1.rows(), 2 * m1.cols());
    quadrant(c, 0).copyFrom(sum(sum(m1, 1, m4), -1, sum(m5, -1, m7)));
    quadrant(c, 1).copyFrom(sum(m3, 1, m5));
    quadrant(c, 2).copyFrom(sum(m2, 1, m4));
    quadrant(c, 3).copyFrom(sum(sum(m1, -1, m2), 1, sum(m3, 1, m6)));
    return c.block(0, 0, a.rows(), b.cols()).copy();
  }

  private static Matrix[] quadrants(Matrix x) {
    Matrix padded = Matrix.zeros(x.rows() + x.rows() % 2, x.cols() + x.cols() % 2);
    padded.block(0, 0, x.rows(), x.cols()).copyFrom(x);
    Matrix[] parts = new Matrix[4];
    Arrays.setAll(parts, q -> quadrant(padded, q).copy());
    return parts;
  }

  private static Matrix quadrant(Matrix x, int q) {
    return x.block(q / 2 * x.rows() / 2, q % 2 * x.cols() / 2, x.rows() / 2, x.cols() / 2);
  }

  private static Matrix sum(Matrix x, int sign, Matrix y) {
    Matrix sum = x.copy();
    for (int i = 0; i < sum.data().length; i++) {
      sum.data()[i] += sign * y.data()[i];
    }
    return sum;
  }
}
