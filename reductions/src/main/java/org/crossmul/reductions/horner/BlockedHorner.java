package org.crossmul.reductions.horner;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/**
 * The method of Borodin and Munro. Cut into rows of s ≈ √d coefficients, a polynomial is Σ
 * qᵢ(x)·(xˢ)ⁱ. One product of those rows with the powers 1, x, …, xˢ⁻¹ of all points gives every
 * qᵢ(x), and Horner's rule in xˢ finishes.
 */
public final class BlockedHorner {
  /** The lines of this many points stay in L1, and their powers in L2 up to a degree of 10⁴. */
  private static final int BATCH = 480;

  private final Pointwise arithmetic;
  private final Matrix rows;
  private final Matrix powers;
  private final Matrix rowValues;

  private BlockedHorner(Pointwise arithmetic, double[] coefficients, int batch) {
    int width = (int) Math.ceil(Math.sqrt(coefficients.length));
    int height = (coefficients.length + width - 1) / width;
    this.arithmetic = arithmetic;
    this.rows = Matrix.zeros(height, width);
    this.powers = Matrix.zeros(width, batch);
    this.rowValues = Matrix.zeros(height, batch);
    for (int degree = 0; degree < coefficients.length; degree++) {
      rows.data()[degree] = coefficients[coefficients.length - 1 - degree];
    }
  }

  /** Returns the value at each point. The coefficients start with the highest power. */
  public static double[] evaluate(Pointwise arithmetic, double[] coefficients, double[] points) {
    double[] values = new double[points.length];
    if (coefficients.length == 0 || points.length == 0) {
      return values;
    }
    int batches = (points.length - 1) / BATCH + 1;
    int batch = (points.length - 1) / batches + 1;
    BlockedHorner horner = new BlockedHorner(arithmetic, coefficients, batch);
    for (int from = 0; from < points.length; from += batch) {
      double[] found = horner.at(Arrays.copyOfRange(points, from, from + batch));
      System.arraycopy(found, 0, values, from, Math.min(batch, points.length - from));
    }
    return values;
  }

  private double[] at(double[] x) {
    int batch = x.length;
    double[] line = new double[batch];
    double[] power = new double[batch];
    Arrays.fill(power, 1);
    for (int j = 0; j < powers.rows(); j++) {
      System.arraycopy(power, 0, powers.data(), j * batch, batch);
      arithmetic.multiplyAdd(power, x, line);
    }
    arithmetic.multiply(rows, powers, rowValues);
    double[] values = new double[batch];
    for (int i = rows.rows() - 1; i >= 0; i--) {
      System.arraycopy(rowValues.data(), i * batch, line, 0, batch);
      arithmetic.multiplyAdd(values, power, line);
    }
    return values;
  }
}
