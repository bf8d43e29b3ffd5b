package org.crossmul.engines.bilinear;

import java.util.Optional;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.engines.scheme.ProductSize;

/**
 * Decides how many levels a product gets. Each option that is given is a limit; with neither, the
 * recursion goes as deep as saves time.
 */
record Depth(Optional<Integer> levels, Optional<Integer> cutoff) {
  static final Depth AUTOMATIC = new Depth(Optional.empty(), Optional.empty());

  static final EngineOption LEVELS =
      EngineOption.optional(
          "levels",
          "as many as save time",
          "the levels of recursion, as far as the sizes and the cutoff allow");

  static final EngineOption CUTOFF =
      EngineOption.optional(
          "cutoff", "none", "recurse until a product's smallest size is at most this");

  private static final int MAX_LEVELS = 64;

  /**
   * The leaf's multiplications that take as long as one addition of cells that miss the cache. The
   * additions are limited by memory: below a leaf of about 1024, they cost most of the eighth that
   * a level of Strassen's algorithm saves.
   */
  private static final double ADDITION_COST = 32;

  static Depth of(EngineSettings settings) {
    return new Depth(
        settings.integer(LEVELS.key(), 0, MAX_LEVELS),
        settings.integer(CUTOFF.key(), 1, Integer.MAX_VALUE));
  }

  int of(Algorithm algorithm, ProductSize whole) {
    ProductSize shape = whole;
    int depth = 0;
    for (; depth < levels.orElse(MAX_LEVELS); depth++) {
      BilinearRule rule = algorithm.rule(depth, depth + 1);
      ProductSize block = shape.over(rule.parts());
      boolean wanted =
          equals(AUTOMATIC)
              ? depth < algorithm.leastLevels(whole)
                  || (!algorithm.isApproximate()
                      && savesTime(rule, algorithm.additions(rule), block))
              : shape.smallest() > cutoff.orElse(0);
      if (!wanted || block.smallest() == 0) {
        break;
      }
      shape = block;
    }
    return depth;
  }

  /** Whether the block products that the rule saves take longer than its additions. */
  private static boolean savesTime(
      BilinearRule rule, BilinearRule.Additions additions, ProductSize block) {
    double saved = (rule.parts().volume() - rule.products().size()) * block.volume();
    double cells =
        (double) additions.a() * block.m() * block.k()
            + (double) additions.b() * block.k() * block.n()
            + (double) additions.c() * block.m() * block.n();
    return saved > ADDITION_COST * cells;
  }
}
