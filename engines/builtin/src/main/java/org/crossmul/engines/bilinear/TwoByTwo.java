package org.crossmul.engines.bilinear;

import java.util.List;
import org.crossmul.engines.bilinear.Rule.Product;

/** An algorithm that uses one 2×2×2 rule at every level. */
record TwoByTwo(Rule rule, Schedule schedule) implements Algorithm {
  static TwoByTwo of(Schedule schedule, Product... products) {
    return new TwoByTwo(new Rule(new Shape(2, 2, 2), List.of(products)), schedule);
  }

  @Override
  public Rule rule(int level, int depth) {
    return rule;
  }

  @Override
  public double exponent() {
    return rule.exponent();
  }
}
