package org.crossmul.engines.bilinear;

import org.crossmul.api.Matrix;
import org.crossmul.engines.bilinear.BilinearRule.Product;
import org.crossmul.engines.bilinear.Sum.Term;
import org.crossmul.engines.fused.FusedMultiplier;
import org.crossmul.engines.fused.WeightedBlocks;

/** The innermost step, on a leaf that forms sums while it packs and can update several targets. */
record Fusion(FusedMultiplier leaf, RuleApplication step, Workspace workspace) {
  /** Smaller blocks of C stay in L2, where it costs little to update many of them. */
  private static final int CACHED_CELLS = 256 * 256;

  /**
   * Whether the leaf should update the targets too. It does so once for each panel of k, a tile at
   * a time, which beats one streaming addition only with one panel, and few or small targets.
   */
  boolean takesTargets() {
    boolean cached = (long) step.c().rows() * step.c().cols() < CACHED_CELLS;
    return leaf.updates(step.a().cols()) == 1 && (cached || step.rule().mostTargets() <= 2);
  }

  /** Runs the whole step without temporaries, as a {@link Schedule} would. */
  void run(double alpha, double beta) {
    BlockView c = step.c();
    boolean[] begun = new boolean[step.rule().parts().m() * c.across()];
    for (Product product : step.rule().products()) {
      WeightedBlocks targets = workspace.targets.of(c.matrix(), c.rows(), c.cols());
      for (Term target : product.c().terms()) {
        int block = target.block();
        targets.add(alpha * target.weight(), c.top(block), c.left(block), begun[block] ? 1 : beta);
        begun[block] = true;
      }
      multiply(product, targets);
    }
  }

  /** result ← alpha·product + beta·result. */
  void multiply(double alpha, Product product, double beta, Matrix result) {
    multiply(
        product, workspace.targets.of(result, result.rows(), result.cols()).add(alpha, 0, 0, beta));
  }

  private void multiply(Product product, WeightedBlocks targets) {
    leaf.multiply(
        fill(workspace.left, product.a(), step.a()),
        fill(workspace.right, product.b(), step.b()),
        targets);
  }

  private static WeightedBlocks fill(WeightedBlocks blocks, Sum sum, BlockView grid) {
    blocks.of(grid.matrix(), grid.rows(), grid.cols());
    for (Term term : sum.terms()) {
      blocks.add(term.weight(), grid.top(term.block()), grid.left(term.block()));
    }
    return blocks;
  }
}
