package org.crossmul.engines.bilinear;

import java.util.List;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.engines.bilinear.Workspace.Role;
import org.crossmul.engines.fused.FusedMultiplier;

/**
 * One application of a rule, as a schedule sees it: the blocks, three temporaries, and the way
 * down.
 */
record RuleApplication(
    Recursion recursion, int level, BilinearRule rule, BlockView a, BlockView b, BlockView c) {
  /** A temporary like a block of A. */
  Matrix x() {
    return recursion.workspace().block(level, Role.LEFT, a);
  }

  /** A temporary like a block of B. */
  Matrix y() {
    return recursion.workspace().block(level, Role.RIGHT, b);
  }

  /** A temporary like a block of C. */
  Matrix z() {
    return recursion.workspace().block(level, Role.PRODUCT, c);
  }

  /** Present on the innermost level, if the leaf can absorb additions. */
  Optional<Fusion> fusion() {
    return level == recursion.plan().depth() - 1
            && recursion.leaf().engine() instanceof FusedMultiplier fused
        ? Optional.of(new Fusion(fused, this, recursion.workspace()))
        : Optional.empty();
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
