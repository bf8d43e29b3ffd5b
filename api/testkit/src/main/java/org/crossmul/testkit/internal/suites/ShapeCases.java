package org.crossmul.testkit.internal.suites;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Values;

/**
 * The checks that vary shapes. A fault above a size threshold shows in every larger case with the
 * same features, so the largest shapes of each kind are combined with layouts, scalars and sharing.
 */
final class ShapeCases {
  private static final int ORIENTATIONS = 8;

  private ShapeCases() {}

  static void smallShapes(CaseList cases) {
    int max = cases.amount(7, 17, 33);
    List<ProductShape> shapes = new ArrayList<>();
    for (int m = 1; m <= max; m++) {
      for (int k = 1; k <= max; k++) {
        for (int n = 1; n <= max; n++) {
          shapes.add(new ProductShape(m, k, n));
        }
      }
    }
    cases.random.shuffle(shapes);
    shapes.forEach(shape -> cases.add(cases.variations.typical(shape, Values.REAL)));
    for (int round = 0; round < cases.amount(2, ORIENTATIONS, ORIENTATIONS); round++) {
      for (int i = 0; i < shapes.size(); i++) {
        int orientation = (round + i) % ORIENTATIONS;
        cases.add(cases.any(shapes.get(i), call -> call.orient(orientation)));
      }
    }
  }

