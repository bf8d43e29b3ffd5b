package org.crossmul.engines.bilinear;

/** An order of additions and products that computes a rule. */
@FunctionalInterface
interface Schedule {
  /**
   * Sets C ← alpha·A·B + beta·C on the blocks of {@code node}.
   *
   * <p>The bounds rely on two things: every value is part of one of the rule's sums, and no product
   * is computed onto another one, so that the error of a leaf never scales with other products.
   */
  void run(RuleApplication node, double alpha, double beta);
}
