package org.crossmul.harness.operation.check;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.crossmul.api.Matrix;
import org.crossmul.reports.results.Shape;

/**
 * A shape, and the random generator that fills it.
 *
 * @param draw counts the inputs of one case from 0
 */
public record RandomInput(Shape shape, SplittableRandom generator, int draw) {
  public RandomInput(Shape shape, SplittableRandom generator) {
    this(shape, generator, 0);
  }

  /** Returns the size of a square input. */
  public int n() {
    return shape.n();
  }

  /** Returns an input with half as many columns as rows. */
  public RandomInput tall() {
    return new RandomInput(new Shape(n(), (n() + 1) / 2, n()), generator);
  }

  /** Returns an input with half as many rows as columns. */
  public RandomInput wide() {
    return new RandomInput(new Shape((n() + 1) / 2, n(), n() / 3 + 1), generator);
  }

  /** Returns entries drawn evenly from −1 to 1. */
  public Matrix uniform(int rows, int cols) {
    return filled(rows, cols, () -> generator.nextDouble(-1, 1));
  }

  /** Returns integers of magnitude up to {@code largest}. */
  public Matrix integers(int rows, int cols, long largest) {
    return filled(rows, cols, () -> (double) generator.nextLong(-largest, largest + 1));
  }

  /** Returns zeros, and ones with the given probability. */
  public Matrix ones(int rows, int cols, double density) {
    return filled(rows, cols, () -> generator.nextDouble() < density ? 1 : 0);
  }

  /** Returns the numbers below {@code count} in a random order. */
  public int[] order(int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int j = generator.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  /** Returns entries from {@code entry}, row by row. */
  public static Matrix filled(int rows, int cols, DoubleSupplier entry) {
    Matrix a = Matrix.zeros(rows, cols);
    Arrays.setAll(a.data(), at -> entry.getAsDouble());
    return a;
  }
}
