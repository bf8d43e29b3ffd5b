package org.crossmul.testkit;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.testkit.CaseList.Series;

/**
 * The checks that sweep shapes. A fault behind a threshold shows in every larger case with the same
 * features, so the largest shapes of each kind are crossed with layouts, scalars and sharing.
 */
final class ShapeCases {
  private static final int ORIENTATIONS = 8;

  private ShapeCases() {}

  static void smallShapes(CaseList plan) {
    int max = plan.amount(7, 17, 33);
    List<ProductShape> shapes = new ArrayList<>();
    for (int m = 1; m <= max; m++) {
      for (int k = 1; k <= max; k++) {
        for (int n = 1; n <= max; n++) {
          shapes.add(new ProductShape(m, k, n));
        }
      }
    }
    plan.dice().shuffle(shapes);
    shapes.forEach(shape -> plan.add(plan.variations().commonest(shape, Values.REAL)));
    for (int round = 0; round < plan.amount(2, ORIENTATIONS, ORIENTATIONS); round++) {
      for (int i = 0; i < shapes.size(); i++) {
        int orientation = (round + i) % ORIENTATIONS;
        plan.add(plan.any(shapes.get(i), call -> call.orient(orientation)));
      }
    }
  }

  static void tileEdges(CaseList plan) {
    SeededRandom dice = plan.dice();
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      // Register tiles: each size in each orientation, beside one or more whole tiles.
      for (int size = 1; size <= plan.amount(34, 200, 530); size++) {
        for (int round = 0; round < plan.amount(2, 9, 33); round++) {
          int reach = round % 3 == 0 ? 50 : 20;
          var shape =
              ProductShape.along(axis, size, dice.between(1, reach), dice.between(1, reach));
          int orientation = (round + size) % ORIENTATIONS;
          plan.add(
              round == 0
                  ? plan.variations().commonest(shape, Values.REAL)
                  : plan.any(shape, call -> call.orient(orientation)));
        }
      }
      // Cache blocks: each size at least once.
      for (int size = plan.amount(35, 67, 67); size <= plan.amount(70, 1100, 4200); size++) {
        plan.add(plan.any(ProductShape.along(axis, size, dice.between(1, 9), dice.between(1, 9))));
      }
      // Corners: each pair of residues in two dimensions; those of C matter most.
      int period = axis == 1 ? plan.amount(8, 64, 96) : plan.amount(4, 32, 64);
      for (int pair = 0; pair < period * period; pair++) {
        int depth = dice.between(1, 12);
        plan.add(plan.any(ProductShape.along(axis, depth, 17 + pair / period, 17 + pair % period)));
      }
    }
    // Each residue again with every size beyond the cutoffs for small products.
    for (int size = 0; size < plan.amount(4, 192, 1024); size++) {
      plan.add(
          plan.any(
              new ProductShape(
                  65 + size % 64, 65 + size * 5 % 64, 65 + (size * 11 + size / 64) % 64)));
    }
    for (int size = 18; size <= plan.amount(40, 130, 300); size++) {
      plan.add(plan.variations().commonest(ProductShape.cube(size), Values.REAL));
    }
    plan.shuffle();
  }

  static void mixed(CaseList plan) {
    for (int i = 0; i < plan.amount(60, 2500, 40_000); i++) {
      ProductShape shape = i % 4 == 0 ? plan.anyShape(3000, 1 << 21) : plan.anyShape(150, 1 << 20);
      plan.add(plan.any(i % 5 == 0 ? rounded(shape, 4 << plan.dice().below(5)) : shape));
    }
  }

  /** Returns the shape with whole tiles only, which is what the fastest paths often demand. */
  private static ProductShape rounded(ProductShape shape, int tile) {
    ProductShape result = shape;
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      result = result.with(axis, Math.max(tile, shape.size(axis) / tile * tile));
    }
    return result;
  }

  static void longDimension(CaseList plan) {
    SeededRandom dice = plan.dice();
    List<Series> all = new ArrayList<>();
    for (int a = 0; a < ProductShape.AXES; a++) {
      int axis = a;
      // The shorter the long side, the thicker the others: a blocked path wants both.
      all.add(along(plan, plan.amount(1, 10, 60), axis, 100_000, 100_070, 1, 4));
      all.add(plan.series(plan.amount(0, 4, 12), () -> ProductShape.along(axis, 100_000, 3, 3)));
      all.add(along(plan, plan.amount(0, 1, 12), axis, 100_001, 100_070, 9, 13));
      all.add(along(plan, plan.amount(0, 1, 12), axis, 65_537, 65_600, 16, 18));
      all.add(along(plan, plan.amount(0, 3, 20), axis, 32_769, 33_000, 8, 10));
      all.add(along(plan, plan.amount(0, 4, 60), axis, 16_385, 20_500, 3, 10));
      all.add(along(plan, plan.amount(0, 4, 20), axis, 8193, 10_100, 17, 20));
      all.add(along(plan, plan.amount(2, 10, 120), axis, 4097, 5100, 5, 20));
      all.add(along(plan, plan.amount(0, 5, 20), axis, 4097, 4200, 1, 1));
      all.add(along(plan, plan.amount(0, 4, 20), axis, 4097, 4200, 33, 36));
      all.add(along(plan, plan.amount(1, 9, 40), axis, 2049, 2400, 33, 40));
      all.add(along(plan, plan.amount(0, 4, 20), axis, 2049, 2100, 65, 68));
      all.add(along(plan, plan.amount(0, 3, 20), axis, 1025, 1060, 129, 133));
      all.add(along(plan, plan.amount(0, 0, 4), axis, 1_048_577, 1_100_000, 1, 3));
      List<CallSpec> boundaries = new ArrayList<>();
      for (int size : boundaries(plan.amount(512, 65_536, 262_144))) {
        int reach = size > 5000 ? 2 : 9;
        var shape = ProductShape.along(axis, size, dice.between(1, reach), dice.between(1, reach));
        boundaries.add(plan.any(shape));
      }
      dice.shuffle(boundaries);
      all.add(new Series(boundaries));
    }
    all.add(plan.series(plan.amount(0, 8, 24), () -> new ProductShape(25, 3000, 10)));
    plan.interleave(all);
  }

  private static Series along(
      CaseList plan, int length, int axis, int from, int to, int thinnest, int thickest) {
    SeededRandom dice = plan.dice();
    return plan.series(
        length,
        () -> {
          int next = dice.between(thinnest, thickest);
          int last = dice.percent(30) ? next : dice.between(thinnest, thickest);
          return ProductShape.along(axis, dice.between(from, to), next, last);
        });
  }

  /** Returns the sizes at and next to powers of two, and the round numbers between. */
  private static List<Integer> boundaries(int longest) {
    List<Integer> sizes = new ArrayList<>();
    for (int power = 256; power <= longest; power *= 2) {
      sizes.addAll(List.of(power - 1, power, power + 1, power / 4 * 3));
    }
    for (int round = 1000; round <= longest; round *= 10) {
      sizes.addAll(List.of(round, round + 1, 2 * round, 3 * round, 5 * round, 10 * round));
    }
    return sizes;
  }

  static void panels(CaseList plan) {
    List<Series> all = new ArrayList<>();
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      all.add(across(plan, plan.amount(0, 6, 40), axis, 1025, 1060, 2, 9));
      all.add(across(plan, plan.amount(0, 1, 8), axis, 1025, 1060, 17, 20));
      all.add(across(plan, plan.amount(1, 5, 60), axis, 513, 640, 2, 18));
      all.add(across(plan, plan.amount(0, 4, 20), axis, 513, 540, 33, 40));
      all.add(across(plan, plan.amount(2, 16, 150), axis, 257, 330, 1, 34));
      // Outer products, and a vector on either side, have kernels of their own.
      all.add(across(plan, plan.amount(0, 2, 12), axis, 1025, 1060, 1, 1));
      all.add(across(plan, plan.amount(0, 6, 24), axis, 513, 540, 1, 1));
      all.add(across(plan, plan.amount(0, 1, 8), axis, 2049, 2080, 2, 5));
      var famous = ProductShape.along(axis, 5, 625, 625);
      all.add(plan.series(axis == 1 ? plan.amount(0, 6, 16) : plan.amount(0, 1, 8), () -> famous));
    }
    plan.interleave(all);
  }

  private static Series across(
      CaseList plan, int length, int axis, int from, int to, int thinnest, int thickest) {
    SeededRandom dice = plan.dice();
    return plan.series(
        length,
        () -> {
          int next = dice.between(from, to);
          int last = dice.percent(35) ? next : dice.between(from, to);
          return ProductShape.along(axis, dice.between(thinnest, thickest), next, last);
        });
  }

  static void large(CaseList plan) {
    List<Series> all = new ArrayList<>();
    all.add(full(plan, plan.amount(1, 8, 48), 513, 530));
    all.add(full(plan, plan.amount(2, 20, 200), 257, 290));
    all.add(full(plan, plan.amount(5, 48, 400), 129, 170));
    // Whole tiles only; the accuracy check has the plain call on each power of two.
    all.add(plan.series(plan.amount(0, 8, 24), () -> ProductShape.cube(128)));
    all.add(plan.series(plan.amount(0, 5, 24), () -> ProductShape.cube(256)));
    if (plan.amount(0, 1, 1) == 1) {
      CallSpec square = plan.variations().commonest(ProductShape.cube(515), Values.REAL);
      all.add(
          new Series(
              List.of(
                  ArgumentCases.aliased(square, false, true),
                  plan.variations().furnished(ProductShape.cube(512), Values.REAL),
                  ArgumentCases.aliased(square, false, false))));
    }
    List<CallSpec> boundaries = new ArrayList<>();
    for (int size : List.of(128, 192, 200, 255, 256, 300, 384, 500, 511, 512, 768, 1000, 1024)) {
      if (size <= plan.amount(128, 384, 1024)) {
        boundaries.add(plan.any(ProductShape.cube(size)));
      }
    }
    all.add(new Series(boundaries));
    plan.interleave(all);
    if (plan.amount(0, 1, 1) == 1) {
      // Every size past 1024, with all that a plain call lacks; the next check has the plain one.
      plan.addEarly(plan.variations().furnished(ProductShape.cube(1027), plan.keenestValues()));
    }
    for (int i = 0; i < plan.amount(0, 0, 7); i++) {
      plan.add(plan.any(plan.shape(1025, 1035)));
    }
  }

  private static Series full(CaseList plan, int length, int from, int to) {
    return plan.series(
        length,
        () -> {
          ProductShape shape = plan.shape(from, to);
          return plan.dice().percent(35) ? ProductShape.cube(shape.m()) : shape;
        });
  }

  static void indexOverflow(CaseList plan) {
    if (plan.amount(0, 1, 1) == 0) {
      return;
    }
    // In 32 bits m·k·n is negative for the first of these, 0 for the second, and small for the
    // last.
    Values values = plan.traits().componentwise() ? Values.WIDE : Values.REAL;
    plan.add(plan.variations().commonest(new ProductShape(1301, 1283, 1297), values));
    // Only A is transposed: across the rows of B or C, a plain loop would take minutes.
    CallSpec wrapped =
        plan.variations().furnished(new ProductShape(2048, 1024, 2048), plan.keenestValues());
    plan.add(wrapped.with(call -> call.orient(1)));
    if (plan.amount(0, 0, 1) == 1) {
      for (int axis = 0; axis < ProductShape.AXES; axis++) {
        plan.add(plan.any(ProductShape.along(axis, 33_001, 255, 257)));
        plan.add(plan.any(ProductShape.along(axis, 251, 2927, 2931)));
      }
      plan.add(plan.any(ProductShape.cube(1627)));
    }
  }
}
