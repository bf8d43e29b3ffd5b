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
}
