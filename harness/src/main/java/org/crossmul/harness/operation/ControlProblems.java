package org.crossmul.harness.operation;

import java.util.List;
import org.crossmul.reports.results.Shape;

/**
 * Problems that together move as much data as a given one, with far less arithmetic. Copies cost
 * about as much on them as on that problem, so whatever costs far more there is computation.
 *
 * @param weight what the sum of their times is multiplied by. Above 1 they are small enough to fit
 *     in caches that the given problem does not.
 * @param leastShare computation outside the timed call counts from this share of that call's time
 */
public record ControlProblems(List<Shape> shapes, double weight, double leastShare) {
  public static final double USUAL_SHARE = 0.25;

  /** Rounded-up controls with more of the problem's arithmetic than this could hide it. */
  private static final double MOST_ARITHMETIC = 1 / 6.0;

  /** An eighth of each side has a 64th of the cells. */
  public static Shape eighth(Shape shape) {
    return new Shape((shape.m() + 7) / 8, (shape.k() + 7) / 8, (shape.n() + 7) / 8);
  }

  /**
   * Returns controls for {@code shape} that the engine takes: these, or these rounded up, or else
   * one scaled-down problem. There are none if it takes nothing smaller.
   */
  public ControlProblems takenBy(EngineShapes engine, Shape shape) {
    List<Shape> rounded =
        shapes.stream()
            .flatMap(
                control ->
                    engine
                        .nearest(control)
                        .filter(near -> EngineShapes.fitsIn(control, near))
                        .stream())
            .toList();
    double arithmetic = rounded.stream().mapToDouble(Shape::volume).sum() / shape.volume();
    if (rounded.equals(shapes)
        || (rounded.size() == shapes.size() && arithmetic <= MOST_ARITHMETIC)) {
      return new ControlProblems(rounded, weight, leastShare);
    }
    return engine
        .nearest(eighth(shape))
        .filter(small -> cells(small) < cells(shape))
        .map(small -> new ControlProblems(List.of(small), cells(shape) / cells(small), leastShare))
        .orElse(new ControlProblems(List.of(), 1, leastShare));
  }

  private static double cells(Shape shape) {
    return (double) shape.m() * shape.k() + (double) shape.n() * (shape.k() + (double) shape.m());
  }
}
