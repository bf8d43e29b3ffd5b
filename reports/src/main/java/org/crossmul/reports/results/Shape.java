package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.Comparator;

/**
 * The size of a problem: for a product, A is m×k and B is k×n. An operation on one square matrix,
 * or of one size parameter, has m = k = n.
 */
public record Shape(int m, int k, int n) implements Comparable<Shape>, Serializable {
  private static final Comparator<Shape> ORDER =
      Comparator.comparingDouble(Shape::volume)
          .thenComparingInt(Shape::m)
          .thenComparingInt(Shape::k)
          .thenComparingInt(Shape::n);

  /** Refuses a negative dimension. */
  public Shape {
    if (m < 0 || k < 0 || n < 0) {
      throw new IllegalArgumentException("a dimension is negative in " + m + "x" + k + "x" + n);
    }
  }

  /** Returns n×n×n. */
  public static Shape square(int n) {
    return new Shape(n, n, n);
  }

  /** Returns whether m = k = n. */
  public boolean isSquare() {
    return m == k && k == n;
  }

  /** Returns m·k·n. */
  public double volume() {
    return (double) m * k * n;
  }

  /** Orders by volume. */
  @Override
  public int compareTo(Shape other) {
    return ORDER.compare(this, other);
  }

  /** Returns the shape as {@code --sizes} takes it: {@code 256} or {@code 100x3000x10}. */
  @Override
  public String toString() {
    return isSquare() ? Integer.toString(n) : m + "x" + k + "x" + n;
  }
}
