package org.crossmul.harness.operations.multiply;

import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.operations.ControlProblems;
import org.crossmul.harness.operations.Implementation;
import org.crossmul.harness.operations.Problem;
import org.crossmul.harness.operations.Trial;
import org.crossmul.harness.operations.Variant;
import org.crossmul.harness.operations.VerifyContext;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.crossmul.testkit.TestCase;

/** C = A·B, on the engine itself. */
public final class Multiply implements Variant {
  @Override
  public String name() {
    return Results.MULTIPLY;
  }

  @Override
  public List<Shape> defaultSizes(Effort effort) {
    IntStream sizes =
        switch (effort) {
          case QUICK -> IntStream.of(32, 100, 256);
          case DEFAULT -> IntStream.of(32, 64, 100, 256, 500, 1024, 2048);
          case THOROUGH ->
              IntStream.of(32, 48, 64, 100, 128, 200, 256, 384, 512, 750, 1024, 2048, 4096);
        };
    return sizes.mapToObj(Shape::square).toList();
  }

  @Override
  public void checkSize(Shape shape) {
    double m = shape.m();
    double k = shape.k();
    double n = shape.n();
    if (Math.max(m * n, k * Math.max(m, n)) > Matrix.MAX_CELLS) {
      throw new UsageException(
          "size %s needs %.0f GB of memory, and a matrix with more cells than a Java array holds; choose a smaller one"
              .formatted(shape, bytesNeeded(shape) / 1e9));
    }
  }

  @Override
  public Shape sizeOf(List<Matrix> given) {
    Matrix a = given.get(0);
    Matrix b = ProductOperands.rightOf(given);
    if (a.cols() != b.rows()) {
      throw new UsageException(
          "shapes do not match: A is %sx%s and B is %sx%s, but A needs as many columns as B has rows"
              .formatted(a.rows(), a.cols(), b.rows(), b.cols()));
    }
    return new Shape(a.rows(), a.cols(), b.cols());
  }

  /** The three matrices, and half as much again for an engine's workspace or a library's copies. */
  @Override
  public double bytesNeeded(Shape shape) {
    double m = shape.m();
    double k = shape.k();
    double n = shape.n();
    return 1.5 * Double.BYTES * (m * k + k * n + m * n);
  }

  @Override
  public Trial prepare(Implementation implementation, Problem problem) {
    return new ProductTrial(((Implementation.Engine) implementation).engine(), problem);
  }

  /** Each thin product has one of the three matrices in full, and a 32nd of the arithmetic. */
  @Override
  public ControlProblems controls(Shape shape) {
    int m = shape.m();
    int k = shape.k();
    int n = shape.n();
    return new ControlProblems(
        List.of(new Shape(m, k, thin(n)), new Shape(thin(m), k, n), new Shape(m, thin(k), n)),
        1,
        0.25);
  }

  private static int thin(int side) {
    return Math.max(1, side / 32);
  }

  @Override
  public String describeCase(String caseText) {
    try {
      return TestCase.parse(caseText).description();
    } catch (IllegalArgumentException cutShort) {
      // A worker can be killed while it writes the text.
      return caseText;
    }
  }

  @Override
  public void verify(Implementation implementation, VerifyContext verification) {
    Implementation.Engine engine = (Implementation.Engine) implementation;
    Conformance conformance = new Conformance(engine, verification);
    boolean passed = conformance.run();
    if (verification.onlyCase().isPresent()) {
      return;
    }
    if (!verification.given().isEmpty()) {
      GivenProduct.check(engine.engine(), verification);
    }
    if (passed) {
      conformance.measureRescaled();
      LeafCounter.count(engine, defaultSizes(verification.effort()), verification);
    }
  }
}
