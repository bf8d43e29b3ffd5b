package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crossmul.testkit.Values.Family;

/** The checks that sweep what the operands hold. */
final class ValueCases {
  private ValueCases() {}

  static void specialValues(CaseList plan) {
    for (Values values : Variations.PATTERNS) {
      for (int i = 0; i < plan.amount(8, 120, 1200); i++) {
        ProductShape drawn = shape(plan, i);
        ProductShape shape = i % 2 == 0 ? drawn : ProductShape.cube(Math.min(drawn.m(), 70));
        // An edit leaves the pattern true of all cells but one, which a hasty test misses.
        int edit = i % 3 == 2 ? plan.dice().between(1, 99) : 0;
        plan.add(holding(plan, shape, values).with(call -> call.edit = edit));
      }
    }
    plan.shuffle();
  }

  static void precision(CaseList plan) {
    List<Values> kinds = new ArrayList<>(of(Family.REALS));
    // Sums of a normwise algorithm may be scaled, and so underflow where the definition does not.
    List<Values> subnormal = List.of(Values.SUBNORMAL_A, Values.SUBNORMAL_B);
    if (!plan.traits().componentwise()) {
      kinds.removeAll(subnormal);
    }
    for (Values values : kinds) {
      // Some processors take a hundred times as long over a subnormal number.
      boolean slow = subnormal.contains(values);
      for (int i = 0; i < plan.amount(8, 120, 1200); i++) {
        ProductShape shape =
            !slow ? shape(plan, i) : i == 0 ? plan.shape(65, 70) : plan.shape(1, 20);
        plan.add(holding(plan, shape, values));
      }
    }
    plan.shuffle();
  }

  static void exactIntegers(CaseList plan) {
    for (Values values : of(Family.WIDE_INTEGERS)) {
      for (int i = 0; i < plan.amount(16, 300, 3000); i++) {
        plan.add(holding(plan, shape(plan, i), values));
      }
      plan.add(holding(plan, new ProductShape(2, plan.amount(5000, 100_000, 100_000), 3), values));
    }
    plan.shuffle();
  }

  static void nan(CaseList plan) {
    for (Values values : of(Family.NON_FINITE)) {
      for (int i = 0; i < plan.amount(8, 150, 1500); i++) {
        plan.add(holding(plan, shape(plan, i), values));
      }
    }
    plan.shuffle();
  }

  static void accuracy(CaseList plan) {
    for (int n = 4; n <= plan.amount(256, 512, 1024); n *= 2) {
      plan.add(plan.variations().commonest(ProductShape.cube(n), Values.REAL));
      plan.add(plan.variations().commonest(ProductShape.cube(n), Values.SCALED));
    }
  }

  /**
   * Returns the i-th of a run of shapes: most are small, and a few take each of the other paths.
   */
  private static ProductShape shape(CaseList plan, int i) {
    if (i % 150 == 20) {
      return plan.shape(130, 200);
    }
    if (i % 60 == 10) {
      return plan.shape(1, 4).with(1, plan.dice().magnitude(2000, 20_000));
    }
    if (i % 30 == 0) {
      return plan.shape(65, 80);
    }
    return i % 4 == 0 ? plan.anyShape(600, 1 << 18) : plan.shape(1, i % 4 == 1 ? 40 : 12);
  }

  private static CallSpec holding(CaseList plan, ProductShape shape, Values values) {
    return plan.any(shape, call -> Variations.hold(call, values));
  }

  private static List<Values> of(Family family) {
    return Arrays.stream(Values.values()).filter(values -> values.family() == family).toList();
  }
}
