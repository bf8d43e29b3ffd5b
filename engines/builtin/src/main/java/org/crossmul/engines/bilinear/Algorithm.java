package org.crossmul.engines.bilinear;

import java.util.Map;
import org.crossmul.engines.scheme.ProductSize;

/** The part in which bilinear engines differ: the rule at each level. */
interface Algorithm {
  /** The smallest size at which Strassen's and Winograd's algorithms recurse by default. */
  int FIRST_LEVEL_FROM = 32;

  /** Returns the rule at {@code level}, where 0 is the outermost of {@code depth} levels. */
  BilinearRule rule(int level, int depth);

  /** Returns the exponent of full recursion. */
  double exponent();

  /** Returns the error factor with a classical leaf, as a formula for people to read. */
  String errorFormula();

  /** Returns how a level is run unless the leaf does all of its additions. */
  default Schedule schedule() {
    return TableSchedule::run;
  }

  /** Returns the additions that the schedule takes for {@code rule}. */
  default BilinearRule.Additions additions(BilinearRule rule) {
    return rule.additions();
  }

  /** Returns the levels that run by default whether or not they save time. */
  default int leastLevels(ProductSize shape) {
    return shape.smallest() >= FIRST_LEVEL_FROM ? 1 : 0;
  }

  /** Returns whether the algorithm would be inexact even without rounding. */
  default boolean isApproximate() {
    return false;
  }

  /** Returns facts about a product with {@code depth} levels. */
  default Map<String, String> details(int depth) {
    return Map.of();
  }
}
