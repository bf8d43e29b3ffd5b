package org.crossmul.testkit.internal.cases;

import java.util.function.IntBinaryOperator;

/** The sizes of a product: A is m×k, B is k×n and C is m×n. */
public record ProductShape(int m, int k, int n) {
  /** The number of dimensions; an axis is 0 for m, 1 for k and 2 for n. */
  public static final int AXES = 3;

  private static final int CALL_COST = 2000;

  public static ProductShape cube(int n) {
    return new ProductShape(n, n, n);
  }

  /** Returns the shape that has {@code length} on {@code axis}, then the other two in rotation. */
  public static ProductShape along(int axis, int length, int next, int last) {
    return cube(length).with((axis + 1) % AXES, next).with((axis + 2) % AXES, last);
  }

  public int size(int axis) {
    return axis == 0 ? m : axis == 1 ? k : n;
  }

  public ProductShape with(int axis, int size) {
    return new ProductShape(axis == 0 ? size : m, axis == 1 ? size : k, axis == 2 ? size : n);
  }

  /** Returns the shape whose sizes are {@code rule(axis, size)}, applied in the order m, k, n. */
  public ProductShape map(IntBinaryOperator rule) {
    return new ProductShape(rule.applyAsInt(0, m), rule.applyAsInt(1, k), rule.applyAsInt(2, n));
  }

  /** Returns m·k·n. */
  public long terms() {
    return (long) m * k * n;
  }

  /** Returns the cells of the three operands together. */
  public long cells() {
    return (long) m * k + (long) k * n + (long) m * n;
  }

  /** Returns the work of a checked call, in terms. A cell costs the test kit about sixteen. */
  public long cost() {
    return terms() + 16 * cells() + CALL_COST;
  }

  public boolean isEmpty() {
    return shortest() == 0;
  }

  public int longest() {
    return Math.max(m, Math.max(k, n));
  }

  /** Returns this shape with {@code size} on some axes: bit i of {@code axes} selects axis i. */
  public ProductShape withEach(int axes, int size) {
    return map((axis, old) -> (axes >> axis & 1) == 0 ? old : size);
  }

  public int shortest() {
    return Math.min(m, Math.min(k, n));
  }

  @Override
  public String toString() {
    return m + "x" + k + "x" + n;
  }
}
