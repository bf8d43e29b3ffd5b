package org.crossmul.testkit.internal.oracle;

import org.crossmul.api.Matrix;
import org.crossmul.testkit.internal.cases.Fixture;
import org.crossmul.testkit.internal.cases.Operand;
import org.crossmul.testkit.internal.cases.ProductShape;

/** The claim that {@code result} is alpha·A·B + beta·C. */
public record ProductEquation(
    double alpha, Matrix a, Matrix b, double beta, Matrix c, Matrix result) {
  /** Returns the equation that the fixture's C must satisfy after its call. */
  public static ProductEquation of(Fixture f) {
    return new ProductEquation(
        f.call().alpha(),
        f.before(Operand.A),
        f.before(Operand.B),
        f.call().beta(),
        f.before(Operand.C),
        f.get(Operand.C));
  }

  public ProductShape shape() {
    return new ProductShape(a.rows(), a.cols(), b.cols());
  }

  /** Whether A and B take part. */
  boolean hasProduct() {
    return alpha != 0 && a.cols() > 0;
  }
}
