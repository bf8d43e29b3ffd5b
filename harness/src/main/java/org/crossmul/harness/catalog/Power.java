package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.SQUARE;
import static org.crossmul.harness.oracle.MatrixEquation.norm;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Severity;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;

/** A square matrix to an integer power, by repeated squaring. */
final class Power implements Operation.Exact, Operation.Modular {
  private static final OperandSpec K = new OperandSpec("K", OperandSpec.Kind.INTEGER);

  /** The exponent that is timed: two squarings and one further product. */
  private static final int TIMED = 5;

  @Override
  public Syntax syntax() {
    return Syntax.of("power", "A to the integer power K", OperandSpec.A, K);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix a = job.doubles(0);
    long k = job.integer(1);
    ShapeException.requireSquare("a power", a);
    Matrix base = k < 0 ? Inverse.of(job, a) : a;
    return job.warnIfNotFinite(job.checkedProducts().power(base, Math.abs(k)));
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(algebra.power(job.rationals(0), job.integer(1)));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    return ComputeResult.of(field.power(job.residues(0, field), job.integer(1)));
  }

  @Override
  public List<Variant> variants() {
    return List.of(
        new DenseChecks(
                "power",
                SQUARE,
                DenseChecks.TIMED_SIZE_IF_EXPENSIVE,
                Power::positive,
                c -> check(c, TIMED))
            .scalings(DenseInput::random, Severity.Rule.CLASSICAL_ONLY)
            .method("twelfth", "the twelfth power", Power::positive, c -> check(c, 12))
            .build());
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "power-exact", SQUARE, 128, c -> check(c, on -> on.power(c.a(), TIMED)));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modular(
        "power-mod", SQUARE, 512, c -> check(c, on -> on.power(c.a(), TIMED)));
  }

  /**
   * Entries from 0 to 2/n: nothing cancels and every power has a norm near 1, so the bound is
   * tight.
   */
  private static DenseInput positive(RandomInput random) {
    DenseInput input = DenseInput.random(random);
    double[] cells = input.a().data();
    Arrays.setAll(cells, at -> (1 + cells[at]) / random.n());
    return input;
  }

  /** ‖X − Aᵏ‖ ÷ (k·n·ε·‖A‖ᵏ). */
  private static CheckedCall<?> check(DenseCase c, int k) {
    double terms = k * c.size() * Math.pow(norm(c.a()), k);
    return CheckedCall.of(
        c.call(on -> on.power(c.a(), k)),
        x -> c.outcome(c.ratio(new MatrixEquation(x, Collections.nCopies(k, c.a())), terms)));
  }

  private static <A, M> CheckedCall<?> check(ExactCase<A, M> c, Function<A, M> power) {
    return c.call(
        power, x -> c.equation("X = A^" + TIMED, Collections.nCopies(TIMED, c.a()), List.of(x)));
  }
}
