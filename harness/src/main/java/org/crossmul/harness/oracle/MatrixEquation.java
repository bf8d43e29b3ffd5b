package org.crossmul.harness.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;

/**
 * F₁·F₂·…·Fₖ = R, measured with the plain product. A large one is measured on a projection, in
 * O(n²), which can only make the difference look smaller.
 */
public record MatrixEquation(Matrix right, List<Matrix> factors) {
  public static final double EPSILON = ErrorModel.UNIT_ROUNDOFF;

  /** Up to this many rows and columns, every cell is measured. */
  private static final int IN_FULL = 300;

  private static final int PROBES = 2;

  public static MatrixEquation of(Matrix right, Matrix... factors) {
    return new MatrixEquation(right, List.of(factors));
  }

  /** Returns ‖F₁·…·Fₖ − R‖ ÷ (terms·ε), in the 1-norm. */
  public double ratio(double terms) {
    if (right.cols() <= PROBES || Math.max(right.rows(), right.cols()) <= IN_FULL) {
      return quotient(norm(difference()), terms);
    }
    Matrix probe = probe(right.cols());
    Matrix difference = minus(times(factors, probe), PlainEngine.product(right, probe));
    return quotient(norm(difference) / norm(probe), terms);
  }

  /** Returns the largest |F₁·…·Fₖ − R| ÷ (n·ε·|F₁|·…·|Fₖ|) of any cell, which no scaling alters. */
  public double componentwiseRatio() {
    double[] difference = difference().data();
    double[] terms = product(factors.stream().map(MatrixEquation::magnitudes).toList()).data();
    double worst = 0;
    for (int at = 0; at < difference.length; at++) {
      worst = Math.max(worst, quotient(Math.abs(difference[at]), terms[at]));
    }
    return worst / factors.get(0).cols();
  }

  public Matrix difference() {
    return minus(product(factors), right);
  }

  /** Returns ‖F·G − (F·G)ᵀ‖ ÷ (terms·ε), without forming F·G if it is large. */
  public static double asymmetry(Matrix f, Matrix g, double terms) {
    Matrix probe = f.rows() <= IN_FULL ? Matrix.identity(f.rows()) : probe(f.rows());
    Matrix difference =
        minus(times(List.of(f, g), probe), times(List.of(g.transpose(), f.transpose()), probe));
    return quotient(norm(difference) / norm(probe), terms);
  }

  /** Returns the largest sum of magnitudes in a column, or NaN if there is one. */
  public static double norm(Matrix a) {
    double[] sums = new double[a.cols()];
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < sums.length; j++) {
        sums[j] += Math.abs(a.get(i, j));
      }
    }
    return Arrays.stream(sums).max().orElse(0);
  }

  /** Infinite terms give NaN, since any difference would look small beside them. */
  public static double quotient(double difference, double terms) {
    if (Double.isInfinite(terms)) {
      return Double.NaN;
    }
    return difference == 0 ? 0 : difference / terms / EPSILON;
  }

  private static Matrix product(List<Matrix> factors) {
    int last = factors.size() - 1;
    return times(factors.subList(0, last), factors.get(last).copy());
  }

  private static Matrix times(List<Matrix> factors, Matrix start) {
    Matrix product = start;
    for (int i = factors.size() - 1; i >= 0; i--) {
      product = PlainEngine.product(factors.get(i), product);
    }
    return product;
  }

  /** Overwrites the row-major A with A − B. */
  private static Matrix minus(Matrix a, Matrix b) {
    double[] cells = a.data();
    double[] other = b.copy().data();
    Arrays.setAll(cells, at -> cells[at] - other[at]);
    return a;
  }

  private static Matrix magnitudes(Matrix a) {
    Matrix copy = a.copy();
    Arrays.setAll(copy.data(), at -> Math.abs(copy.data()[at]));
    return copy;
  }

  private static Matrix probe(int rows) {
    Matrix probe = Matrix.zeros(rows, PROBES);
    SplittableRandom random = new SplittableRandom(rows);
    Arrays.setAll(probe.data(), at -> random.nextDouble(-1, 1));
    return probe;
  }
}
