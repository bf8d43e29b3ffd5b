package org.crossmul.reductions.modular;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.horner.Pointwise;
import org.crossmul.reductions.recursion.DoubleArithmetic;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.NumberSystem;
import org.crossmul.reductions.recursion.Triangular;

/** The integers modulo a prime, on one engine. The pivot is the first entry that is not zero. */
public final class PrimeField implements NumberSystem, Pointwise {
  private static final int PROBE_SIZE = 9;

  private final MultiplicationEngine engine;
  private final Modulus modulus;
  private final ModularProduct product;
  private final DoubleArithmetic unreduced;

  /** Takes any prime that is an {@code int}, and refuses an approximate engine. */
  public PrimeField(MultiplicationEngine engine, int prime) {
    this.engine = engine;
    this.modulus = new Modulus(prime);
    this.product = new ModularProduct(engine, modulus);
    this.unreduced = new DoubleArithmetic(engine);
  }

  /** Returns the arithmetic of single residues. */
  public Modulus modulus() {
    return modulus;
  }

  /**
   * Tries one small product. It refuses an engine whose declared exact limit is too small, and one
   * that clearly misses that limit, as when it computes in floats.
   */
  public void probeEngine() {
    Matrix a = randomResidues(PROBE_SIZE, PROBE_SIZE);
    Matrix c = a.copy();
    accumulate(-1, a, a.transpose(), c);
    for (int i = 0; i < PROBE_SIZE; i++) {
      for (int j = 0; j < PROBE_SIZE; j++) {
        double difference = a.get(i, j) - c.get(i, j);
        for (int k = 0; k < PROBE_SIZE; k++) {
          difference = modulus.multiplyAdd(-a.get(i, k), a.get(j, k), difference);
        }
        if (difference != 0 || !Double.isFinite(c.get(i, j))) {
          throw ExactLimits.refusal(engine, "gave a wrong product within its declared limit");
        }
      }
    }
  }

  /** Returns random residues, the same ones at every call. */
  Matrix randomResidues(int rows, int cols) {
    SplittableRandom random = new SplittableRandom(1);
    Matrix a = Matrix.zeros(rows, cols);
    Arrays.setAll(a.data(), at -> modulus.residue(random.nextLong()));
    return a;
  }

  /** Returns A·B. */
  public Matrix multiply(Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    multiply(a, b, c);
    return c;
  }

  @Override
  public void multiply(Matrix a, Matrix b, Matrix c) {
    product.multiply(1, a, b, 0, c);
  }

  /** Returns the LUP factors of a copy of A. */
  public LupFactors factor(Matrix a) {
    return factorInPlace(a.copy());
  }

  /** Returns the LUP factors, which take over the cells of A. */
  public LupFactors factorInPlace(Matrix a) {
    return LupFactors.overwriting(a, new Triangular(this));
  }

  /** Returns the largest non-singular minor that the pivots select. */
  public static Minor minor(LupFactors factors) {
    return new Minor(
        Arrays.stream(factors.pivotRows()).boxed().toList(),
        Arrays.stream(factors.pivotColumns()).boxed().toList());
  }

  /** Returns the determinant of a square matrix from its factors. */
  public double determinant(LupFactors factors) {
    if (factors.rank() < factors.rows()) {
      return 0;
    }
    return Arrays.stream(factors.pivots()).reduce(factors.isOdd() ? -1 : 1, modulus::multiply);
  }

  @Override
  public void accumulate(int sign, Matrix a, Matrix b, Matrix c) {
    product.multiply(sign, a, b, 1, c);
  }

  /** A product of residues ends in a pass that reduces it, which a shallower one does not repay. */
  @Override
  public int baseSize() {
    return 16;
  }

  @Override
  public int pivot(double[] line, int from, int to) {
    for (int j = from; j < to; j++) {
      if (line[j] != 0) {
        return j;
      }
    }
    return -1;
  }

  @Override
  public void subtractCombination(
      double[] target, double[] weights, double[][] lines, int first, int end, int from, int to) {
    int p = first;
    while (p < end) {
      int terms = Math.min(modulus.lazyTerms(), end - p);
      if (terms > 0) {
        unreduced.subtractCombination(target, weights, lines, p, p + terms, from, to);
        modulus.reduce(target, from, to);
        p += terms;
      } else {
        for (int j = from; j < to; j++) {
          target[j] = modulus.multiplyAdd(-weights[p], lines[p][j], target[j]);
        }
        p++;
      }
    }
  }

  /** A ← factor·A, for a matrix that has its array to itself. */
  public void scale(Matrix a, double factor) {
    scale(a.data(), factor, 0, a.data().length);
  }

  @Override
  public void scale(double[] line, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      line[j] = modulus.multiply(line[j], factor);
    }
  }

  @Override
  public void divide(double[] line, double divisor, int from, int to) {
    scale(line, modulus.inverse(divisor), from, to);
  }

  @Override
  public void multiplyAdd(double[] y, double[] x, double[] addend) {
    for (int j = 0; j < y.length; j++) {
      y[j] = modulus.multiplyAdd(y[j], x[j], addend[j]);
    }
  }
}