  static void tileEdges(CaseList cases) {
    SeededRandom random = cases.random;
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      // Register tiles: each size in each orientation, beside one or more whole tiles.
      for (int size = 1; size <= cases.amount(34, 200, 530); size++) {
        for (int round = 0; round < cases.amount(2, 9, 33); round++) {
          int reach = round % 3 == 0 ? 50 : 20;
          var shape =
              ProductShape.along(axis, size, random.between(1, reach), random.between(1, reach));
          int orientation = (round + size) % ORIENTATIONS;
          cases.add(
              round == 0
                  ? cases.variations.typical(shape, Values.REAL)
                  : cases.any(shape, call -> call.orient(orientation)));
        }
      }
      // Cache blocks: each size at least once.
      for (int size = cases.amount(35, 67, 67); size <= cases.amount(70, 1100, 4200); size++) {
        cases.add(
            cases.any(ProductShape.along(axis, size, random.between(1, 9), random.between(1, 9))));
      }
      // Corners: each pair of residues in two dimensions; those of C matter most.
      int period = axis == 1 ? cases.amount(8, 64, 96) : cases.amount(4, 32, 64);
      for (int pair = 0; pair < period * period; pair++) {
        int depth = random.between(1, 12);
        cases.add(
            cases.any(ProductShape.along(axis, depth, 17 + pair / period, 17 + pair % period)));
      }
    }
    // Each residue again with every size beyond the cutoffs for small products.
    for (int size = 0; size < cases.amount(4, 192, 1024); size++) {
      int n = 65 + (size * 11 + size / 64) % 64;
      cases.add(cases.any(new ProductShape(65 + size % 64, 65 + size * 5 % 64, n)));
    }
    for (int size = 18; size <= cases.amount(40, 130, 300); size++) {
      cases.add(cases.variations.typical(ProductShape.cube(size), Values.REAL));
    }
    cases.shuffle();
  }

  static void mixed(CaseList cases) {
    for (int i = 0; i < cases.amount(60, 2500, 40_000); i++) {
      ProductShape shape =
          i % 4 == 0 ? cases.anyShape(3000, 1 << 21) : cases.anyShape(150, 1 << 20);
      cases.add(cases.any(i % 5 == 0 ? rounded(shape, 4 << cases.random.below(5)) : shape));
    }
  }

  /** Returns the shape with whole tiles only, which is what the fastest paths often demand. */
  private static ProductShape rounded(ProductShape shape, int tile) {
    return shape.map((axis, size) -> Math.max(tile, size / tile * tile));
  }

  static void longDimension(CaseList cases) {
    SeededRandom random = cases.random;
    List<List<CallSpec>> all = new ArrayList<>();
    for (int a = 0; a < ProductShape.AXES; a++) {
      int axis = a;
      // The shorter the long side, the thicker the others: a blocked path wants both.
      all.add(along(cases, cases.amount(1, 10, 60), axis, 100_000, 100_070, 1, 4));
      all.add(cases.series(cases.amount(0, 4, 12), () -> ProductShape.along(axis, 100_000, 3, 3)));
      all.add(along(cases, cases.amount(0, 1, 12), axis, 100_001, 100_070, 9, 13));
      all.add(along(cases, cases.amount(0, 1, 12), axis, 65_537, 65_600, 16, 18));
      all.add(along(cases, cases.amount(0, 3, 20), axis, 32_769, 33_000, 8, 10));
      all.add(along(cases, cases.amount(0, 4, 60), axis, 16_385, 20_500, 3, 10));
      all.add(along(cases, cases.amount(0, 4, 20), axis, 8193, 10_100, 17, 20));
      all.add(along(cases, cases.amount(2, 10, 120), axis, 4097, 5100, 5, 20));
      all.add(along(cases, cases.amount(0, 5, 20), axis, 4097, 4200, 1, 1));
      all.add(along(cases, cases.amount(0, 4, 20), axis, 4097, 4200, 33, 36));
      all.add(along(cases, cases.amount(1, 9, 40), axis, 2049, 2400, 33, 40));
      all.add(along(cases, cases.amount(0, 4, 20), axis, 2049, 2100, 65, 68));
      all.add(along(cases, cases.amount(0, 3, 20), axis, 1025, 1060, 129, 133));
      all.add(along(cases, cases.amount(0, 0, 4), axis, 1_048_577, 1_100_000, 1, 3));
      List<CallSpec> boundaries = new ArrayList<>();
      for (int size : boundaries(cases.amount(512, 65_536, 262_144))) {
        int reach = size > 5000 ? 2 : 9;
        var shape =
            ProductShape.along(axis, size, random.between(1, reach), random.between(1, reach));
        boundaries.add(cases.any(shape));
      }
      random.shuffle(boundaries);
      all.add(boundaries);
    }
    all.add(cases.series(cases.amount(0, 8, 24), () -> new ProductShape(25, 3000, 10)));
    cases.interleave(all);
  }

  /**
   * Returns a series that is long on the axis: in [from, to] there, and in [min, max] on the
   * others.
   */
  private static List<CallSpec> along(
      CaseList cases, int length, int axis, int from, int to, int min, int max) {
    return series(cases, length, axis, from, to, min, max, 30);
  }

  /** The same for a series that is thin on the axis. */
  private static List<CallSpec> thin(
      CaseList cases, int length, int axis, int from, int to, int min, int max) {
    return series(cases, length, axis, from, to, min, max, 35);
  }

  private static List<CallSpec> series(
      CaseList cases, int length, int axis, int from, int to, int min, int max, int percentEqual) {
    SeededRandom random = cases.random;
    return cases.series(
        length,
        () -> {
          int next = random.between(min, max);
          int last = random.percent(percentEqual) ? next : random.between(min, max);
          return ProductShape.along(axis, random.between(from, to), next, last);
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

  static void panels(CaseList cases) {
    List<List<CallSpec>> all = new ArrayList<>();
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      all.add(thin(cases, cases.amount(0, 6, 40), axis, 2, 9, 1025, 1060));
      all.add(thin(cases, cases.amount(0, 1, 8), axis, 17, 20, 1025, 1060));
      all.add(thin(cases, cases.amount(1, 5, 60), axis, 2, 18, 513, 640));
      all.add(thin(cases, cases.amount(0, 4, 20), axis, 33, 40, 513, 540));
      all.add(thin(cases, cases.amount(2, 16, 150), axis, 1, 34, 257, 330));
      // Outer products, and a vector on either side, have kernels of their own.
      all.add(thin(cases, cases.amount(0, 2, 12), axis, 1, 1, 1025, 1060));
      all.add(thin(cases, cases.amount(0, 6, 24), axis, 1, 1, 513, 540));
      all.add(thin(cases, cases.amount(0, 1, 8), axis, 2, 5, 2049, 2080));
      var rankFive = ProductShape.along(axis, 5, 625, 625);
      all.add(
          cases.series(axis == 1 ? cases.amount(0, 6, 16) : cases.amount(0, 1, 8), () -> rankFive));
    }
    cases.interleave(all);
  }

  static void large(CaseList cases) {
    List<List<CallSpec>> all = new ArrayList<>();
    all.add(full(cases, cases.amount(1, 8, 48), 513, 530));
    all.add(full(cases, cases.amount(2, 20, 200), 257, 290));
    all.add(full(cases, cases.amount(5, 48, 400), 129, 170));
    // Whole tiles only; the accuracy check has the plain call on each power of two.
    all.add(cases.series(cases.amount(0, 8, 24), () -> ProductShape.cube(128)));
    all.add(cases.series(cases.amount(0, 5, 24), () -> ProductShape.cube(256)));
    if (cases.amount(0, 1, 1) == 1) {
      CallSpec square = cases.variations.typical(ProductShape.cube(515), Values.REAL);
      CallSpec gram = ArgumentCases.aliased(square, false, true);
      CallSpec general = cases.variations.general(ProductShape.cube(512), Values.REAL);
      all.add(List.of(gram, general, ArgumentCases.aliased(square, false, false)));
    }
    List<CallSpec> boundaries = new ArrayList<>();
    for (int size : List.of(128, 192, 200, 255, 256, 300, 384, 500, 511, 512, 768, 1000, 1024)) {
      if (size <= cases.amount(128, 384, 1024)) {
        boundaries.add(cases.any(ProductShape.cube(size)));
      }
    }
    all.add(boundaries);
    cases.interleave(all);
    if (cases.amount(0, 1, 1) == 1) {
      // All sizes past 1024, with offsets and scalars; the next check has the plain call.
      cases.addEarly(cases.variations.general(ProductShape.cube(1027), cases.sensitiveValues()));
    }
    for (int i = 0; i < cases.amount(0, 0, 7); i++) {
      cases.add(cases.any(cases.shape(1025, 1035)));
    }
  }

  private static List<CallSpec> full(CaseList cases, int length, int from, int to) {
    return cases.series(
        length,
        () -> {
          ProductShape shape = cases.shape(from, to);
          return cases.random.percent(35) ? ProductShape.cube(shape.m()) : shape;
        });
  }

  /** A library has a routine for each orientation, and each routine has its own thresholds. */
  static void orientations(CaseList cases) {
    int length = cases.amount(100_001, 100_001, 1_048_577);
    int side = cases.amount(513, 2049, 2049);
    List<ProductShape> shapes = new ArrayList<>();
    for (int axis = 0; axis < ProductShape.AXES; axis++) {
      shapes.add(ProductShape.along(axis, length, 2, 2));
      shapes.add(ProductShape.along(axis, 2, side, side + 2));
    }
    shapes.add(nearCube(cases.amount(257, 513, 1025)));
    for (ProductShape shape : shapes) {
      for (int orientation = 0; orientation < ORIENTATIONS; orientation++) {
        addOriented(cases, shape, orientation);
      }
    }
    // All eight would take a plain loop many times the effort's time. Other checks have it plain.
    if (cases.amount(1, 1, 0) == 1) {
      addOriented(cases, nearCube(cases.amount(513, 1025, 0)), ORIENTATIONS - 1);
    }
  }

  /** The sides differ, so that two that are mixed up show. */
  private static ProductShape nearCube(int side) {
    return new ProductShape(side, side + 2, side + 4);
  }

  private static void addOriented(CaseList cases, ProductShape shape, int orientation) {
    cases.add(cases.variations.typical(shape, Values.REAL).with(call -> call.orient(orientation)));
  }

  static void indexOverflow(CaseList cases) {
    if (cases.amount(0, 1, 1) == 0) {
      return;
    }
    // In 32 bits, m·k·n is negative for the first shape, 0 for the second and small for the last.
    Values values = cases.traits.componentwise() ? Values.WIDE : Values.REAL;
    cases.add(cases.variations.typical(new ProductShape(1301, 1283, 1297), values));
    // Only A is transposed: across the rows of B or C, a plain loop would take minutes.
    CallSpec wrapped =
        cases.variations.general(new ProductShape(2048, 1024, 2048), cases.sensitiveValues());
    cases.add(wrapped.with(call -> call.orient(1)));
    if (cases.amount(0, 0, 1) == 1) {
      for (int axis = 0; axis < ProductShape.AXES; axis++) {
        cases.add(cases.any(ProductShape.along(axis, 33_001, 255, 257)));
        cases.add(cases.any(ProductShape.along(axis, 251, 2927, 2931)));
      }
      cases.add(cases.any(ProductShape.cube(1627)));
    }
  }
}
