package org.crossmul.harness.operation;

import java.util.Optional;
import org.crossmul.api.AnyEngine;
import org.crossmul.reports.results.Shape;
import org.crossmul.testkit.ShapeFinder;

/** The shapes that an implementation takes. Only an engine can decline any. */
public final class EngineShapes {
  private final Optional<AnyEngine> engine;
  private final Optional<ShapeFinder> finder;

  private EngineShapes(Optional<AnyEngine> engine) {
    this.engine = engine;
    finder = engine.map(ShapeFinder::new);
  }

  public static EngineShapes of(AnyEngine engine) {
    return new EngineShapes(Optional.of(engine));
  }

  public static EngineShapes of(Implementation implementation) {
    return implementation instanceof Implementation.Engine engine
        ? of(engine.loaded())
        : new EngineShapes(Optional.empty());
  }

  public boolean takes(Shape shape) {
    return engine.map(e -> e.supports(shape.m(), shape.k(), shape.n())).orElse(true);
  }

  /** Returns this shape if it is taken, or else one nearby, most often a little larger. */
  public Optional<Shape> nearest(Shape shape) {
    return finder.isEmpty()
        ? Optional.of(shape)
        : finder
            .get()
            .nearest(shape.m(), shape.k(), shape.n())
            .map(near -> new Shape(near.m(), near.k(), near.n()));
  }

  /** Returns whether each side of {@code inner} is at most that of {@code outer}. */
  public static boolean fitsIn(Shape inner, Shape outer) {
    return inner.m() <= outer.m() && inner.k() <= outer.k() && inner.n() <= outer.n();
  }
}
