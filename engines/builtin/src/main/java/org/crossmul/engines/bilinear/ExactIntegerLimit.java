package org.crossmul.engines.bilinear;

import java.util.List;
import org.crossmul.engines.bilinear.BilinearRule.Gains;
import org.crossmul.engines.bilinear.RecursionPlan.Level;
import org.crossmul.engines.scheme.ProductSize;

/**
 * The largest integers that a plan multiplies exactly. Nothing rounds while every value is a
 * multiple of some power of two, and at most 2⁵³ times it. Each product is computed by itself from
 * integer sums, so only the size of those sums carries from one level to the next.
 */
final class ExactIntegerLimit {
  private static final double EXACT_RANGE = 0x1p53;

  private ExactIntegerLimit() {}

  /** Returns the greatest magnitude h of the entries; 0 if there is none. */
  static long of(RecursionPlan plan, Leaf leaf) {
    long limit = Long.MAX_VALUE;
    Gains gains = new Gains(1, 1, 1);
    for (Level level : plan.levels()) {
      BilinearRule rule = level.rule();
      double terms = Math.max(rule.peak() * level.block().k(), level.whole().k());
      limit = Math.min(limit, root(terms * gains.product(), rule.grain() * EXACT_RANGE));
      for (ProductSize strip :
          List.of(level.innerStripBlock(), level.rightStrip(), level.bottomStrip())) {
        if (strip.smallest() > 0) {
          limit = Math.min(limit, ofLeaf(leaf, strip, gains));
        }
      }
      gains = gains.times(rule.gains());
    }
    return Math.min(limit, ofLeaf(leaf, plan.leaf(), gains));
  }

  /** A classical leaf is limited by the product of its operands, any other by the larger one. */
  private static long ofLeaf(Leaf leaf, ProductSize shape, Gains gains) {
    double gain = leaf.isClassical() ? Math.sqrt(gains.product()) : Math.max(gains.a(), gains.b());
    return (long) (leaf.engine().exactIntegerLimit(shape.m(), shape.k(), shape.n()) / gain);
  }

  /** A large h with terms·h² + h ≤ range; 1 is subtracted to cover the rounding of the root. */
  private static long root(double terms, double range) {
    return Math.max(0, (long) Math.sqrt(range / terms) - 1);
  }
}
