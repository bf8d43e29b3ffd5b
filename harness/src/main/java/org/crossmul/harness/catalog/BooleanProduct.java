package org.crossmul.harness.catalog;

import static org.crossmul.harness.operation.check.OperandShapes.PRODUCT;

import java.util.Arrays;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.check.CheckSpec;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.InputSpec;
import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.operation.check.Reduction;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.harness.operation.graph.GraphChecks;
import org.crossmul.harness.oracle.BitMatrix;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.converse.Converses;
import org.crossmul.reductions.graph.Graphs;
import org.crossmul.reports.results.Shape;

/** The Boolean product of two sets of edges. */
final class BooleanProduct implements Operation {
  private enum Method {
    DIRECT,
    /** From the closure of a graph of three layers. */
    CLOSURE
  }

  @Override
  public Syntax syntax() {
    return Syntax.of("boolean-product", "direct, closure", OperandSpec.A, OperandSpec.B)
        .withMethods(Method.values());
  }

  @Override
  public ComputeResult compute(ComputeJob job) {
    Matrix a = edges(job, 0);
    Matrix b = edges(job, 1);
    ShapeException.requireProduct(a, b);
    job.requireMemory("the product", a.rows(), b.cols(), Double.BYTES);
    return ComputeResult.ofIntegers(
        switch (job.method(Method.DIRECT)) {
          case DIRECT -> Graphs.on(job.engine()).booleanProduct(a, b);
          case CLOSURE -> Converses.on(job.engine()).byClosure(a, b);
        });
  }

  @Override
  public List<Variant> variants() {
    // The graph has three times the size, and is held three times.
    var inputs =
        new InputSpec(
            PRODUCT,
            shape -> 30 * Double.BYTES * InputSpec.cells(shape),
            false,
            BooleanProduct::check);
    List<CheckSpec> checks =
        List.of(
            GraphChecks.check(
                "tall", "a tall first factor", (on, random) -> check(on, random.tall())),
            GraphChecks.check(
                "wide", "a wide first factor", (on, random) -> check(on, random.wide())));
    return List.of(
        new Reduction(
            "boolean-by-closure",
            inputs,
            CheckSpec.timed(GraphChecks.TIMED_SIZE / 2, BooleanProduct::check),
            checks));
  }

  /** 1 for each edge of a file, and 0 elsewhere. */
  private static Matrix edges(ComputeJob job, int operand) {
    Matrix edges = job.reader().graph(job.file(operand)).weights();
    double[] cells = edges.data();
    Arrays.setAll(cells, at -> cells[at] == Double.POSITIVE_INFINITY ? 0 : 1);
    return edges;
  }

  /** At a density of √(ln 2 ÷ k), half of the product is true. */
  private static CheckedCall<?> check(Implementation on, RandomInput random) {
    Shape shape = random.shape();
    double density = Math.sqrt(Math.log(2) / shape.k());
    return check(
        on, random.ones(shape.m(), shape.k(), density), random.ones(shape.k(), shape.n(), density));
  }

  private static CheckedCall<?> check(Implementation on, Matrix a, Matrix b) {
    Converses converses = Converses.on(on.engine());
    return CheckedCall.calling(
        () -> converses.byClosure(a, b),
        c -> GraphChecks.compare(BitMatrix.of(a).times(BitMatrix.of(b)).toMatrix(), c));
  }
}
