package org.crossmul.engines.bilinear;

import java.util.List;
import org.crossmul.engines.bilinear.BilinearRule.Additions;
import org.crossmul.engines.bilinear.BilinearRule.Product;
import org.crossmul.engines.scheme.ProductSize;

/** An algorithm that uses one 2×2×2 rule at every level. */
record TwoByTwo(BilinearRule rule, Schedule schedule, Additions additions) implements Algorithm {
  static TwoByTwo of(Schedule schedule, Additions additions, Product... products) {
    return new TwoByTwo(
        new BilinearRule(new ProductSize(2, 2, 2), List.of(products)), schedule, additions);
  }

  @Override
  public BilinearRule rule(int level, int depth) {
    return rule;
  }

  @Override
  public Additions additions(BilinearRule same) {
    return additions;
  }

  @Override
  public double exponent() {
    return rule.exponent();
  }

  @Override
  public String errorFormula() {
    return Math.round(rule.growth()) + "^L*(k0^2+O(k0)) for L levels, k0 = k/2^L";
  }
}
