package org.crossmul.engines.bilinear;

import java.util.List;
import org.crossmul.engines.bilinear.Rule.Additions;
import org.crossmul.engines.bilinear.Rule.Product;

/** An algorithm that uses one 2×2×2 rule at every level. */
record TwoByTwo(Rule rule, Schedule schedule, Additions additions) implements Algorithm {
  static TwoByTwo of(Schedule schedule, Additions additions, Product... products) {
    return new TwoByTwo(new Rule(new Shape(2, 2, 2), List.of(products)), schedule, additions);
  }

  @Override
  public Rule rule(int level, int depth) {
    return rule;
  }

  @Override
  public Additions additions(Rule same) {
    return additions;
  }

  @Override
  public double exponent() {
    return rule.exponent();
  }
}
