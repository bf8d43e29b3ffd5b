package org.crossmul.harness.operations.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.ErrorModel;
import org.crossmul.harness.operations.derived.CheckSpec;
import org.crossmul.harness.operations.derived.CheckedCall;
import org.crossmul.harness.operations.derived.InputSpec;
import org.crossmul.harness.operations.derived.Outcome;
import org.crossmul.harness.operations.derived.RandomInput;
import org.crossmul.harness.operations.derived.Reduction;
import org.crossmul.harness.operations.derived.Severity;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.harness.operations.exact.PlainField;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.polynomial.Polynomials;

/** The table of operations that evaluate n coefficients at n points. */
public final class PolynomialOperations {
  private static final int VERIFIED_SIZE = 1500;
  private static final int TIMED_SIZE = 16_384;
  private static final int EXACT_SIZE = 400;

  /** A judge checks as many points as it can in this many steps of Horner's rule. */
  private static final double STEPS = 1e7;

  private static final InputSpec SHORT_NUMBERS = InputSpec.length(shape -> 100.0 * shape.n());

  private PolynomialOperations() {}

  public static List<Reduction> all() {
    CheckSpec.Maker even = (subject, draw) -> inDoubles(subject, draw, false);
    CheckSpec.Maker graded = (subject, draw) -> inDoubles(subject, draw, true);
    return List.of(
        new Reduction(
            "polyeval",
            SHORT_NUMBERS,
            CheckSpec.timed(TIMED_SIZE, even),
            List.of(
                CheckSpec.of("well-scaled", "well-scaled input", VERIFIED_SIZE, even).wellScaled(),
                CheckSpec.of("badly-scaled", "badly scaled input", VERIFIED_SIZE, graded)
                    .badlyScaled())),
        new Reduction(
            "polyeval-mod",
            SHORT_NUMBERS,
            CheckSpec.timed(TIMED_SIZE, (subject, draw) -> modulo(PlainField.TIMED, subject, draw)),
            List.of(
                modulo(2),
                modulo(67_108_859),
                modulo(ModularAlgebra.MAX_MODULUS).under(Severity.Rule.ENGINES_ONLY))),
        new Reduction(
            "polyeval-exact",
            InputSpec.length(shape -> 8.0 * shape.n() * shape.n()),
            CheckSpec.timed(EXACT_SIZE, (subject, draw) -> exactly(subject, draw, 1)),
            List.of(
                CheckSpec.of(
                    "fractions",
                    "fractions",
                    EXACT_SIZE / 4,
                    (subject, draw) -> exactly(subject, draw, 7)))));
  }

  private static CheckedCall<?> inDoubles(Subject subject, RandomInput draw, boolean graded) {
    int n = draw.n();
    double[] c = draw.uniform(1, n).data();
    double[] x = draw.uniform(1, n).data();
    if (graded) {
      Arrays.setAll(c, i -> Math.scalb(c[i], -40 * i / n));
    }
    Supplier<double[]> work =
        subject.isLibrary()
            ? () -> Horner.evaluate(c, x)
            : () -> Polynomials.on(subject.engine()).evaluate(c, x);
    // A normwise engine's error is relative to all coefficients, as if each point were 1.
    boolean normwise = subject.isNormwise() && !graded;
    int side = (int) Math.ceil(Math.sqrt(n));
    double limit = normwise ? Math.max(subject.limit(side), subject.limit(n)) : Residual.THRESHOLD;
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
        (subject, draw) -> modulo(new PlainField(prime), subject, draw));
  }

  private static CheckedCall<?> modulo(PlainField field, Subject subject, RandomInput draw) {
    long prime = field.prime();
    long[] c = draw.random().longs(draw.n(), 0, prime).toArray();
    long[] x = draw.random().longs(draw.n(), 0, prime).toArray();
    if (subject.isLibrary()) {
      return CheckedCall.calling(() -> Horner.evaluate(c, x, prime), y -> compare(field, c, x, y));
    }
    ModularAlgebra algebra = ModularAlgebra.on(subject.engine(), prime);
    return CheckedCall.calling(() -> algebra.polyeval(c, x), y -> compare(field, c, x, y));
  }

  private static CheckedCall<?> exactly(Subject subject, RandomInput draw, int largestDenominator) {
    SplittableRandom random = draw.random();
    Supplier<Rational> number =
        () -> Rational.of(random.nextInt(-1000, 1001), random.nextInt(largestDenominator) + 1L);
    List<Rational> c = Stream.generate(number).limit(draw.n()).toList();
    List<Rational> x = Stream.generate(number).limit(draw.n()).toList();
    ExactAlgebra algebra = ExactAlgebra.on(subject.engine());
    return CheckedCall.calling(
        () -> algebra.polyeval(c, x),
        y -> compare(PlainField.WITNESS, residues(c), residues(x), residues(y)));
  }

  private static long[] residues(List<Rational> numbers) {
    return numbers.stream().mapToLong(PlainField.WITNESS::residue).toArray();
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
