package org.crossmul.engines.scaling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.api.RangeTask;

/**
 * Computes A·B as R⁻¹·((R·A)(B·S))·S⁻¹, with diagonal R and S of powers of two. The error of a
 * normwise engine in cell (i, j) then scales with row i of A and column j of B, not with the whole.
 */
final class ScaledEngine implements MultiplicationEngine {
  private final MultiplicationEngine inner;

  ScaledEngine(MultiplicationEngine inner) {
    this.inner = inner;
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    BalancedRows rows = new BalancedRows(a);
    BalancedRows cols = new BalancedRows(b.transpose());
    Matrix product = Matrix.zeros(c.rows(), c.cols());
    inner.multiply(alpha, rows.matrix(), cols.matrix().transpose(), 0, product);
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        double term = Math.scalb(product.get(i, j), -rows.doublings(i) - cols.doublings(j));
        if ((rows.isZero(i) || cols.isZero(j)) && Double.isFinite(term)) {
          term = 0;
        }
        c.set(i, j, beta == 0 ? term : term + beta * c.get(i, j));
      }
    }
  }

  /** The norms are unchanged; adding beta·C rounds once more, on a product of at most k terms. */
  @Override
  public ErrorModel errorModel() {
    ErrorModel model = inner.errorModel();
    ErrorModel.Factor factor = (m, k, n) -> model.factor(m, k, n) + k + 1;
    return model.kind() == ErrorModel.Kind.APPROXIMATE
        ? ErrorModel.approximate(model.formula(), factor)
        : ErrorModel.normwise(model.formula(), factor);
  }

  /** Balanced integers are integers within the same limit. */
  @Override
  public long exactIntegerLimit(int m, int k, int n) {
    return inner.exactIntegerLimit(m, k, n);
  }

  @Override
  public boolean supports(int m, int k, int n) {
    return inner.supports(m, k, n);
  }

  @Override
  public String id() {
    return inner.id();
  }

  @Override
  public String description() {
    return inner.description();
  }

  @Override
  public Optional<String> displayName() {
    return inner.displayName();
  }

  @Override
  public Optional<String> unavailableReason() {
    return inner.unavailableReason();
  }

  @Override
  public List<EngineOption> options() {
    return inner.options();
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return inner.configure(settings);
  }

  @Override
  public double exponent() {
    return inner.exponent();
  }

  @Override
  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>(inner.details());
    details.put(ScalingOption.OPTION.key(), "rows of A and columns of B");
    return details;
  }

  @Override
  public Map<String, String> details(int m, int k, int n) {
    return inner.details(m, k, n);
  }

  @Override
  public void shareAmongThreads(int length, int shortest, RangeTask task) {
    inner.shareAmongThreads(length, shortest, task);
  }

  @Override
  public void close() {
    inner.close();
  }
}
