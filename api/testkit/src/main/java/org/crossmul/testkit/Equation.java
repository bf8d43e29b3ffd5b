package org.crossmul.testkit;

import org.crossmul.api.Matrix;

/** The claim that {@code result} is alpha·A·B + beta·C. */
record Equation(double alpha, Matrix a, Matrix b, double beta, Matrix c, Matrix result) {
  Shape shape() {
    return new Shape(a.rows(), a.cols(), b.cols());
  }

  /** Whether A and B take part. */
  boolean hasProduct() {
    return alpha != 0 && a.cols() > 0;
  }
}
