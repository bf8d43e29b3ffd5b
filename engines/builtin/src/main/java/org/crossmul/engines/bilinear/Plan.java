package org.crossmul.engines.bilinear;

import java.util.ArrayList;
import java.util.List;

/**
 * How one shape is cut, from the outermost level to the leaf. All products of a level have the same
 * shape, so one plan serves the whole recursion.
 */
record Plan(List<Level> levels, Shape leaf) {
  /** A remainder of at most one part in this many is too thin to gain from recursion. */
  private static final int THIN = 64;

  /**
   * One level: the rule covers the {@link #core} of {@code whole}, and the leaf gets the strips
   * that are left over.
   */
  record Level(Rule rule, Shape whole, Shape block) {
    Shape core() {
      return block.times(rule.parts());
    }

    /** The columns of A and rows of B past the core, which add to the core of C. */
    Shape innerStrip() {
      Shape core = core();
      return new Shape(core.m(), whole.k() - core.k(), core.n());
    }

    /** The part of the inner strip that adds to one block of C. */
    Shape innerStripBlock() {
      return new Shape(block.m(), innerStrip().k(), block.n());
    }

    /** The columns of C to the right of the core. */
    Shape rightStrip() {
      Shape core = core();
      return new Shape(core.m(), whole.k(), whole.n() - core.n());
    }

    /** The rows of C below the core. */
    Shape bottomStrip() {
      return new Shape(whole.m() - core().m(), whole.k(), whole.n());
    }
  }

  static Plan of(Algorithm algorithm, int depth, Shape whole) {
    // divisors[i] is the number of leaf blocks in a product of level i.
    Shape[] divisors = new Shape[depth + 1];
    divisors[depth] = new Shape(1, 1, 1);
    for (int i = depth - 1; i >= 0; i--) {
      divisors[i] = divisors[i + 1].times(algorithm.rule(i, depth).parts());
    }
    List<Level> levels = new ArrayList<>(depth);
    Shape shape = whole;
    for (int i = 0; i < depth; i++) {
      Rule rule = algorithm.rule(i, depth);
      Shape block = trim(shape, divisors[i]).over(rule.parts());
      levels.add(new Level(rule, shape, block));
      shape = block;
    }
    return new Plan(levels, shape);
  }

  /** Peels now what the inner levels would peel, if it is thin: one pass then replaces many. */
  private static Shape trim(Shape shape, Shape divisor) {
    return new Shape(
        trim(shape.m(), divisor.m()), trim(shape.k(), divisor.k()), trim(shape.n(), divisor.n()));
  }

  private static int trim(int size, int divisor) {
    int remainder = size % divisor;
    return remainder <= size / THIN ? size - remainder : size;
  }

  int depth() {
    return levels.size();
  }
}
