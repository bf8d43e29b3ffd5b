package org.crossmul.engines.bilinear;

import static org.crossmul.api.ErrorModel.UNIT_ROUNDOFF;

import java.util.List;
import org.crossmul.api.ErrorModel;
import org.crossmul.engines.bilinear.RecursionPlan.Level;
import org.crossmul.engines.scheme.ProductSize;

/**
 * The worst-case error of a plan to first order, built up from the leaf:
 *
 * <pre>‖Ĉ − C‖ ≤ (product·u + truncation)·|α|‖A‖‖B‖ + update·u·|β|‖C‖</pre>
 *
 * <p>Rounding errors grow by E at each level. The truncation of a border scheme does not: it is the
 * same bilinear map in every product, so it cancels as the true terms do.
 *
 * @param magnitude bounds the computed product, in units of |α|‖A‖‖B‖
 */
record ErrorBound(double product, double update, double truncation, double magnitude) {
  /** Returns f in the sense of {@link ErrorModel}. */
  static double factor(RecursionPlan plan, Leaf leaf) {
    ErrorBound bound = ofLeaf(leaf, plan.leaf());
    for (int i = plan.depth() - 1; i >= 0; i--) {
      Level level = plan.levels().get(i);
      bound = bound.through(level.rule()).withStrips(level, leaf);
    }
    return Math.max(bound.product + bound.truncation / UNIT_ROUNDOFF, bound.update);
  }

  private static ErrorBound ofLeaf(Leaf leaf, ProductSize shape) {
    double f = leaf.engine().errorModel().factor(shape.m(), shape.k(), shape.n());
    // A cell of |A||B| is at most k·‖A‖‖B‖.
    double product = leaf.isClassical() ? f * shape.k() : f;
    return new ErrorBound(product, f, 0, shape.k() + product * UNIT_ROUNDOFF);
  }

  /** The bound for a rule, where this is the bound of its products. */
  private ErrorBound through(BilinearRule rule) {
    double additions = rule.updates();
    double roundings = rule.weightRoundings() + additions * rule.peak();
    int terms = rule.parts().k();
    return new ErrorBound(
        rule.growth() * product + roundings * magnitude,
        update + additions + 1,
        terms * truncation + rule.truncation() * magnitude,
        (terms + rule.truncation()) * magnitude);
  }

  /** The bound for a whole level, where this is the bound of its core. */
  private ErrorBound withStrips(Level level, Leaf leaf) {
    ErrorBound bound = this;
    if (level.innerStrip().k() > 0) {
      ProductSize strip = level.innerStrip();
      bound = plus(ofLeaf(leaf, leaf.isClassical() ? strip : level.innerStripBlock()));
    }
    for (ProductSize strip : List.of(level.rightStrip(), level.bottomStrip())) {
      if (strip.smallest() > 0) {
        bound = bound.beside(ofLeaf(leaf, strip));
      }
    }
    return bound;
  }

  /** The bound when {@code next} is added to this result. */
  private ErrorBound plus(ErrorBound next) {
    double sum = magnitude + next.magnitude;
    double roundings = Math.max(1, next.update);
    return new ErrorBound(
        product + next.product + roundings * sum, update + roundings, truncation, sum);
  }

  /** The bound when {@code other} computes other cells. */
  private ErrorBound beside(ErrorBound other) {
    return new ErrorBound(
        Math.max(product, other.product),
        Math.max(update, other.update),
        truncation,
        Math.max(magnitude, other.magnitude));
  }
}
