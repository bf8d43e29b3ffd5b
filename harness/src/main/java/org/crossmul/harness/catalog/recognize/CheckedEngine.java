package org.crossmul.harness.catalog.recognize;

import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.oracle.PlainEngine;
import org.crossmul.reductions.internal.ForwardingEngine;

/**
 * An engine whose every product is compared with the plain one. Recognition answers with one bit,
 * which most wrong products leave unchanged; they are products of integers, and so must be exact.
 */
final class CheckedEngine implements ForwardingEngine {
  private final MultiplicationEngine engine;
  private Outcome outcome = Outcome.right();

  CheckedEngine(MultiplicationEngine engine) {
    this.engine = engine;
  }

  /** Returns the first wrong product, if there was one. */
  Outcome outcome() {
    return outcome;
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Matrix expected = c.copy();
    PlainEngine.INSTANCE.multiply(alpha, a, b, beta, expected);
    engine.multiply(alpha, a, b, beta, c);
    double[] found = c.copy().data();
    boolean exact = IntStream.range(0, found.length).allMatch(i -> found[i] == expected.data()[i]);
    String fault =
        "a %sx%sx%s product of integers is wrong".formatted(a.rows(), a.cols(), b.cols());
    outcome = outcome.and(() -> Outcome.require(exact, fault));
  }

  @Override
  public MultiplicationEngine engine() {
    return engine;
  }
}
