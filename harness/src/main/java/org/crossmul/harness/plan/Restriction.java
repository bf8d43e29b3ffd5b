package org.crossmul.harness.plan;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.DeclinedShapes;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.EngineShapes;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.jspecify.annotations.Nullable;

/**
 * What planning needs to know of the shapes that an engine declines.
 *
 * @param example a shape that it declines; null if none was found
 * @param substitutes for each default size that it declines, a shape nearby that it takes, or else
 *     that size itself
 */
public record Restriction(@Nullable String example, Map<Shape, Shape> substitutes)
    implements Serializable {
  static final Restriction NONE = new Restriction(null, Map.of());

  /** A substitute may have sides twice as long. */
  private static final double MOST_GROWTH = 8;

  static Restriction of(AnyEngine engine) {
    EngineShapes shapes = EngineShapes.of(engine);
    Map<Shape, Shape> substitutes = new HashMap<>();
    for (Effort effort : Effort.values()) {
      for (int n : EffortDefaults.of(effort).productSizes()) {
        Shape size = Shape.square(n);
        Optional<Shape> near = shapes.nearest(size);
        if (!near.equals(Optional.of(size))) {
          substitutes.put(
              size, near.filter(s -> s.volume() <= MOST_GROWTH * size.volume()).orElse(size));
        }
      }
    }
    return new Restriction(DeclinedShapes.example(engine).orElse(null), Map.copyOf(substitutes));
  }

  /** Returns the sizes to add for the engine's chart, if it declines most of the default ones. */
  Stream<Shape> furtherSizes(List<Shape> defaults) {
    List<Shape> declined = defaults.stream().filter(substitutes::containsKey).toList();
    return 2 * declined.size() > defaults.size()
        ? declined.stream().map(substitutes::get)
        : Stream.empty();
  }
}
