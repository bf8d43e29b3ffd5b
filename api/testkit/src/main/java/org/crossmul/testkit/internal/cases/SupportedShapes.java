package org.crossmul.testkit.internal.cases;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.crossmul.api.AnyEngine;
import org.jspecify.annotations.Nullable;

/** Asks an engine which shapes it takes, and finds one near a shape that it declines. */
public final class SupportedShapes {
  /** The sets of sides that an engine may need to be equal; bit i selects axis i. */
  private static final int[] EQUAL_SIDES = {0b000, 0b101, 0b011, 0b110, 0b111};

  private final Supplier<AnyEngine> engine;
  private final Map<ProductShape, Optional<ProductShape>> nearest = new HashMap<>();
  private @Nullable ShapeSurvey survey;
  private @Nullable ProductShape declined;
  private @Nullable Thrown thrown;

  /** What {@code supports} threw, and on which shape. */
  public record Thrown(ProductShape shape, Throwable cause) {}

  /** Asks whichever instance {@code engine} returns at the time. */
  public SupportedShapes(Supplier<AnyEngine> engine) {
    this.engine = engine;
  }

  /** Whether the engine takes this shape. Once it has thrown, it is not asked again. */
  public boolean takes(ProductShape shape) {
    try {
      if (thrown == null && engine.get().supports(shape.m(), shape.k(), shape.n())) {
        return true;
      }
    } catch (Throwable cause) {
      thrown = new Thrown(shape, cause);
    }
    if (declined == null || isBetterExample(shape, declined)) {
      declined = shape;
    }
    return false;
  }

  public boolean takes(Scenario scenario) {
    return scenario.calls().stream().allMatch(call -> takes(call.shape()));
  }

  private static boolean isBetterExample(ProductShape shape, ProductShape than) {
    return shape.isEmpty() == than.isEmpty() ? shape.cost() < than.cost() : than.isEmpty();
  }

  /** Returns the smallest shape declined so far; an empty one only if there is no other. */
  public Optional<ProductShape> declined() {
    return Optional.ofNullable(declined);
  }

  public Optional<Thrown> thrown() {
    return Optional.ofNullable(thrown);
  }

  /** Returns the survey, which is made on first use. */
  public ShapeSurvey survey() {
    if (survey == null) {
      survey = new ShapeSurvey(this::takes);
    }
    return survey;
  }

  /**
   * Returns this shape if the engine takes it, or else one nearby. Sides are rounded up, so that
   * they stay past any threshold. An empty shape stays empty.
   */
  public Optional<ProductShape> nearest(ProductShape wanted) {
    return takes(wanted) ? Optional.of(wanted) : nearest.computeIfAbsent(wanted, this::search);
  }

  private Optional<ProductShape> search(ProductShape wanted) {
    for (int axes : EQUAL_SIDES) {
      ProductShape rounded =
          equalized(wanted, axes).map((axis, size) -> survey().round(axis, size, 0));
      if (takes(rounded)) {
        return Optional.of(rounded);
      }
    }
    return wanted.isEmpty() ? Optional.empty() : survey().closest(wanted);
  }

  /** Gives some sides their geometric mean, which keeps m·k·n: a thin shape makes a small cube. */
  private static ProductShape equalized(ProductShape shape, int axes) {
    if (axes == 0) {
      return shape;
    }
    double product = (double) shape.withEach(~axes, 1).terms();
    double mean = Integer.bitCount(axes) == 2 ? Math.sqrt(product) : StrictMath.cbrt(product);
    return shape.withEach(axes, (int) Math.ceil(mean));
  }
}
