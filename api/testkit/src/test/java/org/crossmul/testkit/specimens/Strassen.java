package org.crossmul.testkit.specimens;

import java.util.Arrays;

/**
 * Strassen's algorithm on zero-padded quadrants.
 *
 * @param cutoff the longest shortest side that is multiplied classically
 * @param sign 1 for the algorithm, or −1 for the listing whose last product has B21 − B22
 */
public record Strassen(int cutoff, int levels, int sign) implements Body {
  @Override
  public void run(Gemm call) {
    View product = call.hasProduct() ? product(call.a(), call.b(), levels) : call.c();
    call.multiply(product::get);
  }

  private View product(View a, View b, int depth) {
    if (depth == 0 || Math.min(a.rows(), Math.min(a.cols(), b.cols())) <= cutoff) {
      View c = View.zeros(a.type(), a.rows(), b.cols());
      new Gemm(1, a, b, 0, c).multiply();
      return c;
    }
    View[] x = quadrants(a);
    View[] y = quadrants(b);
    View m1 = product(sum(x[0], 1, x[3]), sum(y[0], 1, y[3]), depth - 1);
    View m2 = product(sum(x[2], 1, x[3]), y[0], depth - 1);
    View m3 = product(x[0], sum(y[1], -1, y[3]), depth - 1);
    View m4 = product(x[3], sum(y[2], -1, y[0]), depth - 1);
    View m5 = product(sum(x[0], 1, x[1]), y[3], depth - 1);
    View m6 = product(sum(x[2], -1, x[0]), sum(y[0], 1, y[1]), depth - 1);
    View m7 = product(sum(x[1], -1, x[3]), sum(y[2], sign, y[3]), depth - 1);
    View c = View.zeros(a.type(), 2 * m1.rows(), 2 * m1.cols());
    quadrant(c, 0).copyFrom(sum(sum(m1, 1, m4), -1, sum(m5, -1, m7)));
    quadrant(c, 1).copyFrom(sum(m3, 1, m5));
    quadrant(c, 2).copyFrom(sum(m2, 1, m4));
    quadrant(c, 3).copyFrom(sum(sum(m1, -1, m2), 1, sum(m3, 1, m6)));
    return c.block(0, 0, a.rows(), b.cols()).copy();
  }

  private static View[] quadrants(View x) {
    View padded = View.zeros(x.type(), x.rows() + x.rows() % 2, x.cols() + x.cols() % 2);
    padded.block(0, 0, x.rows(), x.cols()).copyFrom(x);
    View[] parts = new View[4];
    Arrays.setAll(parts, q -> quadrant(padded, q).copy());
    return parts;
  }

  private static View quadrant(View x, int q) {
    return x.block(q / 2 * x.rows() / 2, q % 2 * x.cols() / 2, x.rows() / 2, x.cols() / 2);
  }

  private static View sum(View x, int sign, View y) {
    View sum = View.zeros(x.type(), x.rows(), x.cols());
    for (int i = 0; i < x.rows(); i++) {
      for (int j = 0; j < x.cols(); j++) {
        sum.set(i, j, x.get(i, j) + sign * y.get(i, j));
      }
    }
    return sum;
  }
}
