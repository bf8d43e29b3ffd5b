package org.crossmul.testkit.specimens;

import static org.crossmul.testkit.Diagnosis.NAN_HIDDEN;
import static org.crossmul.testkit.Diagnosis.NORMWISE_ONLY;
import static org.crossmul.testkit.Diagnosis.NOT_ONLY_SCALED;
import static org.crossmul.testkit.Diagnosis.PRECISION_LOST;
import static org.crossmul.testkit.Diagnosis.READS_C;
import static org.crossmul.testkit.Diagnosis.SCALARS;
import static org.crossmul.testkit.Diagnosis.SPECIAL_VALUES;
import static org.crossmul.testkit.Diagnosis.WRONG_RESULT;
import static org.crossmul.testkit.specimens.Body.when;
import static org.crossmul.testkit.specimens.Fault.Kind.BETA_ZERO_READS_C;
import static org.crossmul.testkit.specimens.Fault.Kind.FAST_ALGORITHM;
import static org.crossmul.testkit.specimens.Fault.Kind.NO_PRODUCT;
import static org.crossmul.testkit.specimens.Fault.Kind.PRECISION;
import static org.crossmul.testkit.specimens.Fault.Kind.SCALAR_MISAPPLIED;
import static org.crossmul.testkit.specimens.Fault.Kind.SHORTCUT_FOR_A_PATTERN;
import static org.crossmul.testkit.specimens.Fault.Kind.SKIPPED_ZEROS;
import static org.crossmul.testkit.specimens.Gemm.isTransposed;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.ErrorModel;
import org.crossmul.testkit.Diagnosis;

/** Faults that hide at some scalars or values. */
public final class ValueFaults {
  private ValueFaults() {}

  public static List<Fault> withScalars() {
    return List.of(
        BETA_ZERO_READS_C.of(
            "the corner of a partial 6x16 tile is multiplied by beta",
            "tile-edges",
            READS_C,
            when(g -> g.m() % 6 == 5 && g.n() % 16 == 9, ValueFaults::multiplyCornerByBeta)),
        BETA_ZERO_READS_C.of(
            "a large product multiplies C by beta",
            "large",
            READS_C,
            when(g -> g.terms() > 1 << 21, ValueFaults::multiplyCornerByBeta)),
        BETA_ZERO_READS_C.of(
            "beta = -0.0 is not taken for zero",
            "zero-scalars",
            READS_C,
            when(g -> Double.compare(g.beta(), 0) < 0, ValueFaults::multiplyCornerByBeta)),
        SCALAR_MISAPPLIED.of(
            "beta is applied to each k-panel of 512",
            "scalars",
            SCALARS,
            when(g -> g.k() > 512 && g.beta() != 0, g -> inPanels(g, 512, g.alpha(), g.beta()))),
        SCALAR_MISAPPLIED.of(
            "alpha is applied to the first k-panel of 16384 alone",
            "long-dimension",
            SCALARS,
            when(g -> g.k() > 16_384, g -> inPanels(g, 16_384, 1, 1))),
        SCALAR_MISAPPLIED.of(
            "alpha loses half its bits",
            "scalars",
            SCALARS,
            when(g -> Math.abs(g.alpha()) < 9, g -> g.withAlpha(g.halved(g.alpha())).multiply())),
        SCALAR_MISAPPLIED.of(
            "a tiny beta is taken for zero",
            "scalars",
            SCALARS,
            when(g -> Math.abs(g.beta()) < 1e-15, g -> g.withBeta(0).multiply())),
        NO_PRODUCT.of(
            "k = 0 leaves C unscaled",
            "zero-scalars",
            NOT_ONLY_SCALED,
            g -> g.withBeta(g.k() == 0 && g.beta() != 0 ? 1 : g.beta()).multiply()),
        NO_PRODUCT.of(
            "k = 0 leaves a large C uncleared",
            "zero-scalars",
            NOT_ONLY_SCALED,
            g -> g.withBeta(g.k() == 0 && g.m() > 500 && g.n() > 500 ? 1 : g.beta()).multiply()),
        NO_PRODUCT.of(
            "alpha = 0 still multiplies by A",
            "zero-scalars",
            NOT_ONLY_SCALED,
            g -> g.withA(g.a().mapped(x -> x * g.alpha())).withAlpha(1).multiply()));
  }

