package org.crossmul.harness.catalog.multiply;

import static org.crossmul.harness.operation.check.OperandShapes.PRODUCT;
import static org.crossmul.harness.operation.check.OperandShapes.SQUARE_SYSTEM;
import static org.crossmul.harness.operation.check.Severity.Rule.CLASSICAL_ONLY;
import static org.crossmul.harness.oracle.MatrixEquation.norm;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.compute.TriangleOption;
import org.crossmul.harness.operation.dense.DenseCase;
import org.crossmul.harness.operation.dense.DenseChecks;
import org.crossmul.harness.operation.dense.DenseInput;
import org.crossmul.harness.operation.exact.ExactCase;
import org.crossmul.harness.operation.exact.ExactChecks;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.TriangularMatrix;
import org.crossmul.reductions.converse.Converses;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.ResidueMatrix;
import org.crossmul.reports.results.Results;

/** The product A·B. */
public final class Multiply implements Operation.Exact, Operation.Modular {
  /** By the engine, or through an operation that is just as hard. */
  private enum Method {
    DIRECT,
    /** From the square of [0 A; B 0]. */
    SQUARING,
    /** From the inverse of [I A 0; 0 I B; 0 0 I]. */
    INVERSION
  }

  @Override
  public Syntax syntax() {
    return Syntax.of(
            Results.MULTIPLY, "A*B: direct, squaring, inversion", OperandSpec.A, OperandSpec.B)
        .withMethods(Method.values())
        .withOptions(TriangleOption.OPTION);
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix a = job.doubles(0);
    Matrix b = job.doubles(1);
    ShapeException.requireProduct(a, b);
    job.requireMemory("the product", a.rows(), b.cols(), Double.BYTES);
    Optional<TriangularMatrix> triangle = TriangleOption.apply(job, a);
    if (triangle.isPresent()) {
      return ComputeResult.of(triangle.get().multiply(b));
    }
    return switch (job.method(Method.DIRECT)) {
      case DIRECT -> job.warnIfNotFinite(job.checkedProduct(a, b));
      case SQUARING -> ComputeResult.of(Converses.on(job.engine()).bySquaring(a, b));
      case INVERSION -> ComputeResult.of(Converses.on(job.engine()).byTriangularInverse(a, b));
    };
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    return job.result(algebra.multiply(job.rationals(0), job.rationals(1)));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    ResidueMatrix a = job.residues(0, field);
    ResidueMatrix b = job.residues(1, field);
    if (a.cols() == b.rows()) {
      job.requireMemory("the product", a.rows(), b.cols(), 2 * Double.BYTES);
    }
    return ComputeResult.of(field.multiply(a, b));
  }

  @Override
  public List<Variant> variants() {
    return List.of(
        new ProductVariant(NumberType.FLOAT64),
        DenseChecks.triangular(
            "triangular-multiply",
            SQUARE_SYSTEM,
            CLASSICAL_ONLY,
            c -> CheckedCall.of(c.callOnTriangle(t -> t.multiply(c.b())), x -> judge(c, x, 1))),
        converse("multiply-by-squaring", 2, (converses, c) -> converses.bySquaring(c.a(), c.b())),
        converse(
            "multiply-by-inversion",
            3,
            (converses, c) -> converses.byTriangularInverse(c.a(), c.b())));
  }

  @Override
  public Variant exactVariant() {
    return ExactChecks.rational(
        "multiply-exact",
        PRODUCT,
        256,
        c -> c.call(on -> on.multiply(c.a(), c.b()), x -> judge(c, x)));
  }

  @Override
  public Variant modularVariant() {
    return ExactChecks.modular(
        "multiply-mod",
        PRODUCT,
        1024,
        c -> c.call(on -> on.multiply(c.a(), c.b()), x -> judge(c, x)));
  }

  /** A product by way of another operation, on an operand of {@code blocks} times the size. */
  private static Variant converse(
      String name, int blocks, BiFunction<Converses, DenseCase, Matrix> work) {
    DenseChecks.Call call =
        c -> {
          Converses converses = Converses.on(c.implementation().engine());
          return CheckedCall.calling(() -> work.apply(converses, c), x -> judge(c, x, blocks));
        };
    return new DenseChecks(
            name, PRODUCT, DenseChecks.TIMED_SIZE_IF_EXPENSIVE, DenseInput::factors, call)
        .input("tall", "a tall first factor", random -> DenseInput.factors(random.tall()))
        .input("wide", "a wide first factor", random -> DenseInput.factors(random.wide()))
        .scalings(DenseInput::factors, CLASSICAL_ONLY)
        .build();
  }

  /** ‖A·B − C‖ ÷ (k·ε·‖A‖·‖B‖). */
  private static Outcome judge(DenseCase c, Matrix product, int blocks) {
    double terms = norm(c.a()) * norm(c.b()) * c.b().rows();
    return c.outcome(
        c.ratio(MatrixEquation.of(product, c.a(), c.b()), terms),
        blocks * Math.max(c.size(), c.b().cols()));
  }

  private static <M> Outcome judge(ExactCase<?, M> c, M product) {
    return c.equation("A*B = C", List.of(c.a(), c.b()), List.of(product));
  }
}
