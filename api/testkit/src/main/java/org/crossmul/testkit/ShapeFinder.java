package org.crossmul.testkit;

import java.util.Optional;
import org.crossmul.api.AnyEngine;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.SupportedShapes;

/**
 * Finds shapes that an engine {@linkplain AnyEngine#supports takes}, as the checks do. An instance
 * remembers what it has found, and is not thread-safe.
 */
public final class ShapeFinder {
  private final SupportedShapes shapes;

  /** The sizes of a product: A is m×k, and B is k×n. */
  public record Sides(int m, int k, int n) {}

  /** Makes one that asks {@code engine}, which must stay open. */
  public ShapeFinder(AnyEngine engine) {
    shapes = new SupportedShapes(() -> engine);
  }

  /**
   * Returns m×k×n if the engine takes it, or else the nearest shape that it was found to take.
   * Sides are rounded up where they can be. Sides that must be equal get their geometric mean.
   */
  public Optional<Sides> nearest(int m, int k, int n) {
    return shapes
        .nearest(new ProductShape(m, k, n))
        .map(near -> new Sides(near.m(), near.k(), near.n()));
  }
}
