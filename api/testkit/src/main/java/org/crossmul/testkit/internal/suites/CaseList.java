package org.crossmul.testkit.internal.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crossmul.testkit.Effort;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;

/** The cases of one check while they are being listed, and helpers that draw random ones. */
public final class CaseList {
  final Traits traits;
  final SeededRandom random;
  final Variations variations;
  final List<Scenario> scenarios = new ArrayList<>();
  private final Effort effort;

  /** The properties of an engine that the cases depend on. */
  public record Traits(EnforcedBounds bounds, boolean takesThreads) {
    boolean componentwise() {
      return bounds.isComponentwise();
    }
  }

  CaseList(Effort effort, long seed, Traits traits) {
    this.effort = effort;
    this.traits = traits;
    random = new SeededRandom(seed);
    variations = new Variations(random);
  }

  /** Returns the one of three amounts that belongs to the effort. */
  int amount(int quick, int standard, int thorough) {
    return switch (effort) {
      case QUICK -> quick;
      case DEFAULT -> standard;
      case THOROUGH -> thorough;
    };
  }

  /**
   * Returns the values that reveal the most faults in one call. Under a componentwise bound that is
   * scaled input, which also exposes a fast algorithm; under another, it would hide small cells.
   */
  Values sensitiveValues() {
    return traits.componentwise() ? Values.SCALED : Values.REAL;
  }

  /** Returns a random call of this shape. */
  CallSpec any(ProductShape shape) {
    return variations.any(shape);
  }

  /** Returns a random call of this shape, after {@code change} is applied to it. */
  CallSpec any(ProductShape shape, Consumer<CallSpec.Draft> change) {
    return variations.any(shape).with(change);
  }

  /** Returns a random shape with each size from {@code min} to {@code max}. */
  ProductShape shape(int min, int max) {
    return new ProductShape(
        random.between(min, max), random.between(min, max), random.between(min, max));
  }

  /** Returns a random shape, as often thin as not, of at most {@code terms} terms. */
  ProductShape anyShape(int longest, long terms) {
    while (true) {
      int m = random.magnitude(1, longest);
      int k = random.percent(10) ? m : random.magnitude(1, longest);
      var shape = new ProductShape(m, k, random.percent(15) ? m : random.magnitude(1, longest));
      // A cell costs the test kit about as much as sixteen terms cost an engine.
      if (Math.max(shape.terms(), 16 * shape.cells()) <= terms) {
        return shape;
      }
    }
  }

  void add(CallSpec call) {
    scenarios.add(Scenario.of(call));
  }

  void add(Scenario scenario) {
    scenarios.add(scenario);
  }

  void addAny(ProductShape shape, Consumer<CallSpec.Draft> change) {
    add(any(shape, change));
  }

  /** Adds an expensive call after the first quarter, when each series has just started. */
  void addEarly(CallSpec call) {
    scenarios.add(scenarios.size() / 4, Scenario.of(call));
  }

  /** Shuffles the cases so far, so that a run that is cut short still covers the whole check. */
  void shuffle() {
    random.shuffle(scenarios);
  }

  /**
   * Returns calls on similar shapes, the most useful first: the two that take a row-major fast
   * path, without and with scalars and offsets, and then a {@link PairwiseCover}.
   */
  List<CallSpec> series(int length, Supplier<ProductShape> shapes) {
    var cover = new PairwiseCover();
    List<CallSpec> calls = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      ProductShape shape = shapes.get();
      calls.add(
          switch (i) {
            case 0 -> cover.note(variations.typical(shape, sensitiveValues()));
            case 1 -> cover.note(variations.general(shape, Values.REAL));
            default -> cover.next(() -> variations.any(shape));
          });
    }
    return calls;
  }

  /** Interleaves the series, so that each is equally far along wherever a run ends. */
  void interleave(List<List<CallSpec>> all) {
    int longest = all.stream().mapToInt(List::size).max().orElse(0);
    for (int round = 0; round < longest; round++) {
      for (List<CallSpec> series : all) {
        int size = series.size();
        int from = (round * size + longest - 1) / longest;
        int to = ((round + 1) * size + longest - 1) / longest;
        series.subList(from, to).forEach(this::add);
      }
    }
  }
}
