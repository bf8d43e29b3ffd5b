package org.crossmul.engines.bilinear;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.engines.scheme.ProductSize;

/**
 * How one shape is cut, from the outermost level to the leaf. All products of a level have the same
 * shape, so one plan serves the whole recursion.
 */
record RecursionPlan(List<Level> levels, ProductSize leaf) {
  /** A remainder of at most 1/THIN of a size is too thin to gain from recursion. */
  private static final int THIN = 64;

  /**
   * One level: the rule covers the {@link #core} of {@code whole}, and the leaf gets the strips
   * that are left over.
   */
  record Level(BilinearRule rule, ProductSize whole, ProductSize block) {
    ProductSize core() {
      return block.times(rule.parts());
    }

    /** The columns of A and rows of B past the core, which add to the core of C. */
    ProductSize innerStrip() {
      ProductSize core = core();
      return new ProductSize(core.m(), whole.k() - core.k(), core.n());
    }

    /** The part of the inner strip that adds to one block of C. */
    ProductSize innerStripBlock() {
      return new ProductSize(block.m(), innerStrip().k(), block.n());
    }

    /** The columns of C to the right of the core. */
    ProductSize rightStrip() {
      ProductSize core = core();
      return new ProductSize(core.m(), whole.k(), whole.n() - core.n());
    }

    /** The rows of C below the core. */
    ProductSize bottomStrip() {
      return new ProductSize(whole.m() - core().m(), whole.k(), whole.n());
    }
  }

  static RecursionPlan of(Algorithm algorithm, int depth, ProductSize whole) {
    // divisors[i] is the number of leaf blocks in a product of level i.
    ProductSize[] divisors = new ProductSize[depth + 1];
    divisors[depth] = new ProductSize(1, 1, 1);
    for (int i = depth - 1; i >= 0; i--) {
      divisors[i] = divisors[i + 1].times(algorithm.rule(i, depth).parts());
    }
    List<Level> levels = new ArrayList<>(depth);
    ProductSize shape = whole;
    for (int i = 0; i < depth; i++) {
      BilinearRule rule = algorithm.rule(i, depth);
      ProductSize block = trim(shape, divisors[i]).over(rule.parts());
      levels.add(new Level(rule, shape, block));
      shape = block;
    }
    return new RecursionPlan(levels, shape);
  }

  /** Cuts off the inner levels' remainder now, if it is thin: one pass then replaces many. */
  private static ProductSize trim(ProductSize shape, ProductSize divisor) {
    return new ProductSize(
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
