package org.crossmul.harness.oracle;

import java.util.Arrays;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.jspecify.annotations.Nullable;

/**
 * The product by its definition, which judges use in place of the engine under test. It can make
 * the declarations of another engine, and then shows what those alone lead to.
 */
public final class PlainEngine implements MultiplicationEngine {
  public static final PlainEngine INSTANCE = new PlainEngine(null);

  private final @Nullable MultiplicationEngine model;

  public PlainEngine(@Nullable MultiplicationEngine model) {
    this.model = model;
  }

  /** Returns A·B, row-major. */
  public static Matrix product(Matrix a, Matrix b) {
    int n = b.cols();
    double[] right = b.copy().data();
    double[] row = new double[n];
    Matrix c = Matrix.zeros(a.rows(), n);
    for (int i = 0; i < a.rows(); i++) {
      Arrays.fill(row, 0);
      for (int k = 0; k < a.cols(); k++) {
        double factor = a.get(i, k);
        for (int j = 0; j < n; j++) {
          row[j] += factor * right[k * n + j];
        }
      }
      System.arraycopy(row, 0, c.data(), i * n, n);
    }
    return c;
  }

  @Override
  public String id() {
    return model == null ? "plain" : model.id();
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Matrix product = product(a, b);
    c.scale(beta);
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        c.set(i, j, c.get(i, j) + alpha * product.get(i, j));
      }
    }
  }

  @Override
  public ErrorModel errorModel() {
    return model == null ? ErrorModel.componentwise() : model.errorModel();
  }

  @Override
  public long exactIntegerLimit(int m, int k, int n) {
    return model == null
        ? errorModel().exactIntegerLimit(m, k, n)
        : model.exactIntegerLimit(m, k, n);
  }
}
