package org.crossmul.reductions;

import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Triangle;
import org.crossmul.reductions.recursion.Triangular;

/** A triangle is its own factorization. */
record TriangularFactorization(Triangular triangular, Triangle t) implements Factorization {
  @Override
  public Operator forward() {
    return new Operator(
        t.size(),
        b -> triangular.multiplyLeft(1, t, b),
        b -> triangular.multiplyLeft(1, t.transpose(), b));
  }

  @Override
  public Operator backward() {
    return new Operator(
        t.size(), b -> triangular.solveLeft(t, b), b -> triangular.solveLeft(t.transpose(), b));
  }

  @Override
  public Matrix inverse() {
    Matrix inverse = t.toMatrix();
    triangular.invert(new Triangle(inverse, t.isUpper(), false));
    return inverse;
  }

  @Override
  public double[] pivots() {
    return IntStream.range(0, t.size()).mapToDouble(i -> t.cells().get(i, i)).toArray();
  }
}
