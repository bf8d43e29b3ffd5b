package org.crossmul.testkit.internal.cases;

import org.crossmul.api.Matrix;

/** The claim that {@code result} is alpha·A·B + beta·C. */
public record ProductEquation(
    double alpha, Matrix a, Matrix b, double beta, Matrix c, Matrix result) {

  public ProductShape shape() {
    return new ProductShape(a.rows(), a.cols(), b.cols());
  }

  /** Whether A and B take part. */
  public boolean hasProduct() {
    return alpha != 0 && a.cols() > 0;
  }
}
