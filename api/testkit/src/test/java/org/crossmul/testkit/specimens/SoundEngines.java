package org.crossmul.testkit.specimens;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.DenseEngine;
import org.crossmul.api.DenseFloatEngine;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.InputPrecision;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.api.Operands;
import org.crossmul.api.StridedMatrix;

/** Engines that keep the contract, each in another way. */
public final class SoundEngines {
  private SoundEngines() {}

  public static Map<String, Function<NumberType, AnyEngine>> all() {
    Map<String, Body> bodies = new LinkedHashMap<>();
    bodies.put("backwards, with FMA", g -> g.multiply((i, j) -> backwards(g, i, j)));
    bodies.put("pairwise", g -> g.multiply((i, j) -> pairwise(g, i, j, 0, g.k())));
    bodies.put("Kahan's summation", g -> g.multiply((i, j) -> kahan(g, i, j)));
    bodies.put("alpha in A, term by term into C", SoundEngines::termByTerm);
    bodies.put("alpha in B, in k-panels of 7", SoundEngines::inPanels);
    bodies.put("checks its operands, and gives -0.0 for 0", SoundEngines::negated);

    Map<String, Function<NumberType, AnyEngine>> engines = new LinkedHashMap<>();
    bodies.forEach((name, body) -> engines.put(name, body::engine));
    engines.put(
        "dense arrays", type -> type == NumberType.FLOAT64 ? new Dense() : new DenseFloats());
    engines.put(
        "rows shared among threads", type -> new Threaded(SoundEngines::inParallel, 2).in(type));
    engines.put("Strassen's", new Strassen(3, 3, 1).declaring(ErrorModel.normwise())::in);
    engines.put("half the bits of A, declared approximate", SoundEngines::approximate);
    engines.put(
        "alpha in A, then truncated to bfloat16, declared",
        declaring(
            InputPrecision.BFLOAT16,
            g ->
                g.withA(g.a().mapped(x -> x * g.alpha()))
                    .withAlpha(Math.abs(Math.signum(g.alpha())))
                    .withInputs(x -> Gemm.truncated(x, 8))
                    .multiply()));
    engines.put("off by an ulp, with no exact integers", SoundEngines::neverExact);
    return engines;
  }

  private static Function<NumberType, AnyEngine> declaring(InputPrecision format, Body body) {
    return body.declaring(ErrorModel.componentwise().withInputsRoundedTo(format))::in;
  }

  private static double term(Gemm g, int i, int p, int j) {
    return g.round(g.a().get(i, p) * g.b().get(p, j));
  }

  private static double backwards(Gemm g, int i, int j) {
    double sum = 0;
    for (int p = g.k() - 1; p >= 0; p--) {
      sum = g.round(Math.fma(g.a().get(i, p), g.b().get(p, j), sum));
    }
    return sum;
  }

  private static double pairwise(Gemm g, int i, int j, int from, int to) {
    if (to - from <= 2) {
      return g.round(term(g, i, from, j) + (to - from == 2 ? term(g, i, from + 1, j) : 0));
    }
    int middle = (from + to) >>> 1;
    return g.round(pairwise(g, i, j, from, middle) + pairwise(g, i, j, middle, to));
  }

  private static double kahan(Gemm g, int i, int j) {
    double sum = 0;
    double lost = 0;
    for (int p = 0; p < g.k(); p++) {
      double term = g.round(term(g, i, p, j) - lost);
      double next = g.round(sum + term);
      lost = g.round(g.round(next - sum) - term);
      sum = next;
    }
    return sum;
  }

  private static void termByTerm(Gemm g) {
    g.c().scale(g.beta());
    for (int i = 0; g.alpha() != 0 && i < g.m(); i++) {
      for (int p = 0; p < g.k(); p++) {
        double factor = g.round(g.alpha() * g.a().get(i, p));
        for (int j = 0; j < g.n(); j++) {
          g.c().set(i, j, g.c().get(i, j) + g.round(factor * g.b().get(p, j)));
        }
      }
    }
  }

  private static void inPanels(Gemm g) {
    g.c().scale(g.beta());
    Gemm folded = g.withB(g.b().mapped(x -> x * g.alpha())).withAlpha(1).withBeta(1);
    for (int p = 0; g.hasProduct() && p < g.k(); p += 7) {
      folded.panel(p, Math.min(g.k(), p + 7)).multiply();
    }
  }

  private static void negated(Gemm g) {
    if (g.c().matrix() instanceof Matrix c) {
      Operands.check((Matrix) g.a().matrix(), (Matrix) g.b().matrix(), c);
    } else {
      Operands.check(
          (FloatMatrix) g.a().matrix(), (FloatMatrix) g.b().matrix(), (FloatMatrix) g.c().matrix());
    }
    g.withAlpha(-g.alpha()).withBeta(-g.beta()).multiply();
    g.c().scale(-1);
  }

  private static Body inParallel(int threads) {
    return g ->
        (g.terms() > 50_000 ? IntStream.range(0, threads).parallel() : IntStream.range(0, threads))
            .forEach(t -> g.rows(g.m() * t / threads, g.m() * (t + 1) / threads).multiply());
  }

  private static AnyEngine approximate(NumberType type) {
    Body body = g -> g.withA(g.a().mapped(g::halved)).multiply();
    double perTerm = 4 * Math.sqrt(1 / type.unitRoundoff());
    return body.declaring(ErrorModel.approximate("4k/sqrt(u)", (m, k, n) -> perTerm * k)).in(type);
  }

  private static AnyEngine neverExact(NumberType type) {
    double up = 1 + 2 * type.unitRoundoff();
    Body body = Body.when(g -> true, g -> g.withAlpha(g.alpha() * up).multiply());
    return new Body.Specimen(body, ErrorModel.normwise("k(k+4)", (m, k, n) -> k * (k + 4.0))) {
      @Override
      protected long exactLimit(NumberType of, int m, int k, int n) {
        return 0;
      }
    }.in(type);
  }

  private static final class Dense extends DenseEngine {
    @Override
    public String id() {
      return "dense";
    }

    @Override
    protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
      dense(
          Matrix.wrap(a, 0, m, k, k, 1),
          Matrix.wrap(b, 0, k, n, n, 1),
          Matrix.wrap(c, 0, m, n, n, 1));
    }
  }

  private static final class DenseFloats extends DenseFloatEngine {
    @Override
    public String id() {
      return "dense";
    }

    @Override
    protected void multiplyDense(int m, int k, int n, float[] a, float[] b, float[] c) {
      dense(
          FloatMatrix.wrap(a, 0, m, k, k, 1),
          FloatMatrix.wrap(b, 0, k, n, n, 1),
          FloatMatrix.wrap(c, 0, m, n, n, 1));
    }
  }

  private static void dense(StridedMatrix a, StridedMatrix b, StridedMatrix c) {
    new Gemm(1, new View(a), new View(b), 1, new View(c)).multiply();
  }
}
