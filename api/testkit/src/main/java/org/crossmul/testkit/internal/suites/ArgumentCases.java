package org.crossmul.testkit.internal.suites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Operand;
import org.crossmul.testkit.internal.cases.OperandLayout;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.Values;

/** The checks that vary scalars, layouts and sharing, each on shapes of every kind. */
final class ArgumentCases {
  private static final List<Double> BETAS = List.of(0.0, 1.0, -1.0, 2.0, -0.0, 0.1);

  /** Past 2¹⁶, where an offset or a stride no longer fits in a short or a char. */
  private static final int FAR = 66_000;

  private ArgumentCases() {}

  static void zeroScalars(CaseList cases) {
    List<Integer> sizes = List.of(0, 1, 2, 7, 33);
    for (double beta : BETAS) {
      for (int m : sizes) {
        for (int k : sizes) {
          for (int n : sizes) {
            for (int round = 0; m * k * n == 0 && round < cases.amount(1, 4, 16); round++) {
              cases.addAny(new ProductShape(m, k, n), call -> setScalars(call, call.alpha, beta));
            }
          }
        }
      }
      for (int i = 0; i < cases.amount(6, 200, 2000); i++) {
        ProductShape shape =
            i % 10 == 0 ? cases.anyShape(2000, 1 << 20) : cases.anyShape(40, 1 << 20);
        double zero = i % 7 == 3 ? -0.0 : 0.0;
        cases.addAny(shape, call -> setScalars(call, zero, beta));
        cases.addAny(shape.with(1, 0), call -> setScalars(call, call.alpha, beta));
        cases.addAny(shape, call -> call.beta = zero);
      }
    }
    for (int i = 0; i < cases.amount(1, 3, 12); i++) {
      double beta = List.of(2.0, 0.0, 1.0).get(i % 3);
      int side = i == 0 ? cases.amount(260, 1030, 2050) : 520;
      cases.addAny(cases.shape(side, side + 9), call -> setScalars(call, 0, beta));
      cases.addAny(new ProductShape(side, 0, side + 1), call -> setScalars(call, 1, beta));
      for (int axis = 0; axis < ProductShape.AXES; axis++) {
        int length = cases.amount(5000, 70_000, 100_000);
        cases.addAny(ProductShape.along(axis, length, 2, 1), call -> setScalars(call, 0, beta));
        cases.addAny(ProductShape.along(axis, length, 0, 1), call -> setScalars(call, 1, beta));
        cases.addAny(ProductShape.along(axis, length, 1, 0), call -> setScalars(call, 1, beta));
      }
    }
    cases.shuffle();
  }

  private static void setScalars(CallSpec.Draft call, double alpha, double beta) {
    call.alpha = alpha;
    call.beta = beta;
    call.values = Values.REAL;
  }

  static void layouts(CaseList cases) {
    int choices = 2 * Variations.STYLES.size();
    for (int round = 0; round < cases.amount(1, 4, 24); round++) {
      for (int code = 0; code < choices * choices * choices; code += cases.amount(11, 1, 1)) {
        ProductShape shape =
            round % 4 == 3 ? cases.anyShape(70, 1 << 17) : cases.shape(1, 6 + round % 4 * 8);
        int digits = code;
        cases.addAny(shape, draft -> layOut(cases, draft, digits, choices));
      }
    }
    for (Operand operand : Operand.values()) {
      for (int round = 0; round < cases.amount(1, 4, 16); round++) {
        boolean transposed = round % 2 == 1;
        for (OperandLayout far :
            List.of(
                new OperandLayout(transposed, FAR + round, 1, 1, 3),
                new OperandLayout(transposed, 1, FAR, 1, 3),
                new OperandLayout(transposed, 1, 1, 300, 3))) {
          cases.addAny(cases.shape(2, 5), call -> alone(call, operand, far));
        }
        // Code that avoids cache conflicts looks for strides that are powers of two.
        int side = cases.random.between(17, 60);
        var aligned = new OperandLayout(transposed, 0, (64 << (round % 4 * 2)) - side, 1, 0);
        cases.addAny(ProductShape.cube(side), call -> alone(call, operand, aligned));
      }
    }
    cases.shuffle();
  }

