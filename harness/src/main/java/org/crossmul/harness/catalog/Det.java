package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.SQUARE;
import static org.crossmul.harness.operation.check.Severity.Rule.ENGINES_ONLY;
import static org.crossmul.harness.operation.check.Severity.Rule.MEASURED_ONLY;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.dense.KnownProperties;
import org.crossmul.harness.operation.dense.MatrixType;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.operation.exact.IntegerInput;
import org.crossmul.harness.oracle.Bareiss;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.Answer;
import org.crossmul.reductions.Determinant;
import org.crossmul.reductions.DeterminantMethod;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

/** The determinant. */
final class Det implements Operation.Exact, Operation.Modular {
  /** Past e^±650, about 10^±282, the product of some of the pivots may leave a double's range. */
  private static final double EDGE_OF_RANGE = 650;

  @Override
  public Syntax syntax() {
    return Syntax.of("det", "lup, schur", OperandSpec.A).withMethods(DeterminantMethod.values());
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Answer<Determinant> det =
        job.algebra().detBy(job.method(DeterminantMethod.LUP), job.doubles(0));
    if (det.value().sign() == 0) {
      // Its note says that the matrix is singular. A count of trusted digits would contradict that.
      det.notes().forEach(job.diagnostics()::warn);
      return ComputeResult.of(OutputMatrix.of(det.value()));
    }
    return ComputeResult.of(OutputMatrix.of(job.diagnostics().about(det)));
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(List.of(algebra.det(job.rationals(0))));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    return ComputeResult.ofIntegers(field.det(job.residues(0, field)));
  }

  @Override
  public List<Variant> variants() {
    // At the limit of condition, no digit of a determinant is certain.
    return List.of(
        new DenseChecks("det", SQUARE, DenseInput::disguisedTriangle, Det::check)
            .types(type -> type != MatrixType.CONDITION_LIMIT)
            .scalings(MatrixType.CONDITION_2::general, MEASURED_ONLY)
            .method(
                "schur",
                MatrixType.CONDITION_2::symmetric,
                c -> checkBy(c, DeterminantMethod.SCHUR))
            .buildForLibrariesToo());
  }

  @Override
  public Variant exactVariant() {
    CheckSpec digits =
        CheckSpec.of(
            "fraction-free",
            "every digit, against elimination",
            ExactChecks.RATIONAL_SIZE,
            Det::checkEveryDigit);
    return ExactChecks.rational("det-exact", SQUARE, 160, Det::checkExactly)
        .with(List.of(digits.under(ENGINES_ONLY)));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modularElimination(
        "det-mod", SQUARE, 1024, c -> c.call(on -> on.det(c.a()), det -> judge(c, det)));
  }

  private static CheckedCall<?> check(DenseCase c) {
    return c.implementation() instanceof Implementation.Provider library
        ? CheckedCall.of(
                library.prepare("det", List.of(c.a()), 1, 2),
                det -> judgeLibrary(c, det.get(0, 0), det.get(0, 1)))
            .refusableIf(c::mayBeSingular)
        : checkBy(c, DeterminantMethod.LUP);
  }

  private static CheckedCall<?> checkBy(DenseCase c, DeterminantMethod method) {
    return CheckedCall.of(
        c.call(on -> on.detBy(method, c.a()).value()), det -> judge(c, det.sign(), det.logAbs()));
  }

  private static CheckedCall<?> checkExactly(ExactCase<ExactAlgebra, RationalMatrix> c) {
    Function<Rational, Outcome> judge = det -> judge(c, c.field().residue(det));
    if (c.implementation() instanceof Implementation.Textbook) {
      BigInteger[][] integers = Bareiss.integers(c.input().a());
      return CheckedCall.calling(() -> Rational.of(Bareiss.determinant(integers)), judge);
    }
    return c.call(on -> on.det(c.a()), judge);
  }

  private static CheckedCall<?> checkEveryDigit(Implementation on, RandomInput random) {
    Matrix a = IntegerInput.random(random, IntegerInput.SMALL).a();
    return CheckedCall.calling(
        () -> ExactAlgebra.on(on.engine()).det(RationalMatrix.fromDoubles(a)),
        det ->
            Outcome.same(
                "the determinant", Rational.of(Bareiss.determinant(Bareiss.integers(a))), det));
  }

  /** Most libraries multiply the pivots into one double, which can underflow or overflow. */
  private static Outcome judgeLibrary(DenseCase c, double sign, double logarithm) {
    Outcome outcome = judge(c, sign, logarithm);
    // A finite logarithm below that of every double comes from a library that sums logarithms.
    boolean underflow =
        logarithm == Double.NEGATIVE_INFINITY
            || (logarithm < Math.log(Double.MIN_NORMAL) && Math.exp(logarithm) > 0);
    boolean overflow = logarithm == Double.POSITIVE_INFINITY;
    if (outcome.fault().isEmpty() || !(underflow || overflow) || c.input().isSingular()) {
      return outcome;
    }
    double wanted = c.properties().logarithm();
    String size = "about 1e" + Math.round(wanted / Math.log(10));

    if (underflow ? wanted < -EDGE_OF_RANGE : wanted > EDGE_OF_RANGE) {
      return new Outcome.OutOfRange(
          "the determinant, of size %s, %s a double; a sum of the pivots' logarithms would not"
              .formatted(size, underflow ? "underflows" : "overflows"));
    }
    return new Outcome.Refused(
        "the determinant is %s, but its size is %s".formatted(Math.exp(logarithm), size),
        List.of());
  }

  /** The error of ln |det A| over n·ε·cond A, and over the rounding of the logarithm itself. */
  private static Outcome judge(DenseCase c, double sign, double logarithm) {
    KnownProperties known = c.properties();
    int n = c.size();
    if (c.input().known().isEmpty() && c.leavesNoDigit(known)) {
      // The user's matrix is so nearly singular that not even the sign is certain.
      return Outcome.require(!Double.isNaN(sign + logarithm), "the determinant is NaN");
    }
    if (sign != known.sign() || sign == 0) {
      return Outcome.same("the determinant's sign", (double) known.sign(), sign + 0.0);
    }
    double terms = n * known.condition() + Math.sqrt(n) * Math.abs(known.logarithm());
    return c.outcome(MatrixEquation.quotient(Math.abs(logarithm - known.logarithm()), terms));
  }

  private static Outcome judge(ExactCase<?, ?> c, long residue) {
    return Outcome.same(
        "the determinant modulo " + c.field().prime(), c.echelon().determinant(), residue);
  }
}
