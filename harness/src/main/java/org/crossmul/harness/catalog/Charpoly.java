package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.SQUARE;

import java.util.List;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.EnumNames;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.PlainField;
import org.crossmul.harness.oracle.Residues;
import org.crossmul.reductions.exact.CharpolyMethod;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;

/**
 * The characteristic polynomial. It is unstable in doubles, so it is found exactly and then
 * rounded.
 */
final class Charpoly implements Operation.Exact, Operation.Modular {
  private static final List<CharpolyMethod> NAMED =
      List.of(CharpolyMethod.KRYLOV, CharpolyMethod.BRANCHING, CharpolyMethod.FAST);

  @Override
  public Syntax syntax() {
    return Syntax.of("charpoly", "det(xI - A): auto, krylov, branching, fast", OperandSpec.A)
        .withExactMethods(CharpolyMethod.values());
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    return computeExactly(job, job.exactAlgebra());
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(algebra.charpoly(job.rationals(0), job.method(CharpolyMethod.AUTO)));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    return ComputeResult.ofIntegers(
        field.charpoly(job.residues(0, field), job.method(CharpolyMethod.AUTO)));
  }

  @Override
  public List<Variant> variants() {
    return List.of();
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational("charpoly", SQUARE, 80, exactly(CharpolyMethod.AUTO))
        .with(
            NAMED.stream()
                .map(method -> ExactChecks.rationalMethod(EnumNames.of(method), exactly(method)))
                .toList());
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modular("charpoly-mod", SQUARE, 256, modulo(CharpolyMethod.AUTO))
        .with(
            NAMED.stream()
                .map(method -> ExactChecks.modularMethod(EnumNames.of(method), modulo(method)))
                .toList());
  }

  private static ExactChecks.RationalCall exactly(CharpolyMethod method) {
    return c ->
        c.call(
            on -> on.charpoly(c.a(), method),
            p -> judge(c.residues(c.a()), p.stream().mapToLong(c.field()::residue).toArray()));
  }

  private static ExactChecks.ModularCall modulo(CharpolyMethod method) {
    return c -> c.call(on -> on.charpoly(c.a(), method), p -> judge(c.residues(c.a()), p));
  }

  /**
   * Cayley–Hamilton, which also holds for other multiples of the minimal polynomial; so the value
   * at a point is compared with det(x·I − A) too.
   */
  private static Outcome judge(Residues a, long[] coefficients) {
    int n = a.rows();
    PlainField field = a.field();
    if (coefficients.length != n + 1 || coefficients[0] != 1) {
      return Outcome.require(false, "the polynomial is not monic of degree " + n);
    }
    Residues probe = a.probe();
    Residues value = probe;
    for (int i = 1; i <= n; i++) {
      value = a.times(value).plus(coefficients[i], probe);
    }
    Residues atA = value;
    long x = probe.get(0, 0);
    Residues shifted =
        new Residues(
            field, n, n, (i, j) -> Math.floorMod((i == j ? x : 0) - a.get(i, j), field.prime()));
    return Outcome.require(atA.allCells((i, j) -> atA.get(i, j) == 0), "p(A) = 0 does not hold")
        .and(
            () ->
                Outcome.require(
                    shifted.eliminate().determinant() == field.evaluate(coefficients, x),
                    "p(x) = det(x*I - A) does not hold"));
  }
}
