package org.crossmul.harness.catalog.multiply;

import java.util.concurrent.atomic.LongAdder;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.Shape;

/**
 * A leaf that counts the scalar multiplications that a recursive engine really hands to it. Its
 * operands are zeros, so it has only to scale C.
 */
final class LeafCounter implements MultiplicationEngine {
  private static final String ID = "crossmul.leaf-counter";
  private static final String LEAF = "leaf";
  private static final String LEVELS = "levels";

  private final LongAdder multiplications = new LongAdder();

  private LeafCounter() {}

  /**
   * Counts at each size, if it is a float64 engine that takes the options {@code leaf} and {@code
   * levels}.
   */
  static void count(
      Implementation.Engine engine, Iterable<Shape> squares, VerifyContext verification) {
    if (!(engine.loaded() instanceof MultiplicationEngine)
        || !engine.takes(LEAF)
        || !engine.takes(LEVELS)) {
      return;
    }
    for (Shape square : squares) {
      int n = square.n();
      if (!engine.loaded().supports(n, n, n)) {
        continue;
      }
      String levels = engine.engine().details(n, n, n).getOrDefault(LEVELS, "");
      if (levels.matches("[1-9][0-9]?")) {
        LeafCounter counter = new LeafCounter();
        EngineCatalog catalog = engine.catalog().with(ID, () -> counter);
        EngineSpec spec = engine.spec().replacing(LEAF, ID).replacing(LEVELS, levels);
        try (MultiplicationEngine counted = catalog.load(spec)) {
          if (!counted.supports(n, n, n)) {
            continue;
          }
          Matrix zeros = Matrix.zeros(n, n);
          verification.call("", () -> counted.multiply(1, zeros, zeros, 0, Matrix.zeros(n, n)));
        }
        long count = counter.multiplications.sum();
        verification.report(
            new LeafCount(verification.engine(), n, Integer.parseInt(levels), count));
      }
    }
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    multiplications.add((long) a.rows() * a.cols() * b.cols());
    c.scale(beta);
  }
}
