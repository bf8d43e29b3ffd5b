package org.crossmul.reductions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.crossmul.api.Matrix;

/** Matrices to test with, and plain arithmetic to check answers with. */
public final class Samples {
  private Samples() {}

  /** Parses rows such as {@code "1 2; 3 4"}. */
  public static Matrix matrix(String rows) {
    return Matrix.of(
        Arrays.stream(rows.split(";", -1))
            .map(row -> Arrays.stream(row.trim().split(" +", -1)))
            .map(row -> row.mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new));
  }

  public static Matrix gaussian(int rows, int cols, Random random) {
    Matrix a = Matrix.zeros(rows, cols);
    Arrays.setAll(a.data(), i -> random.nextGaussian());
    return a;
  }

  public static Matrix hilbert(int n) {
    Matrix a = Matrix.zeros(n, n);
    Arrays.setAll(a.data(), at -> 1.0 / (Math.floorDiv(at, n) + at % n + 1));
    return a;
  }

  /** Integers, so that the matrix has exactly this rank and not just nearly. */
  public static Matrix ofRank(int rows, int cols, int rank, Random random) {
    Matrix left = Matrix.zeros(rows, rank);
    Matrix right = Matrix.zeros(rank, cols);
    Arrays.setAll(left.data(), i -> random.nextInt(2001) - 1000);
    Arrays.setAll(right.data(), i -> random.nextInt(2001) - 1000);
    return product(left, right);
  }

  /** The same values, transposed in storage and spread out among NaN. */
  public static Matrix strided(Matrix a) {
    double[] data = new double[(2 * a.rows() + 3) * (a.cols() + 1) + 5];
    Arrays.fill(data, Double.NaN);
    Matrix view = Matrix.wrap(data, 5, a.rows(), a.cols(), 2, 2 * a.rows() + 3);
    view.copyFrom(a);
    return view;
  }

  public static Matrix product(Matrix first, Matrix... rest) {
    Matrix product = first;
    for (Matrix next : rest) {
      Matrix c = Matrix.zeros(product.rows(), next.cols());
      new PlainEngine().multiply(1, product, next, 0, c);
      product = c;
    }
    return product;
  }

  public static Matrix times(double factor, Matrix a) {
    Matrix scaled = a.copy();
    scaled.scale(factor);
    return scaled;
  }

  public static Matrix difference(Matrix a, Matrix b) {
    assertThat(new int[] {a.rows(), a.cols()}).containsExactly(b.rows(), b.cols());
    Matrix difference = a.copy();
    double[] subtrahend = b.copy().data();
    Arrays.setAll(difference.data(), i -> difference.data()[i] - subtrahend[i]);
    return difference;
  }

  public static double largest(Matrix a) {
    return Arrays.stream(a.copy().data()).map(Math::abs).max().orElse(0);
  }

  /** Asserts that no entry is off by more than {@code tolerance} times the largest one. */
  public static void assertClose(Matrix actual, Matrix expected, double tolerance) {
    assertThat(largest(difference(actual, expected)))
        .as("the largest difference of %s from %s", actual, expected)
        .isBetween(0.0, tolerance * largest(expected));
  }
}
