package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.RECTANGLE;

import java.util.List;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.Diagnostics;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.compute.ToleranceOption;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.reductions.LeastSquares;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;

/** The rank, and a largest non-singular minor. */
final class Rank implements Operation.Exact, Operation.Modular {

  @Override
  public Syntax syntax() {
    return Syntax.of("rank", "the rank, and a non-singular minor", OperandSpec.A)
        .withOptions(ToleranceOption.OPTION);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    LeastSquares factored = ToleranceOption.factor(job, job.doubles(0));
    Minor minor = factored.minor();
    job.diagnostics().say("tolerance", Diagnostics.brief(factored.tolerance()));
    job.diagnostics().minor(minor);
    return ComputeResult.ofIntegers(factored.rank());
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return result(job, algebra.rank(job.rationals(0)));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    return result(job, field.rank(job.residues(0, field)));
  }

  @Override
  public List<Variant> variants() {
    DenseChecks.Call call =
        c -> CheckedCall.of(c.call(on -> on.rank(c.a())), rank -> judge(c, rank));
    return List.of(DenseChecks.anyRank("rank", RECTANGLE, DenseInput::repeatedRows, call).build());
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "rank-exact", RECTANGLE, 256, c -> c.call(on -> on.rank(c.a()), minor -> judge(c, minor)));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modularElimination(
        "rank-mod", RECTANGLE, 1024, c -> c.call(on -> on.rank(c.a()), minor -> judge(c, minor)));
  }

  @Override
  public boolean fitsNpy() {
    return true;
  }

  private static ComputeResult result(ComputeJob job, Minor minor) {
    job.diagnostics().minor(minor);
    return ComputeResult.ofIntegers(minor.size());
  }

  /** The user's matrix may have singular values near the cut-off, which fall on either side. */
  private static Outcome judge(DenseCase c, int rank) {
    if (c.input().known().isPresent()) {
      return Outcome.same("the rank", c.input().known().get().rank(), rank);
    }
    double cutOff = 2 * c.size() * MatrixEquation.EPSILON;
    LinearAlgebra plain = LinearAlgebra.on(PlainEngine.INSTANCE);
    int least =
        plain
            .leastSquares(c.a(), Math.min(0.5, cutOff * c.implementation().residualLimit(c.size())))
            .rank();
    int most =
        least >= rank ? least : plain.leastSquares(c.a(), cutOff / Residual.THRESHOLD).rank();
    return Outcome.require(
        least <= rank && rank <= most,
        "the rank is %s, but a plain product gives %s".formatted(rank, most));
  }

  /** A minor that is all of A needs no second elimination. */
  private static <M> Outcome judge(ExactCase<?, M> c, Minor found) {
    Residues a = c.residues(c.a());
    int rank = found.size();
    Residues minor =
        new Residues(
            a.field(), rank, rank, (i, j) -> a.get(found.rows().get(i), found.columns().get(j)));
    return Outcome.same("the rank", c.echelon().rank(), rank)
        .and(
            () ->
                Outcome.require(
                    minor.sameAs(a) || minor.eliminate().rank() == rank, "the minor is singular"));
  }
}
