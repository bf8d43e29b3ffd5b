package org.crossmul.harness.oracle;

import java.util.Arrays;
import org.crossmul.harness.plugins.TextbookMethod;

/** Horner's rule on many points at once, so that the compiler can use vector instructions. */
public final class Horner extends TextbookMethod {
  /** This many points and their values stay in L1. */
  private static final int BATCH = 1024;

  public Horner() {
    super(
        "horner",
        "Horner's rule, on many points at once and one thread",
        "polyeval",
        "polyeval-mod");
  }

  /** Takes one coefficient into the values y at the points x. */
  private interface Step {
    void take(double[] y, double[] x, double coefficient);
  }

  public static double[] evaluate(double[] coefficients, double[] points) {
    return inBatches(coefficients, points, Horner::step);
  }

  /** Works in doubles, which hold the product of two residues of a prime below 2²⁶. */
  public static long[] evaluate(long[] coefficients, long[] points, long prime) {
    double[] values =
        inBatches(
            Arrays.stream(coefficients).asDoubleStream().toArray(),
            Arrays.stream(points).asDoubleStream().toArray(),
            (y, x, coefficient) -> step(y, x, coefficient, (double) prime));
    return Arrays.stream(values).mapToLong(y -> Math.floorMod((long) y, prime)).toArray();
  }

  private static double[] inBatches(double[] coefficients, double[] points, Step step) {
    double[] values = new double[points.length];
    for (int from = 0; from < points.length; from += BATCH) {
      double[] x = Arrays.copyOfRange(points, from, Math.min(points.length, from + BATCH));
      double[] y = new double[x.length];
      for (double coefficient : coefficients) {
        step.take(y, x, coefficient);
      }
      System.arraycopy(y, 0, values, from, y.length);
    }
    return values;
  }

  private static void step(double[] y, double[] x, double coefficient) {
    for (int j = 0; j < y.length; j++) {
      y[j] = y[j] * x[j] + coefficient;
    }
  }

  private static void step(double[] y, double[] x, double coefficient, double prime) {
    double reciprocal = 1 / prime;
    for (int j = 0; j < y.length; j++) {
      double value = y[j] * x[j] + coefficient;
      y[j] = value - prime * Math.rint(value * reciprocal);
    }
  }
}