  /** Gives each operand the style and orientation that its digit of {@code code} names. */
  private static void layOut(CaseList cases, CallSpec.Draft call, int code, int base) {
    int rest = code;
    for (Operand operand : Operand.values()) {
      OperandLayout layout =
          cases.variations.layout(Variations.STYLES.get(rest % base / 2), call.shape);
      call.setLayout(operand, layout.withTransposed(rest % 2 == 1));
      rest /= base;
    }
    call.sharing = Sharing.NONE;
  }

  private static void alone(CallSpec.Draft call, Operand operand, OperandLayout layout) {
    call.setLayout(operand, layout);
    call.sharing = Sharing.NONE;
  }

  static void scalars(CaseList cases) {
    List<Double> scalars = new ArrayList<>(List.of(0.0, 1.0, -1.0, -0.5, 0.25, 1.5, 4.0, 10.0));
    scalars.addAll(Variations.ORDINARY);
    scalars.addAll(Variations.EXTREME);

    for (double alpha : scalars) {
      for (double beta : scalars) {
        for (int round = 0; round < cases.amount(1, 5, 40); round++) {
          ProductShape shape =
              switch (round % 5) {
                case 0 -> cases.shape(1, 12);
                case 1 -> cases.shape(1, 4);
                case 2 -> cases.shape(17, 40);
                case 3 -> cases.shape(1, 5).with(1, cases.random.between(260, 1100));
                default -> cases.anyShape(300, 1 << 18);
              };
          cases.addAny(shape, call -> setScalars(call, alpha, beta));
        }
      }
    }
    cases.shuffle();
  }

  static void sharedArrays(CaseList cases) {
    for (Sharing sharing : Variations.SHARED) {
      for (int i = 0; i < cases.amount(12, 240, 2400); i++) {
        ProductShape shape = i % 8 < 6 ? cases.shape(1, 20) : cases.anyShape(300, 1 << 20);
        ProductShape square =
            i % 3 == 0 ? shape : i % 3 == 1 ? gram(shape) : ProductShape.cube(shape.shortest());
        cases.addAny(square, call -> cases.variations.share(call, sharing));
      }
    }
    List<ProductShape> shapes =
        new ArrayList<>(List.of(ProductShape.cube(67), new ProductShape(70, 131, 70)));
    if (cases.amount(0, 1, 1) == 1) {
      Collections.addAll(shapes, ProductShape.cube(261), new ProductShape(300, 672, 300));
      Collections.addAll(shapes, new ProductShape(5, 20_001, 5), new ProductShape(601, 7, 601));
    }
    for (ProductShape shape : shapes) {
      for (int round = 0; round < cases.amount(2, 2, 8); round++) {
        // A·Aᵀ and Aᵀ·A, and A·A if there is such a product.
        boolean transposed = round % 2 == 1;
        CallSpec base =
            round == 0 ? cases.variations.typical(shape, Values.REAL) : cases.any(shape);
        cases.add(aliased(base, transposed, !transposed));
        if (shape.m() == shape.k()) {
          cases.add(aliased(base, transposed, transposed));
        }
      }
    }
    cases.shuffle();
  }

  private static ProductShape gram(ProductShape shape) {
    int side = Math.min(shape.m(), shape.n());
    return new ProductShape(side, shape.k(), side);
  }

  /** Returns the call with A and B as views of the same cells. */
  static CallSpec aliased(CallSpec base, boolean aTransposed, boolean bTransposed) {
    return base.with(
        call -> {
          call.sharing = Sharing.ALIASED;
          call.values = Values.REAL;
          call.a = call.a.withTransposed(aTransposed);
          call.b = call.a.withTransposed(bTransposed);
        });
  }
}
