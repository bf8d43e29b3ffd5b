package org.crossmul.reductions;

import org.crossmul.api.DenseEngine;

/** The definition of the product: the reference that these tests multiply with. */
public final class PlainEngine extends DenseEngine {
  @Override
  public String id() {
    return "plain";
  }

  @Override
  protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
    for (int i = 0; i < m; i++) {
      for (int p = 0; p < k; p++) {
        double weight = a[i * k + p];
        for (int j = 0; j < n; j++) {
          c[i * n + j] += weight * b[p * n + j];
        }
      }
    }
  }
}
