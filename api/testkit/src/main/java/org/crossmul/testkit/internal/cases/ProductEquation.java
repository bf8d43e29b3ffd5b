package org.crossmul.testkit.internal.cases;

import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;

/** The claim that {@code result} is alpha·A·B + beta·C, where all are numbers of {@code type}. */
public record ProductEquation(
    NumberType type, double alpha, Matrix a, Matrix b, double beta, Matrix c, Matrix result) {

  public ProductShape shape() {
    return new ProductShape(a.rows(), a.cols(), b.cols());
  }

  /** Whether A and B take part. */
  public boolean hasProduct() {
    return alpha != 0 && a.cols() > 0;
  }
}
