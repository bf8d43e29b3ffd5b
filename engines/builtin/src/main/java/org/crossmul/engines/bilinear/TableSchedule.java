package org.crossmul.engines.bilinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crossmul.api.Matrix;
import org.crossmul.engines.bilinear.BilinearRule.Product;
import org.crossmul.engines.bilinear.Sum.Term;
import org.jspecify.annotations.Nullable;

/** Runs any rule from its weights: form two sums, multiply them, add the product to its targets. */
final class TableSchedule {
  private final RuleApplication step;
  private final double alpha;
  private final double beta;

  /** The blocks of C that have had a product, and so their factor beta. */
  private final boolean[] begun;

  private TableSchedule(RuleApplication step, double alpha, double beta) {
    this.step = step;
    this.alpha = alpha;
    this.beta = beta;
    this.begun = new boolean[step.rule().parts().m() * step.rule().parts().n()];
  }

  /** The {@link Schedule}. */
  static void run(RuleApplication step, double alpha, double beta) {
    TableSchedule schedule = new TableSchedule(step, alpha, beta);
    for (Product product : step.rule().products()) {
      schedule.compute(product);
    }
  }

  private void compute(Product product) {
    Term home = home(product.c());
    Matrix result = home == null ? step.z() : step.c().block(home.block());
    double resultSign = home == null ? 1 : home.weight();
    multiply(resultSign * alpha, product, home == null ? 0 : beta, result);

    List<Addition> updates = new ArrayList<>();
    for (Term target : product.c().terms()) {
      if (!target.equals(home)) {
        Matrix block = step.c().block(target.block());
        double old = begun[target.block()] ? 1 : beta;
        updates.add(Addition.update(block, resultSign * target.weight(), result, old));
      }
      begun[target.block()] = true;
    }
    step.add(updates);
  }

  /** result ← weight·product + old·result. */
  private void multiply(double weight, Product product, double old, Matrix result) {
    Optional<Fusion> fusion = step.fusion();
    if (fusion.isPresent()) {
      fusion.get().multiply(weight, product, old, result);
      return;
    }
    Matrix left = operand(product.a(), step.a(), step::x);
    Matrix right = operand(product.b(), step.b(), step::y);
    step.multiply(sign(product.a()) * sign(product.b()) * weight, left, right, old, result);
  }

  /** A target that can receive the product itself, which saves a pass through a temporary. */
  private @Nullable Term home(Sum targets) {
    if (beta == 0 || targets.size() == 1) {
      for (Term target : targets.terms()) {
        if (target.isUnit() && !begun[target.block()]) {
          return target;
        }
      }
    }
    return null;
  }

  /** The value of {@code sum}, times its {@link #sign}. */
  private Matrix operand(Sum sum, BlockView grid, Supplier<Matrix> temporary) {
    Term first = sum.terms().get(0);
    if (sum.isBlock()) {
      return grid.block(first.block());
    }
    Matrix value = temporary.get();
    Matrix soFar = grid.block(first.block());
    double weight = first.weight();
    List<Addition> additions = new ArrayList<>();
    for (Term term : sum.terms().subList(1, sum.size())) {
      additions.add(new Addition(value, weight, soFar, term.weight(), grid.block(term.block())));
      soFar = value;
      weight = 1;
    }
    step.add(additions.isEmpty() ? List.of(Addition.update(value, weight, soFar, 0)) : additions);
    return value;
  }

  private static double sign(Sum sum) {
    return sum.isBlock() ? sum.terms().get(0).weight() : 1;
  }
}
