package org.crossmul.reductions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.RangeTask;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.Triangular;

/** A = L·U·P. */
record LupFactorization(LupFactors factors) implements Factorization {
  static LupFactorization overwriting(Matrix a, Triangular triangular) {
    return new LupFactorization(LupFactors.overwriting(a, triangular));
  }

  @Override
  public Operator forward() {
    return new Operator(factors.rows(), factors::multiply, factors::multiplyTransposed);
  }

  @Override
  public Operator backward() {
    return new Operator(factors.rows(), factors::solve, factors::solveTransposed);
  }

  @Override
  public Matrix inverse() {
    return factors.inverse();
  }

  @Override
  public Matrix inverseDestroying() {
    return factors.inverseDestroying();
  }

  @Override
  public void shareRows(int size, RangeTask task) {
    factors.numbers().sharePass(size, size, task);
  }

  @Override
  public double[] pivots() {
    double[] pivots = Arrays.copyOf(factors.pivots(), factors.rows());
    if (factors.isOdd()) {
      pivots[0] = -pivots[0];
    }
    return pivots;
  }

  @Override
  public long cancelledPivots(double share) {
    double[] pivots = factors.pivots();
    return IntStream.range(0, pivots.length)
        .filter(k -> Math.abs(pivots[k]) < share * factors.termsOfPivot(k))
        .count();
  }
}
