package org.crossmul.harness.catalog.multiply;

import java.util.List;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.ControlProblems;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.operation.check.OperandShapes;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.crossmul.testkit.TestCase;

/** C = A·B, on the engine itself. */
record ProductVariant(NumberType type) implements Variant {
  @Override
  public String name() {
    return Results.product(Engine.Type.valueOf(type.name()));
  }

  @Override
  public Optional<Variant> in(NumberType other) {
    return Optional.of(new ProductVariant(other));
  }

  @Override
  public List<Shape> defaultSizes(Effort effort) {
    return EffortDefaults.of(effort).productSizes().stream().map(Shape::square).toList();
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
    return OperandShapes.PRODUCT.sizeOf(Results.MULTIPLY, given);
  }

  /**
   * The three matrices, and half as much again for an engine's workspace or a library's copies.
   * Floats are checked on copies in doubles.
   */
  @Override
  public double bytesNeeded(Shape shape) {
    double m = shape.m();
    double k = shape.k();
    double n = shape.n();
    double checking = type == NumberType.FLOAT64 ? 0 : Double.BYTES;
    return (1.5 * type.bytes() + checking) * (m * k + k * n + m * n);
  }

  @Override
  public Trial prepare(Implementation implementation, Problem problem) {
    return new ProductTrial(((Implementation.Engine) implementation).loaded(), problem);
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
        ControlProblems.USUAL_SHARE);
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
    boolean whole = verification.onlyCase().isEmpty();
    if (whole && !verification.given().isEmpty()) {
      GivenProduct.check(engine.loaded(), conformance, verification);
    }
    if (conformance.run() && whole) {
      conformance.measureRescaled();
      LeafCounter.count(engine, defaultSizes(verification.effort()), verification);
    }
  }
}
