package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The cases of one check while they are being listed, and the means to draw them. */
final class CaseList {
  private final Effort effort;
  private final Traits traits;
  private final SeededRandom dice;
  private final Variations variations;
  private final List<Scenario> scenarios = new ArrayList<>();

  /** What the cases depend on in an engine. */
  record Traits(boolean componentwise, boolean takesThreads) {}

  CaseList(Effort effort, long seed, Traits traits) {
    this.effort = effort;
    this.traits = traits;
    dice = new SeededRandom(seed);
    variations = new Variations(dice);
  }

  Traits traits() {
    return traits;
  }

  SeededRandom dice() {
    return dice;
  }

  Variations variations() {
    return variations;
  }

  List<Scenario> scenarios() {
    return scenarios;
  }

  /** Returns the one of three amounts that belongs to the effort. */
  int amount(int quick, int standard, int thorough) {
    return effort.pick(quick, standard, thorough);
  }

  /**
   * Returns the values that show most in a single call. Under a componentwise bound that is scaled
   * input, which also exposes a fast algorithm; under another, scaling would hide the small cells.
   */
  Values keenestValues() {
    return traits.componentwise() ? Values.SCALED : Values.REAL;
  }

  /** Returns a random call of this shape. */
  CallSpec any(ProductShape shape) {
    return variations.any(shape);
  }

  /** Returns a random call of this shape, with what {@code change} fixes. */
  CallSpec any(ProductShape shape, Consumer<CallSpec.Draft> change) {
    return variations.any(shape).with(change);
  }

  /** Returns a random shape with each size from {@code min} to {@code max}. */
  ProductShape shape(int min, int max) {
    return new ProductShape(dice.between(min, max), dice.between(min, max), dice.between(min, max));
  }

  /** Returns a random shape, thin as often as full, of at most {@code terms} terms. */
  ProductShape anyShape(int longest, long terms) {
    while (true) {
      int m = dice.magnitude(1, longest);
      int k = dice.percent(10) ? m : dice.magnitude(1, longest);
      var shape = new ProductShape(m, k, dice.percent(15) ? m : dice.magnitude(1, longest));
      // Cells cost the kit about as much as sixteen terms cost an engine.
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

  /** Adds a dear call a quarter of the way in: after each series' start, before its repetitions. */
  void addEarly(CallSpec call) {
    scenarios.add(scenarios.size() / 4, Scenario.of(call));
  }

  /** Mixes the cases so far, so that a run that is cut short has met every part of the check. */
  void shuffle() {
    dice.shuffle(scenarios);
  }

  /**
   * Returns a series of calls on these shapes: the two that take a row-major fast path, without and
   * with scalars and offsets, and then a {@link PairwiseCover}.
   */
  Series series(int length, Supplier<ProductShape> shapes) {
    var covering = new PairwiseCover();
    List<CallSpec> calls = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      ProductShape shape = shapes.get();
      calls.add(
          switch (i) {
            case 0 -> covering.note(variations.commonest(shape, keenestValues()));
            case 1 -> covering.note(variations.furnished(shape, Values.REAL));
            default -> covering.next(() -> variations.any(shape));
          });
    }
    return new Series(calls);
  }

  /** Adds the series side by side, so that each is equally far along wherever a run ends. */
  void interleave(List<Series> all) {
    int longest = all.stream().mapToInt(series -> series.calls().size()).max().orElse(0);
    for (int round = 0; round < longest; round++) {
      for (Series series : all) {
        int size = series.calls().size();
        int from = (round * size + longest - 1) / longest;
        int to = ((round + 1) * size + longest - 1) / longest;
        series.calls().subList(from, to).forEach(this::add);
      }
    }
  }

  /** Calls on like shapes, the most telling first. */
  record Series(List<CallSpec> calls) {}
}
