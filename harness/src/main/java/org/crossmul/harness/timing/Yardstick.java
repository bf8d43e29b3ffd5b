package org.crossmul.harness.timing;

import java.util.stream.IntStream;

/**
 * A fixed kernel that tells how fast the machine is just now: a 128×128 product by three plain
 * loops. Stored results are compared through it, so it must never change.
 */
final class Yardstick implements Runnable {
  private static final int N = 128;

  private final double[] a = IntStream.range(0, N * N).mapToDouble(i -> i % 7 - 3).toArray();
  private final double[] b = IntStream.range(0, N * N).mapToDouble(i -> i % 5 - 2).toArray();
  private final double[] c = new double[N * N];

  @Override
  public void run() {
    for (int i = 0; i < N; i++) {
      row(i);
    }
  }

  /** Four sums at a time keep the arithmetic units busy without vector instructions. */
  private void row(int i) {
    for (int j = 0; j < N; j += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int p = 0; p < N; p++) {
        double x = a[i * N + p];
        s0 += x * b[j * N + p];
        s1 += x * b[(j + 1) * N + p];
        s2 += x * b[(j + 2) * N + p];
        s3 += x * b[(j + 3) * N + p];
      }
      c[i * N + j] = s0;
      c[i * N + j + 1] = s1;
      c[i * N + j + 2] = s2;
      c[i * N + j + 3] = s3;
    }
  }

  void check() {
    double last = IntStream.range(N * N - N, N * N).mapToDouble(i -> a[i] * b[i]).sum();
    if (c[N * N - 1] != last) {
      throw new IllegalStateException("the yardstick is wrong");
    }
  }
}