  public static List<Fault> withValues() {
    return List.of(
        PRECISION.of(
            "an accumulator of half the bits for k past 1000",
            "precision",
            PRECISION_LOST,
            when(g -> g.k() > 1000, g -> sumIn(g, g.type().precision() / 2))),
        PRECISION.of(
            "a transposed B of 64 columns or more is packed in half the bits",
            "tile-edges",
            PRECISION_LOST,
            when(
                g -> g.n() >= 64 && isTransposed(g.b()),
                g -> g.withB(g.b().mapped(g::halved)).multiply())),
        PRECISION.of(
            "entries in the lowest sixth of the range are dropped",
            "precision",
            PRECISION_LOST,
            g ->
                g.withA(
                        g.a()
                            .mapped(
                                x -> Math.getExponent(x) < g.type().minExponent() * 2 / 3 ? 0 : x))
                    .multiply()),
        PRECISION.of(
            "subnormal entries are flushed",
            "precision",
            Diagnosis.SUBNORMALS_FLUSHED,
            g -> g.withB(g.b().mapped(g::flushed)).multiply()),
        PRECISION.of(
            "subnormal results are flushed",
            "precision",
            Diagnosis.SUBNORMALS_FLUSHED,
            g -> {
              g.multiply();
              g.c().copyFrom(g.c().mapped(g::flushed));
            }),
        PRECISION.of(
            "the last eight bits of A are lost",
            "precision",
            PRECISION_LOST,
            g ->
                g.withA(g.a().mapped(x -> Gemm.truncated(x, g.type().precision() - 8))).multiply()),
        SKIPPED_ZEROS.of("zeros of A are skipped", "nan", NAN_HIDDEN, ValueFaults::skipZerosOfA),
        SKIPPED_ZEROS.of(
            "zeros of B are skipped in wide products",
            "nan",
            NAN_HIDDEN,
            when(
                g -> g.n() > 32,
                g ->
                    skipZerosOfA(
                        new Gemm(
                            g.alpha(),
                            g.b().transpose(),
                            g.a().transpose(),
                            g.beta(),
                            g.c().transpose())))),
        SHORTCUT_FOR_A_PATTERN.of(
            "a zero A leaves C unscaled",
            "special-values",
            SPECIAL_VALUES,
            when(
                g ->
                    Arrays.stream(g.a().toArray())
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(x -> x == 0),
                g -> {})),
        SHORTCUT_FOR_A_PATTERN.of(
            "ones on its diagonal make B the identity",
            "special-values",
            SPECIAL_VALUES,
            when(
                g -> g.k() == g.n() && g.n() > 4 && hasUnitDiagonal(g.b()),
                g -> g.withB(g.b().with((i, j) -> i == j ? 1 : 0)).multiply())),
        FAST_ALGORITHM.of(
            "Strassen's algorithm, undeclared", "precision", NORMWISE_ONLY, new Strassen(4, 2, 1)),
        FAST_ALGORITHM.of(
            "Strassen's algorithm past 256, undeclared",
            "large",
            NORMWISE_ONLY,
            new Strassen(256, 1, 1)),
        FAST_ALGORITHM.of(
            "Strassen's with a wrong sign", "tile-edges", WRONG_RESULT, new Strassen(32, 1, -1)),
        new Fault(
            FAST_ALGORITHM,
            "Strassen's with a wrong sign, declared normwise",
            "tile-edges",
            WRONG_RESULT,
            new Strassen(32, 1, -1).declaring(ErrorModel.normwise())::in));
  }

  /** Rounds each partial sum to {@code bits} bits. */
  public static void sumIn(Gemm g, int bits) {
    g.multiply(
        (i, j) -> {
          double sum = 0;
          for (int p = 0; p < g.k(); p++) {
            sum = Gemm.rounded(sum + g.a().get(i, p) * g.b().get(p, j), bits);
          }
          return sum;
        });
  }

  /** Omits each term whose entry of A is zero. */
  public static void skipZerosOfA(Gemm g) {
    g.multiply(
        (i, j) -> {
          double sum = 0;
          for (int p = 0; p < g.k(); p++) {
            sum += g.a().get(i, p) == 0 ? 0 : g.a().get(i, p) * g.b().get(p, j);
          }
          return sum;
        });
  }

  private static void multiplyCornerByBeta(Gemm g) {
    double old = g.c().get(g.m() - 1, g.n() - 1);
    g.multiply();
    if (g.beta() == 0) {
      g.c().set(g.m() - 1, g.n() - 1, g.c().get(g.m() - 1, g.n() - 1) + g.beta() * old);
    }
  }

  private static void inPanels(Gemm g, int depth, double laterAlpha, double laterBeta) {
    g.panel(0, depth).multiply();
    g.panel(depth, g.k()).withAlpha(laterAlpha).withBeta(laterBeta).multiply();
  }

  private static boolean hasUnitDiagonal(View x) {
    for (int i = 0; i < x.rows(); i++) {
      if (x.get(i, i) != 1) {
        return false;
      }
    }
    return true;
  }
}
