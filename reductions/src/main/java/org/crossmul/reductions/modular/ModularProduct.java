package org.crossmul.reductions.modular;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.recursion.RowBuffers;

/**
 * Products modulo a prime, on an engine that knows only doubles. The inner dimension is cut into
 * slices within the engine's exact limit, and sums are reduced once for each slice. Where the
 * slices would be thin, each residue is first split into two digits.
 */
final class ModularProduct {
  /** A pass over C takes about as long as this many more terms in each sum of a vector kernel. */
  private static final double PASS_COST = 64;

  private final MultiplicationEngine engine;
  private final ExactLimits limits;
  private final Modulus modulus;

  /** The base s = ⌈√p⌉ of the digits. Each digit, and the sum of two, is at most s + 1. */
  private final int base;

  ModularProduct(MultiplicationEngine engine, Modulus modulus) {
    this.engine = engine;
    this.limits = new ExactLimits(engine);
    this.modulus = modulus;
    this.base = (int) Math.ceil(Math.sqrt(modulus.prime()));
  }

  /** Returns the largest modulus that works where the engine's exact limit is {@code limit}. */
  static long largestModulus(long limit) {
    return limit < 1 ? 0 : Math.max(2 * limit + 1, (limit - 1) * (limit - 1));
  }

  /** C ← sign·A·B + beta·C, where beta is 0 or 1. */
  void multiply(int sign, Matrix a, Matrix b, int beta, Matrix c) {
    if (a.isEmpty() || b.isEmpty()) {
      c.scale(beta);
    } else if (digitsAreCheaper(a.rows(), a.cols(), b.cols())) {
      c.scale(beta);
      addByDigits(sign, a, b, c);
    } else {
      SliceAction addAndReduce =
          (left, right, first) -> {
            engine.multiply(sign, left, right, first ? beta : 1, c);
            modulus.reduce(c);
          };
      forEachSlice(a, b, modulus.half(), addAndReduce);
    }
  }

  private boolean digitsAreCheaper(int m, int k, int n) {
    double whole = limits.depth(m, k, n, modulus.half());
    if (whole == k) {
      return false;
    }
    double digits = limits.depth(m, k, n, base + 1L);
    // A depth of 0 makes a cost infinite. Each product of digits takes two passes.
    return 3 * (k + 2 * PASS_COST * Math.ceil(k / digits)) < k + PASS_COST * Math.ceil(k / whole);
  }

  /** Karatsuba: (s·A₁ + A₀)(s·B₁ + B₀) = (s² − s)·A₁B₁ + s·(A₁ + A₀)(B₁ + B₀) + (1 − s)·A₀B₀. */
  private void addByDigits(int sign, Matrix a, Matrix b, Matrix c) {
    double s = base;
    Matrix scratch = Matrix.zeros(c.rows(), c.cols());
    addScaled(sign * modulus.reduce(s * s - s), digits(a, 1, 0), digits(b, 1, 0), scratch, c);
    addScaled(sign * s, digits(a, 1, 1), digits(b, 1, 1), scratch, c);
    addScaled(sign * (1 - s), digits(a, 0, 1), digits(b, 0, 1), scratch, c);
  }

  /** Returns high·X₁ + low·X₀, where X = s·X₁ + X₀. */
  private Matrix digits(Matrix x, double high, double low) {
    Matrix digits = x.copy();
    double[] cells = digits.data();
    double s = base;
    double reciprocal = 1 / s;
    for (int at = 0; at < cells.length; at++) {
      double x1 = Math.rint(cells[at] * reciprocal);
      cells[at] = high * x1 + low * (cells[at] - s * x1);
    }
    return digits;
  }

  /** C ← weight·A·B + C. The weight is about s at most, so its product with a residue is exact. */
  private void addScaled(double weight, Matrix a, Matrix b, Matrix scratch, Matrix c) {
    double[] terms = new double[c.cols()];
    double[] sums = new double[c.cols()];
    SliceAction addWeighted =
        (left, right, first) -> {
          engine.multiply(1, left, right, 0, scratch);
          for (int i = 0; i < c.rows(); i++) {
            RowBuffers.read(scratch, i, terms);
            RowBuffers.read(c, i, sums);
            addScaled(weight, terms, sums);
            RowBuffers.write(sums, c, i);
          }
        };
    forEachSlice(a, b, base + 1L, addWeighted);
  }

  private void addScaled(double weight, double[] terms, double[] sums) {
    modulus.reduce(terms, 0, terms.length);
    for (int j = 0; j < sums.length; j++) {
      sums[j] += weight * terms[j];
    }
    modulus.reduce(sums, 0, sums.length);
  }

  private interface SliceAction {
    void multiply(Matrix left, Matrix right, boolean first);
  }

  /** The engine is asked about every slice, since less depth need not mean a higher limit. */
  private void forEachSlice(Matrix a, Matrix b, long magnitude, SliceAction action) {
    int m = a.rows();
    int k = a.cols();
    int n = b.cols();
    int depth = k;
    for (int done = 0; done < k; done += depth) {
      depth = limits.depth(m, Math.min(depth, k - done), n, magnitude);
      if (depth == 0) {
        String reason = "cannot multiply modulo %s: it is exact only for integers up to %s";
        throw ExactLimits.refusal(engine, reason.formatted(modulus.prime(), limits.limit(m, 1, n)));
      }
      action.multiply(a.block(0, done, m, depth), b.block(done, 0, depth, n), done == 0);
    }
  }
}
