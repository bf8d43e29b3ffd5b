package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.RangeTask;

/**
 * Floating-point arithmetic. The pivot is the entry of largest magnitude.
 *
 * @param negligible an entry up to this size is no pivot
 */
public record DoubleArithmetic(MultiplicationEngine engine, double negligible)
    implements NumberSystem {
  /** The fewest multiplications that are worth giving to another thread. */
  private static final long WORK_PER_THREAD = 1 << 17;

  /** Takes any pivot that is not zero. */
  public DoubleArithmetic(MultiplicationEngine engine) {
    this(engine, 0);
  }

  @Override
  public void accumulate(int sign, Matrix a, Matrix b, Matrix c) {
    if (!a.isEmpty() && !b.isEmpty()) {
      engine.multiply(sign, a, b, 1, c);
    }
  }

  @Override
  public void share(int length, long steps, RangeTask task) {
    engine.shareAmongThreads(length, (int) (1 + WORK_PER_THREAD / Math.max(1, steps)), task);
  }

  @Override
  public int baseSize() {
    return RegisterSubstitution.SIZE;
  }

  @Override
  public boolean solveInRegisters(Triangle t, Matrix b) {
    // Long, contiguous rows are faster as lines, which the JIT compiler vectorises.
    boolean suits = t.size() == RegisterSubstitution.SIZE && (b.colStride() != 1 || b.cols() < 32);
    if (suits) {
      RegisterSubstitution.solve(t, b);
    }
    return suits;
  }

  @Override
  public int pivot(double[] line, int from, int to) {
    int pivot = -1;
    double largest = negligible;
    for (int j = from; j < to; j++) {
      double magnitude = Math.abs(line[j]);
      if (magnitude > largest) {
        largest = magnitude;
        pivot = j;
      }
    }
    return pivot;
  }

  @Override
  public void subtractCombination(
      double[] target, double[] weights, double[][] lines, int first, int end, int from, int to) {
    int p = first;
    for (; p + 4 <= end; p += 4) {
      subtractFour(target, weights, lines, p, from, to);
    }
    if (p + 2 <= end) {
      subtractTwo(target, weights, lines, p, from, to);
      p += 2;
    }
    if (p < end) {
      subtractOne(target, weights[p], lines[p], from, to);
    }
  }

  /** Four lines share one load and store of the target; a longer body is not vectorised. */
  private static void subtractFour(
      double[] target, double[] weights, double[][] lines, int p, int from, int to) {
    double w0 = weights[p];
    double w1 = weights[p + 1];
    double w2 = weights[p + 2];
    double w3 = weights[p + 3];
    double[] x0 = lines[p];
    double[] x1 = lines[p + 1];
    double[] x2 = lines[p + 2];
    double[] x3 = lines[p + 3];
    for (int j = from; j < to; j++) {
      target[j] = target[j] - w0 * x0[j] - w1 * x1[j] - w2 * x2[j] - w3 * x3[j];
    }
  }

  private static void subtractTwo(
      double[] target, double[] weights, double[][] lines, int p, int from, int to) {
    double w0 = weights[p];
    double w1 = weights[p + 1];
    double[] x0 = lines[p];
    double[] x1 = lines[p + 1];
    for (int j = from; j < to; j++) {
      target[j] = target[j] - w0 * x0[j] - w1 * x1[j];
    }
  }

  private static void subtractOne(double[] target, double weight, double[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] -= weight * x[j];
    }
  }

  @Override
  public void scale(double[] line, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      line[j] *= factor;
    }
  }

  @Override
  public void divide(double[] line, double divisor, int from, int to) {
    for (int j = from; j < to; j++) {
      line[j] /= divisor;
    }
  }
}
