package org.crossmul.engines.bilinear;

import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.FusedMultiplier;
import org.crossmul.engines.scheme.Side;
import org.jspecify.annotations.Nullable;

/** One node of the recursion tree: a rule, its blocks, three temporaries and the next level. */
record RuleApplication(
    Recursion recursion, int level, BilinearRule rule, BlockView a, BlockView b, BlockView c) {
  /** Smaller blocks of C stay in L2, where it costs little to update many of them. */
  private static final int CACHED_CELLS = 256 * 256;

  /** A temporary like a block of A. */
  Matrix x() {
    return recursion.workspace().block(level, Side.A, a);
  }

  /** A temporary like a block of B. */
  Matrix y() {
    return recursion.workspace().block(level, Side.B, b);
  }

  /** A temporary like a block of C. */
  Matrix z() {
    return recursion.workspace().block(level, Side.C, c);
  }

  /** The leaf, if this is the innermost level and the leaf can form sums while it packs. */
  @Nullable FusedMultiplier fusedLeaf() {
    boolean innermost = level == recursion.plan().depth() - 1;
    return innermost && recursion.leaf().engine() instanceof FusedMultiplier fused ? fused : null;
  }

  /**
   * Whether the leaf should update the blocks of C too. It does so once for each panel of k, a tile
   * at a time. That is faster than one streaming addition only with one panel, and few or small
   * blocks.
   */
  boolean leafUpdatesTargets() {
    FusedMultiplier leaf = fusedLeaf();
    boolean cached = (long) c.rows() * c.cols() < CACHED_CELLS;
    return leaf != null && leaf.updates(a.cols()) == 1 && (cached || rule.mostTargets() <= 2);
  }

  /** Multiplies two blocks, one level down. */
  void multiply(double alpha, Matrix left, Matrix right, double beta, Matrix product) {
    recursion.multiply(level + 1, alpha, left, right, beta, product);
  }

  /** Runs the additions in order, in one pass over memory. */
  void add(List<Addition> additions) {
    Addition.runAll(additions, recursion.leaf());
  }

  void add(Addition... additions) {
    add(List.of(additions));
  }
}
