package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.Severity.Rule.ENGINES_ONLY;
import static org.crossmul.harness.operation.compute.OperandSpec.Kind.MATRIX_FILE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.InputSpec;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.oracle.Horner;
import org.crossmul.harness.oracle.PlainField;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.polynomial.Polynomials;

/** A polynomial of n coefficients at n points. */
final class Polyeval implements Operation.Exact, Operation.Modular {
  private static final int VERIFIED_SIZE = 1500;
  private static final int TIMED_SIZE = 16_384;
  private static final int EXACT_SIZE = 400;

  /** A judge checks as many points as it can in this many steps of Horner's rule. */
  private static final double STEPS = 1e7;

  private static final InputSpec SHORT_NUMBERS = InputSpec.length(shape -> 100.0 * shape.n());

  @Override
  public Syntax syntax() {
    return Syntax.of(
        "polyeval",
        "a polynomial, highest power first, at each point",
        new OperandSpec("COEFFICIENTS", MATRIX_FILE),
        new OperandSpec("POINTS", MATRIX_FILE));
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix coefficients = job.doubles(0);
    Matrix points = job.doubles(1);
    requireVector(job, coefficients.rows(), coefficients.cols());
    double[] values = Polynomials.on(job.engine()).evaluate(coefficients.data(), points.data());
    return job.warnIfNotFinite(
        Matrix.wrap(values, 0, points.rows(), points.cols(), points.rowStride(), 1));
  }

  @Override
  public ComputeResult computeExactly(ComputeJob job, ExactAlgebra algebra) {
    List<Rational> coefficients = coefficients(job);
    RationalMatrix points = job.rationals(1);
    List<Rational> values = algebra.polyeval(coefficients, cells(points));
    int cols = points.cols();
    return job.result(RationalMatrix.of(points.rows(), cols, (i, j) -> values.get(i * cols + j)));
  }

  @Override
  public ComputeResult computeModulo(ComputeJob job, ModularAlgebra field) {
    long[] coefficients = coefficients(job).stream().mapToLong(field::residue).toArray();
    RationalMatrix points = job.rationals(1);
    long[] values =
        field.polyeval(coefficients, cells(points).stream().mapToLong(field::residue).toArray());
    Matrix shaped = Matrix.zeros(points.rows(), points.cols());
    Arrays.setAll(shaped.data(), at -> (double) values[at]);
    return ComputeResult.ofIntegers(shaped);
  }

  @Override
  public List<Variant> variants() {
    CheckSpec.Maker even = (on, random) -> inDoubles(on, random, false);
    CheckSpec.Maker uneven = (on, random) -> inDoubles(on, random, true);
    List<CheckSpec> checks =
        List.of(
            CheckSpec.of("well-scaled", "well-scaled input", VERIFIED_SIZE, even).wellScaled(),
            CheckSpec.of("badly-scaled", "badly scaled input", VERIFIED_SIZE, uneven)
                .badlyScaled());
    return List.of(
        new Reduction("polyeval", SHORT_NUMBERS, CheckSpec.timed(TIMED_SIZE, even), checks));
  }

  @Override
  public Variant exactVariant() {
    return new Reduction(
        "polyeval-exact",
        InputSpec.length(shape -> 8.0 * shape.n() * shape.n()),
        CheckSpec.timed(EXACT_SIZE, (on, random) -> exactly(on, random, 1)),
        List.of(
            CheckSpec.of(
                "fractions", "fractions", EXACT_SIZE / 4, (on, random) -> exactly(on, random, 7))));
  }

  @Override
  public Variant modularVariant() {
    return new Reduction(
        "polyeval-mod",
        SHORT_NUMBERS,
        CheckSpec.timed(TIMED_SIZE, (on, random) -> modulo(PlainField.TIMED, on, random)),
        List.of(
            modulo(2), modulo(67_108_859), modulo(ModularAlgebra.MAX_MODULUS).under(ENGINES_ONLY)));
  }

  private static List<Rational> coefficients(ComputeJob job) {
    RationalMatrix coefficients = job.rationals(0);
    requireVector(job, coefficients.rows(), coefficients.cols());
    return cells(coefficients);
  }

  private static void requireVector(ComputeJob job, int rows, int cols) {
    if (rows > 1 && cols > 1) {
      throw new UsageException(
          "%s: the coefficients must be one row or one column, highest power first, but are %sx%s"
              .formatted(job.nameOf(0), rows, cols));
    }
  }

