package org.crossmul.harness.operation.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Severity;

/** The inputs that only libraries are checked on, since they choose a method by the input. */
final class LibraryInputs {
  /** The default effort goes past the common threshold of 128. */
  private static final int LARGEST = 140;

  /** Entries of 1 to 3 become 10⁹ to 3·10⁹. Partial pivoting still meets no zero pivot. */
  private static final int SPREAD = 30;

  /** Below every usual absolute tolerance; yet a product of five entries is far from underflow. */
  private static final int TINY = -70;

  private final boolean system;
  private final Function<DenseChecks.Generator, CheckSpec.Maker> maker;

  /** {@code system} tells that the operation takes right-hand sides. */
  LibraryInputs(boolean system, Function<DenseChecks.Generator, CheckSpec.Maker> maker) {
    this.system = system;
    this.maker = maker;
  }

  List<CheckSpec> checks() {
    List<CheckSpec> all = new ArrayList<>();
    for (Structure kind : Structure.values()) {
      all.add(
          check(kind.id(), kind.title, kind::make, RandomInput::draw).between(kind.least, LARGEST));
    }
    if (system) {
      all.add(
          check(
              "right-hand-sides",
              "further kinds of right-hand side",
              Structure.DENSE::make,
              random -> random.draw() + 4));
    }
    all.add(
        check("every-size", "a dense matrix of every size", Structure.DENSE::make, RandomInput::n)
            .sampled(CheckSpec.Sampling.EVERY_SIZE));
    all.add(
        refusable(
                "ill-conditioned-definite",
                "a positive definite matrix of condition 3e7",
                MatrixType.CONDITION_ROOT::symmetric)
            .between(2, LARGEST / 4));
    all.add(
        refusable(
            "sparse-scaled",
            "a sparse matrix with badly scaled rows or columns",
            LibraryInputs::sparseScaled));
    all.add(refusable("tiny-or-huge", "a matrix times 1e-21 or 1e21", LibraryInputs::tinyOrHuge));
    return all;
  }

  /** A library with a threshold for singularity may refuse these, but must not answer wrongly. */
  private CheckSpec refusable(String id, String title, DenseChecks.Generator generator) {
    return check(id, title, generator, RandomInput::draw)
        .under(Severity.Rule.librariesOnly(Severity.FAILURE_UNLESS_REFUSED));
  }

  private CheckSpec check(
      String id, String title, DenseChecks.Generator matrix, ToIntFunction<RandomInput> turn) {
    DenseChecks.Generator withB =
        random -> {
          DenseInput input = matrix.apply(random);
          return input.withB(RightSide.inTurn(turn.applyAsInt(random)).make(input.a(), random));
        };
    return CheckSpec.of(id, title, LARGEST, maker.apply(system ? withB : matrix))
        .under(Severity.Rule.librariesOnly(Severity.FAILURE))
        .sampled(CheckSpec.Sampling.MANY_INPUTS);
  }

  /** Scales half of the rows up, or half of the columns, or those rows up and columns down. */
  private static DenseInput sparseScaled(RandomInput random) {
    DenseInput plain = Structure.SPARSE.make(random);
    Matrix a = plain.a();
    int n = random.n();
    int way = (random.draw() + random.draw() / 9) % 3;
    int rowExponent = way == 1 ? 0 : SPREAD;
    int colExponent = way == 0 ? 0 : way == 1 ? SPREAD : -SPREAD;
    int[] order = random.order(n);
    for (int k = 0; k < n / 2; k++) {
      a.block(order[k], 0, 1, n).scale(Math.scalb(1.0, rowExponent));
      a.block(0, order[k], n, 1).scale(Math.scalb(1.0, colExponent));
    }
    KnownProperties known =
        plain
            .known()
            .orElseThrow()
            .times(1, (rowExponent + colExponent) * Math.log(2) * Math.floorDiv(n, 2));
    // Scaling changes the choice of pivots, and so the digits of the determinant.
    return DenseInput.of(a, known.withConditionTimes(Math.scalb(1.0, SPREAD)), random);
  }

  private static DenseInput tinyOrHuge(RandomInput random) {
    DenseInput plain = Structure.DENSE.make(random);
    double factor = Math.scalb(1.0, random.draw() % 4 == 3 ? -TINY : TINY);
    plain.a().scale(factor);
    return DenseInput.of(
        plain.a(), plain.known().orElseThrow().times(1, random.n() * Math.log(factor)), random);
  }
}
