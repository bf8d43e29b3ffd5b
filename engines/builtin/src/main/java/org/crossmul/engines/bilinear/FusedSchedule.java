package org.crossmul.engines.bilinear;

import org.crossmul.engines.bilinear.Rule.Product;
import org.crossmul.engines.bilinear.Sum.Term;
import org.crossmul.engines.fused.FusedMultiplier;
import org.crossmul.engines.fused.WeightedBlocks;

/**
 * Runs the innermost level without temporaries: the leaf forms the sums and updates the targets.
 */
record FusedSchedule(FusedMultiplier leaf) implements Schedule {
  @Override
  public void run(Step step, double alpha, double beta) {
    Workspace workspace = step.recursion().workspace();
    Grid c = step.c();
    boolean[] begun = new boolean[step.rule().parts().m() * c.across()];
    for (Product product : step.rule().products()) {
      WeightedBlocks targets = workspace.targets.of(c.matrix(), c.rows(), c.cols());
      for (Term target : product.c().terms()) {
        int block = target.block();
        targets.add(alpha * target.weight(), c.top(block), c.left(block), begun[block] ? 1 : beta);
        begun[block] = true;
      }
      leaf.multiply(
          fill(workspace.left, product.a(), step.a()),
          fill(workspace.right, product.b(), step.b()),
          targets);
    }
  }

  private static WeightedBlocks fill(WeightedBlocks blocks, Sum sum, Grid grid) {
    blocks.of(grid.matrix(), grid.rows(), grid.cols());
    for (Term term : sum.terms()) {
      blocks.add(term.weight(), grid.top(term.block()), grid.left(term.block()));
    }
    return blocks;
  }
}
