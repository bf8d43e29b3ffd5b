package org.crossmul.engines.bilinear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.crossmul.api.Matrix;
import org.crossmul.engines.bilinear.BilinearRule.Product;
import org.crossmul.engines.bilinear.Sum.Term;
import org.crossmul.engines.fused.FusedMultiplier;
import org.jspecify.annotations.Nullable;

/** Runs any rule from its weights: form two sums, multiply them, add the product to its targets. */
final class TableSchedule {
  private final RuleApplication node;
  private final @Nullable FusedMultiplier fusedLeaf;
  private final Workspace workspace;
  private final double alpha;
  private final double beta;

  /** The blocks of C that have been written, and so have been multiplied by beta. */
  private final boolean[] written;

  private TableSchedule(RuleApplication node, double alpha, double beta) {
    this.node = node;
    this.fusedLeaf = node.fusedLeaf();
    this.workspace = node.recursion().workspace();
    this.alpha = alpha;
    this.beta = beta;
    this.written = new boolean[node.rule().parts().m() * node.rule().parts().n()];
  }

  /** The {@link Schedule}. */
  static void run(RuleApplication node, double alpha, double beta) {
    TableSchedule schedule = new TableSchedule(node, alpha, beta);
    for (Product product : node.rule().products()) {
      schedule.compute(product);
    }
  }

  private void compute(Product product) {
    BlockView c = node.c();
    if (fusedLeaf != null && node.leafUpdatesTargets()) {
      workspace.targets.of(c.matrix(), c.rows(), c.cols());
      for (Term t : product.c().terms()) {
        workspace.targets.add(alpha * t.weight(), c.top(t.block()), c.left(t.block()), nextBeta(t));
      }
      multiplyFused(fusedLeaf, product);
      return;
    }
    Term direct = directTarget(product.c());
    Matrix result = direct == null ? node.z() : c.block(direct.block());
    double resultSign = direct == null ? 1 : direct.weight();
    multiply(resultSign * alpha, product, direct == null ? 0 : nextBeta(direct), result);

    List<Addition> updates = new ArrayList<>();
    for (Term target : product.c().terms()) {
      if (!target.equals(direct)) {
        Matrix block = c.block(target.block());
        updates.add(Addition.update(block, resultSign * target.weight(), result, nextBeta(target)));
      }
    }
    node.add(updates);
  }

  /** Records a write to a block, and returns the factor on its old values: beta first, then 1. */
  private double nextBeta(Term target) {
    double factor = written[target.block()] ? 1 : beta;
    written[target.block()] = true;
    return factor;
  }

  /** result ← weight·product + old·result. */
  private void multiply(double weight, Product product, double old, Matrix result) {
    if (fusedLeaf != null) {
      workspace.targets.of(result, result.rows(), result.cols()).add(weight, 0, 0, old);
      multiplyFused(fusedLeaf, product);
      return;
    }
    Matrix left = operand(product.a(), node.a(), node::x);
    Matrix right = operand(product.b(), node.b(), node::y);
    node.multiply(sign(product.a()) * sign(product.b()) * weight, left, right, old, result);
  }

  /** Has the leaf form both sums, and add their product to the workspace's targets. */
  private void multiplyFused(FusedMultiplier leaf, Product product) {
    node.a().select(product.a(), workspace.left);
    node.b().select(product.b(), workspace.right);
    leaf.multiply(workspace.left, workspace.right, workspace.targets);
  }

  /** A target that can receive the product itself, which saves a pass through a temporary. */
  private @Nullable Term directTarget(Sum targets) {
    if (beta == 0 || targets.size() == 1) {
      for (Term target : targets.terms()) {
        if (target.isUnit() && !written[target.block()]) {
          return target;
        }
      }
    }
    return null;
  }

  /** The value of {@code sum}, times its {@link #sign}. */
  private Matrix operand(Sum sum, BlockView blocks, Supplier<Matrix> temporary) {
    Term first = sum.terms().get(0);
    if (sum.isBlock()) {
      return blocks.block(first.block());
    }
    Matrix value = temporary.get();
    Matrix soFar = blocks.block(first.block());
    double weight = first.weight();
    List<Addition> additions = new ArrayList<>();
    for (Term term : sum.terms().subList(1, sum.size())) {
      additions.add(new Addition(value, weight, soFar, term.weight(), blocks.block(term.block())));
      soFar = value;
      weight = 1;
    }
    node.add(additions.isEmpty() ? List.of(Addition.update(value, weight, soFar, 0)) : additions);
    return value;
  }

  private static double sign(Sum sum) {
    return sum.isBlock() ? sum.terms().get(0).weight() : 1;
  }
}