  /** The entries, row by row. */
  private static List<Rational> cells(RationalMatrix a) {
    return IntStream.range(0, a.rows() * a.cols())
        .mapToObj(cell -> a.get(cell / a.cols(), cell % a.cols()))
        .toList();
  }

  private static CheckedCall<?> inDoubles(
      Implementation on, RandomInput random, boolean badlyScaled) {
    int n = random.n();
    double[] c = random.uniform(1, n).data();
    double[] x = random.uniform(1, n).data();
    if (badlyScaled) {
      Arrays.setAll(c, i -> Math.scalb(c[i], -40 * i / n));
    }
    Supplier<double[]> work =
        on instanceof Implementation.Textbook
            ? () -> Horner.evaluate(c, x)
            : () -> Polynomials.on(on.engine()).evaluate(c, x);
    // A normwise engine's error is relative to all coefficients, as if each point were 1.
    boolean normwise = on.isNormwise() && !badlyScaled;
    int side = (int) Math.ceil(Math.sqrt(n));
    double limit =
        normwise ? Math.max(on.residualLimit(side), on.residualLimit(n)) : Residual.THRESHOLD;
    return CheckedCall.calling(
        work,
        y ->
            new Outcome.Ratio(
                checked(n).mapToDouble(j -> ratio(c, x[j], y[j], normwise)).max().orElse(0),
                limit));
  }

  /** |y − p(x)| ÷ (n·ε·Σ|cᵢ||x|ⁱ), with p(x) by Horner's rule in doubled precision. */
  private static double ratio(double[] coefficients, double x, double y, boolean normwise) {
    double value = 0;
    double error = 0;
    double terms = 0;
    for (double c : coefficients) {
      double product = value * x;
      double sum = product + c;
      double part = sum - product;
      error = error * x + (Math.fma(value, x, -product) + (product - (sum - part)) + (c - part));
      value = sum;
      terms = terms * (normwise ? 1 : Math.abs(x)) + Math.abs(c);
    }
    return Math.abs(y - value - error) / (coefficients.length * ErrorModel.UNIT_ROUNDOFF * terms);
  }

  private static CheckSpec modulo(long prime) {
    return CheckSpec.of(
        "modulo-" + prime,
        "random residues modulo " + prime,
        VERIFIED_SIZE,
        (on, random) -> modulo(new PlainField(prime), on, random));
  }

  private static CheckedCall<?> modulo(PlainField field, Implementation on, RandomInput random) {
    long prime = field.prime();
    long[] c = random.generator().longs(random.n(), 0, prime).toArray();
    long[] x = random.generator().longs(random.n(), 0, prime).toArray();
    if (on instanceof Implementation.Textbook) {
      return CheckedCall.calling(() -> Horner.evaluate(c, x, prime), y -> compare(field, c, x, y));
    }
    ModularAlgebra algebra = ModularAlgebra.on(on.engine(), prime);
    return CheckedCall.calling(() -> algebra.polyeval(c, x), y -> compare(field, c, x, y));
  }

  private static CheckedCall<?> exactly(
      Implementation on, RandomInput random, int largestDenominator) {
    Supplier<Rational> number =
        () ->
            Rational.of(
                random.generator().nextInt(-1000, 1001),
                random.generator().nextInt(largestDenominator) + 1L);
    List<Rational> c = Stream.generate(number).limit(random.n()).toList();
    List<Rational> x = Stream.generate(number).limit(random.n()).toList();
    ExactAlgebra algebra = ExactAlgebra.on(on.engine());
    return CheckedCall.calling(
        () -> algebra.polyeval(c, x),
        y -> compare(PlainField.FOR_RATIONALS, residues(c), residues(x), residues(y)));
  }

  private static long[] residues(List<Rational> numbers) {
    return numbers.stream().mapToLong(PlainField.FOR_RATIONALS::residue).toArray();
  }

  private static Outcome compare(PlainField field, long[] c, long[] x, long[] y) {
    return checked(x.length)
        .filter(j -> field.evaluate(c, x[j]) != y[j])
        .mapToObj(
            j ->
                Outcome.same(
                    "value " + j + " modulo " + field.prime(), field.evaluate(c, x[j]), y[j]))
        .findFirst()
        .orElse(Outcome.right());
  }

  /** The points to check. An odd stride meets every lane of a vector kernel. */
  private static IntStream checked(int n) {
    int stride = (int) ((double) n * n / STEPS) | 1;
    return IntStream.iterate(n - 1, j -> j >= 0, j -> j - stride);
  }
}
