package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.RECTANGLE;
import static org.crossmul.harness.oracle.MatrixEquation.norm;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.dense.KnownProperties;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.reductions.Lqup;

/** The variants of {@code lup --method general}. */
final class LqupChecks {
  private LqupChecks() {}

  static List<Variant> variants() {
    DenseChecks.Call call = c -> CheckedCall.of(c.call(on -> on.lqup(c.a())), f -> judge(c, f));
    return List.of(
        DenseChecks.anyRank("lup-general", RECTANGLE, DenseInput::repeatedRows, call).build(),
        ExactChecks.modularElimination(
            "lup-general-mod",
            RECTANGLE,
            1024,
            c -> c.call(on -> on.lqup(c.a()), f -> judge(c, f))),
        ExactChecks.rational(
            "lup-general-exact",
            RECTANGLE,
            80,
            c -> c.call(on -> on.lqup(c.a()), f -> judge(c, f))));
  }

  private static Outcome judge(DenseCase c, Lqup<Matrix> f) {
    int rank = c.input().known().map(KnownProperties::rank).orElse(f.rank());
    Matrix permuted = Matrix.zeros(c.a().rows(), c.a().cols());
    int n = permuted.cols();
    Arrays.setAll(permuted.data(), at -> c.a().get(at / n, f.columnOrder().get(at % n)));
    return Outcome.same("the rank", rank, f.rank())
        .and(() -> shapes(f, f.lower()::get, f.upper()::get))
        .and(
            () ->
                c.outcome(
                    c.ratio(
                        MatrixEquation.of(permuted, f.lower(), f.upper()),
                        c.size() * norm(c.a()))));
  }

  /** Factors of these shapes have rank r, so their product proves the rank too. */
  private static <M> Outcome judge(ExactCase<?, M> c, Lqup<M> f) {
    Residues a = c.residues(c.a());
    Residues lower = c.residues(f.lower());
    Residues upper = c.residues(f.upper());
    Residues permuted =
        new Residues(a.field(), a.rows(), a.cols(), (i, k) -> a.get(i, f.columnOrder().get(k)));
    return shapes(f, lower::get, upper::get)
        .and(() -> Outcome.equation("L*Q*U*P = A", List.of(lower, upper), List.of(permuted)));
  }

  private static Outcome shapes(
      Lqup<?> f,
      ToDoubleBiFunction<Integer, Integer> lower,
      ToDoubleBiFunction<Integer, Integer> upper) {
    boolean shaped = new HashSet<>(f.columnOrder()).size() == f.columnOrder().size();
    for (int k = 0; k < f.rank(); k++) {
      int row = f.pivotRows().get(k);
      for (int i = 0; i <= row; i++) {
        shaped &= lower.applyAsDouble(i, k) == (i == row ? 1 : 0);
      }
      for (int j = 0; j <= k; j++) {
        shaped &= (upper.applyAsDouble(k, j) == 0) == (j < k);
      }
    }
    return Outcome.require(shaped, "the factors are not unit lower, upper and permutations");
  }
}
