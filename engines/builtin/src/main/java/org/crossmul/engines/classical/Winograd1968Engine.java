package org.crossmul.engines.classical;

import java.util.List;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.engines.scaling.MaxNorms;
import org.crossmul.engines.scaling.ScalingOption;

/**
 * Winograd's inner product of 1968, which trades half of the multiplications for additions:
 *
 * <pre>x·y = Σ (x₂ₚ + y₂ₚ₊₁)(x₂ₚ₊₁ + y₂ₚ) − Σ x₂ₚ·x₂ₚ₊₁ − Σ y₂ₚ·y₂ₚ₊₁</pre>
 *
 * <p>The last two sums are computed once for each row of A and each column of B. The error grows
 * with (‖A‖ + ‖B‖)², so both operands are first scaled by a power of two to a norm in [1, 2), where
 * that square is at most 4.5·‖A‖‖B‖.
 */
public final class Winograd1968Engine implements MultiplicationEngine {
  /** Higham's k(k/2 + 4), with one more k for the roundings of alpha and beta. */
  private static final ErrorModel ERROR_MODEL =
      ErrorModel.normwise("4.5*k*(k/2+5)", (m, k, n) -> 4.5 * Math.max(1, k) * (k / 2.0 + 5));

  /** For {@link java.util.ServiceLoader}. */
  public Winograd1968Engine() {}

  @Override
  public String id() {
    return "winograd-1968";
  }

  @Override
  public String description() {
    return "Winograd's inner products, with half the multiplications";
  }

  @Override
  public List<EngineOption> options() {
    return List.of(ScalingOption.OPTION);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return ScalingOption.ifAsked(settings, Winograd1968Engine::new);
  }

  @Override
  public ErrorModel errorModel() {
    return ERROR_MODEL;
  }

  /**
   * In units of the smaller of the operands' last places, one operand stays within h and the other
   * within 2h. The first sum is then within (k/2)·9h² and the other two within (k/2)·5h², and C
   * adds h.
   */
  @Override
  public long exactIntegerLimit(int m, int k, int n) {
    return (long) Math.sqrt(0x1p53 / (8.0 * Math.max(1, k)));
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    PairedRows x = new PairedRows(a);
    PairedRows y = new PairedRows(b.transpose());
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        NaiveEngine.update(c, i, j, alpha * x.dot(i, y, j), beta);
      }
    }
  }

  /** The rows of a matrix divided by 2^exponent, each with its Σ x₂ₚ·x₂ₚ₊₁. */
  private static final class PairedRows {
    private final int length;
    private final int exponent;
    private final double[] cells;
    private final double[] pairSums;

    PairedRows(Matrix matrix) {
      length = matrix.cols();
      Matrix copy = matrix.copy();
      cells = copy.data();
      exponent = MaxNorms.exponent(MaxNorms.largestFinite(copy));
      for (int i = 0; i < cells.length; i++) {
        cells[i] = Math.scalb(cells[i], -exponent);
      }
      pairSums = new double[matrix.rows()];
      for (int i = 0; i < pairSums.length; i++) {
        for (int p = 0; p < length - 1; p += 2) {
          pairSums[i] += cells[i * length + p] * cells[i * length + p + 1];
        }
      }
    }

    /** The inner product of row i with row j of {@code other}, at the operands' own scale. */
    double dot(int i, PairedRows other, int j) {
      double[] x = cells;
      double[] y = other.cells;
      int s = i * length;
      int t = j * length;
      double sum = 0;
      for (int p = 0; p < length - 1; p += 2) {
        sum += (x[s + p] + y[t + p + 1]) * (x[s + p + 1] + y[t + p]);
      }
      sum = sum - pairSums[i] - other.pairSums[j];
      if (length % 2 == 1) {
        sum += x[s + length - 1] * y[t + length - 1];
      }
      return Math.scalb(sum, exponent + other.exponent);
    }
  }
}
