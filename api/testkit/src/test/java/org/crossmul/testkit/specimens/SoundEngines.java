package org.crossmul.testkit.specimens;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crossmul.api.DenseEngine;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;

/** Engines that keep the contract, each in another way. */
public final class SoundEngines {
  private SoundEngines() {}

  public static Map<String, Supplier<MultiplicationEngine>> all() {
    Map<String, Body> bodies = new LinkedHashMap<>();
    bodies.put("backwards, with FMA", g -> g.multiply((i, j) -> backwards(g, i, j)));
    bodies.put("pairwise", g -> g.multiply((i, j) -> pairwise(g, i, j, 0, g.k())));
    bodies.put("Kahan's summation", g -> g.multiply((i, j) -> kahan(g, i, j)));
    bodies.put("alpha in A, term by term into C", SoundEngines::termByTerm);
    bodies.put("alpha in B, in k-panels of 7", SoundEngines::inPanels);
    bodies.put("checks its operands, and gives -0.0 for 0", SoundEngines::negated);

    Map<String, Supplier<MultiplicationEngine>> engines = new LinkedHashMap<>();
    bodies.forEach((name, body) -> engines.put(name, body::engine));
    engines.put("dense arrays", Dense::new);
    engines.put("rows shared among threads", () -> new Threaded(SoundEngines::inParallel, 2));
    engines.put("Strassen's", () -> new Strassen(3, 3, 1).declaring(ErrorModel.normwise()));
    engines.put("single precision on moderate values, declared approximate", SoundEngines::floats);
    engines.put("off by an ulp, with no exact integers", SoundEngines::neverExact);
    return engines;
  }

  private static double term(Gemm g, int i, int p, int j) {
    return g.a().get(i, p) * g.b().get(p, j);
  }

  private static double backwards(Gemm g, int i, int j) {
    double sum = 0;
    for (int p = g.k() - 1; p >= 0; p--) {
      sum = Math.fma(g.a().get(i, p), g.b().get(p, j), sum);
    }
    return sum;
  }

  private static double pairwise(Gemm g, int i, int j, int from, int to) {
    if (to - from <= 2) {
      return term(g, i, from, j) + (to - from == 2 ? term(g, i, from + 1, j) : 0);
    }
    int middle = (from + to) >>> 1;
    return pairwise(g, i, j, from, middle) + pairwise(g, i, j, middle, to);
  }

  private static double kahan(Gemm g, int i, int j) {
    double sum = 0;
    double lost = 0;
    for (int p = 0; p < g.k(); p++) {
      double term = term(g, i, p, j) - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return sum;
  }

  private static void termByTerm(Gemm g) {
    g.c().scale(g.beta());
    for (int i = 0; g.alpha() != 0 && i < g.m(); i++) {
      for (int p = 0; p < g.k(); p++) {
        double factor = g.alpha() * g.a().get(i, p);
        for (int j = 0; j < g.n(); j++) {
          g.c().set(i, j, g.c().get(i, j) + factor * g.b().get(p, j));
        }
      }
    }
  }

  private static void inPanels(Gemm g) {
    g.c().scale(g.beta());
    Gemm folded = g.withB(Gemm.mapped(g.b(), x -> x * g.alpha())).withAlpha(1).withBeta(1);
    for (int p = 0; g.hasProduct() && p < g.k(); p += 7) {
      folded.panel(p, Math.min(g.k(), p + 7)).multiply();
    }
  }

  private static void negated(Gemm g) {
    Operands.check(g.a(), g.b(), g.c());
    g.withAlpha(-g.alpha()).withBeta(-g.beta()).multiply();
    g.c().scale(-1);
  }

  private static Body inParallel(int threads) {
    return g ->
        (g.terms() > 50_000 ? IntStream.range(0, threads).parallel() : IntStream.range(0, threads))
            .forEach(t -> g.rows(g.m() * t / threads, g.m() * (t + 1) / threads).multiply());
  }

  private static MultiplicationEngine floats() {
    Body body =
        g ->
            g.withA(Gemm.mapped(g.a(), x -> Math.abs(Math.getExponent(x)) < 99 ? (float) x : x))
                .multiply();
    return body.declaring(ErrorModel.approximate("2^30*k", (m, k, n) -> 0x1p30 * k));
  }

  private static MultiplicationEngine neverExact() {
    Body body = Body.when(g -> true, g -> g.withAlpha(Math.nextUp(g.alpha())).multiply());
    return new Body.Specimen(body, ErrorModel.normwise("k(k+4)", (m, k, n) -> k * (k + 4.0))) {
      @Override
      public long exactIntegerLimit(int m, int k, int n) {
        return 0;
      }
    };
  }

  private static final class Dense extends DenseEngine {
    @Override
    public String id() {
      return "dense";
    }

    @Override
    protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
      for (int i = 0; i < m; i++) {
        for (int p = 0; p < k; p++) {
          for (int j = 0; j < n; j++) {
            c[i * n + j] += a[i * k + p] * b[p * n + j];
          }
        }
      }
    }
  }
}
