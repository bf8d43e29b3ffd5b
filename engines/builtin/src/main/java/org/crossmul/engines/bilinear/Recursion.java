package org.crossmul.engines.bilinear;

import org.crossmul.api.Matrix;
import org.crossmul.engines.bilinear.RecursionPlan.Level;
import org.crossmul.engines.scheme.ProductSize;

/** Runs one product, level by level, as its plan says. */
record Recursion(RecursionPlan plan, Schedule schedule, Leaf leaf, Workspace workspace) {
  /** C ← alpha·A·B + beta·C, for operands with the shape that the plan has at {@code depth}. */
  void multiply(int depth, double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (depth == plan.depth()) {
      leaf.multiply(alpha, a, b, beta, c);
      return;
    }
    Level level = plan.levels().get(depth);
    ProductSize parts = level.rule().parts();
    ProductSize block = level.block();
    RuleApplication node =
        new RuleApplication(
            this,
            depth,
            level.rule(),
            new BlockView(a, block.m(), block.k(), parts.k()),
            new BlockView(b, block.k(), block.n(), parts.n()),
            new BlockView(c, block.m(), block.n(), parts.n()));
    if (node.leafUpdatesTargets()) {
      TableSchedule.run(node, alpha, beta);
    } else {
      schedule.run(node, alpha, beta);
    }
    addInnerStrip(node, level.innerStrip(), alpha);
    multiplyOuterStrips(level.core(), alpha, a, b, beta, c);
  }

  /** C11 += alpha·A12·B21, where 11 is the core. */
  private void addInnerStrip(RuleApplication node, ProductSize strip, double alpha) {
    if (strip.k() == 0) {
      return;
    }
    int done = node.a().matrix().cols() - strip.k();
    Matrix a12 = node.a().matrix().block(0, done, strip.m(), strip.k());
    Matrix b21 = node.b().matrix().block(done, 0, strip.k(), strip.n());
    BlockView c = node.c();
    if (leaf.isClassical()) {
      leaf.multiply(alpha, a12, b21, 1, c.matrix().block(0, 0, strip.m(), strip.n()));
      return;
    }
    // Other leaves promise exact integers only while C is as small as A and B, and C11 is not.
    Matrix z = node.z();
    for (int i = 0; i < node.rule().parts().m() * c.across(); i++) {
      Matrix rows = a12.block(c.top(i), 0, c.rows(), strip.k());
      leaf.multiply(alpha, rows, b21.block(0, c.left(i), strip.k(), c.cols()), 0, z);
      node.add(Addition.update(c.block(i), 1, z, 1));
    }
  }

  /** The columns of C to the right of the core, then the rows below it. */
  private void multiplyOuterStrips(
      ProductSize core, double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    int m = core.m();
    int k = a.cols();
    int n = core.n();
    int cols = c.cols() - n;
    if (cols > 0) {
      Matrix c12 = c.block(0, n, m, cols);
      leaf.multiply(alpha, a.block(0, 0, m, k), b.block(0, n, k, cols), beta, c12);
    }
    int rows = c.rows() - m;
    if (rows > 0) {
      leaf.multiply(alpha, a.block(m, 0, rows, k), b, beta, c.block(m, 0, rows, c.cols()));
    }
  }
}
