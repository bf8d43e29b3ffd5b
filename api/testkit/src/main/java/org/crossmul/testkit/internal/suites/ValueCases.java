package org.crossmul.testkit.internal.suites;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.cases.Values.Family;

/** The checks that vary the values of the operands. */
final class ValueCases {
  private ValueCases() {}

  static void specialValues(CaseList cases) {
    for (Values values : Family.PATTERN.members()) {
      for (int i = 0; i < cases.amount(8, 120, 1200); i++) {
        ProductShape drawn = shape(cases, i);
        ProductShape shape = i % 2 == 0 ? drawn : ProductShape.cube(Math.min(drawn.m(), 70));
        // An edit breaks the pattern in one cell, which an incomplete test for it misses.
        int edit = i % 3 == 2 ? cases.random.between(1, 99) : 0;
        cases.add(withValues(cases, shape, values).with(call -> call.edit = edit));
      }
    }
    cases.shuffle();
  }

  static void precision(CaseList cases) {
    List<Values> kinds = new ArrayList<>(Family.REALS.members());
    kinds.remove(Values.SUBNORMAL_TERMS);
    // Sums of a normwise algorithm may be scaled, and so underflow where the definition does not.
    // A short input format has few subnormal numbers.
    boolean withSubnormals = cases.traits.componentwise() && !cases.traits.bounds().roundsInputs();
    List<Values> subnormal = List.of(Values.SUBNORMAL_A, Values.SUBNORMAL_B);
    if (!withSubnormals) {
      kinds.removeAll(subnormal);
    }
    for (Values values : kinds) {
      // Some processors take a hundred times as long over a subnormal number.
      boolean slow = subnormal.contains(values);
      for (int i = 0; i < cases.amount(8, 120, 1200); i++) {
        ProductShape shape =
            !slow ? shape(cases, i) : i == 0 ? cases.shape(65, 70) : cases.shape(1, 20);
        cases.add(withValues(cases, shape, values));
      }
    }
    cases.shuffle();
    // These are drawn last, since a seed must keep the cases above.
    for (int i = 0; cases.traits.componentwise() && i < cases.amount(12, 120, 1200); i++) {
      cases.addEarly(withValues(cases, shape(cases, i), Values.SPIKED));
    }
    for (int i = 0; withSubnormals && i < cases.amount(2, 20, 200); i++) {
      cases.addEarly(cases.variations.typical(cases.shape(1, 20), Values.SUBNORMAL_TERMS));
    }
  }

  static void exactIntegers(CaseList cases) {
    for (Values values : Family.WIDE_INTEGERS.members()) {
      for (int i = 0; i < cases.amount(16, 300, 3000); i++) {
        cases.add(withValues(cases, shape(cases, i), values));
      }
      cases.add(
          withValues(cases, new ProductShape(2, cases.amount(5000, 100_000, 100_000), 3), values));
    }
    cases.shuffle();
  }

  static void nan(CaseList cases) {
    for (Values values : Family.NON_FINITE.members()) {
      for (int i = 0; i < cases.amount(8, 150, 1500); i++) {
        cases.add(withValues(cases, shape(cases, i), values));
      }
    }
    cases.shuffle();
  }

  static void accuracy(CaseList cases) {
    for (int n = 4; n <= cases.amount(256, 512, 1024); n *= 2) {
      cases.add(cases.variations.typical(ProductShape.cube(n), Values.REAL));
      cases.add(cases.variations.typical(ProductShape.cube(n), Values.SCALED));
    }
  }

  /** Returns the i-th shape of a check: most are small, and a few reach each other code path. */
  private static ProductShape shape(CaseList cases, int i) {
    if (i % 150 == 20) {
      return cases.shape(130, 200);
    }
    if (i % 60 == 10) {
      return cases.shape(1, 4).with(1, cases.random.magnitude(2000, 20_000));
    }
    if (i % 30 == 0) {
      return cases.shape(65, 80);
    }
    return i % 4 == 0 ? cases.anyShape(600, 1 << 18) : cases.shape(1, i % 4 == 1 ? 40 : 12);
  }

  private static CallSpec withValues(CaseList cases, ProductShape shape, Values values) {
    return cases.any(shape, call -> Variations.setValues(call, values));
  }
}
