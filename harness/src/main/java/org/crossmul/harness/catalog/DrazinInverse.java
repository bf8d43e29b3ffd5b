package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.SQUARE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.reductions.exact.Drazin;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;

/**
 * The Drazin inverse and the index. They are unstable in doubles, so they are found exactly and
 * then rounded.
 */
final class DrazinInverse implements Operation.Exact, Operation.Modular {

  @Override
  public Syntax syntax() {
    return Syntax.of("drazin", "the Drazin inverse, and the index", OperandSpec.A);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    return computeExactly(job, job.exactAlgebra());
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(withIndex(job, algebra.drazin(job.rationals(0))));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    return ComputeResult.of(withIndex(job, field.drazin(job.residues(0, field))));
  }

  @Override
  public List<Variant> variants() {
    return List.of();
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "drazin", SQUARE, 80, c -> c.call(on -> on.drazin(c.a()), found -> judge(c, found)));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modularElimination(
        "drazin-mod", SQUARE, 512, c -> c.call(on -> on.drazin(c.a()), found -> judge(c, found)));
  }

  /** Gives the index on standard error, and returns the inverse. */
  private static <M> M withIndex(ComputeJob job, Drazin<M> drazin) {
    job.diagnostics().say("index", Integer.toString(drazin.index()));
    return drazin.inverse();
  }

  private static <M> Outcome judge(ExactCase<?, M> c, Drazin<M> found) {
    Residues a = c.residues(c.a());
    Residues x = c.residues(found.inverse());
    int index = found.index();
    return Outcome.equation("A*X = X*A", List.of(a, x), List.of(x, a))
        .and(() -> Outcome.equation("X*A*X = X", List.of(x, a, x), List.of(x)))
        .and(() -> Outcome.require(cancels(a, x, index), "X*A^(l+1) = A^l does not hold"))
        .and(
            () ->
                Outcome.require(index == 0 || !cancels(a, x, index - 1), "the index is too high"));
  }

  private static boolean cancels(Residues a, Residues x, int power) {
    List<Residues> left = new ArrayList<>(Collections.nCopies(power + 1, a));
    left.add(x);
    return Residues.sameProduct(left, Collections.nCopies(power, a));
  }
}
