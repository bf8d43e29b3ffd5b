package org.crossmul.harness.operation.compute;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.console.UsageException;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.Residuals;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;
import org.crossmul.reductions.internal.ForwardingEngine;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.Products;

/**
 * One checked command line of {@code compute}, with all that it takes to run it.
 *
 * @param checkingEngine loads a built-in engine, so that a wrong engine does not check itself
 */
public record ComputeJob(
    Arguments arguments,
    InputFiles reader,
    MultiplicationEngine engine,
    Supplier<MultiplicationEngine> checkingEngine,
    Diagnostics diagnostics) {

  public Path file(int operand) {
    return arguments.operands().get(operand);
  }

  public String nameOf(int operand) {
    return InputFiles.nameOf(file(operand));
  }

  public Matrix doubles(int operand) {
    return reader.doubles(file(operand));
  }

  public RationalMatrix rationals(int operand) {
    return reader.rationals(file(operand));
  }

  /** Reads a file exactly, so that 2/3 and 0.1 have residues too. */
  public ResidueMatrix residues(int operand, ModularAlgebra field) {
    return field.residues(rationals(operand));
  }

  public long integer(int operand) {
    return Long.parseLong(file(operand).toString());
  }

  /** Returns the method that the user named, or else {@code standard}. */
  public <E extends Enum<E>> E method(E standard) {
    return arguments.method(standard.getDeclaringClass()).orElse(standard);
  }

  public LinearAlgebra algebra() {
    return LinearAlgebra.on(engine);
  }

  /**
   * Returns the reductions for an operation that forms only products A·B. Each is checked in O(n²).
   */
  public LinearAlgebra checkedProducts() {
    return LinearAlgebra.on(
        new ForwardingEngine() {
          @Override
          public MultiplicationEngine engine() {
            return engine;
          }

          @Override
          public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
            engine.multiply(alpha, a, b, beta, c);
            check(a, b, c);
          }
        });
  }

  /** Returns A·B, checked in O(n²). The engine need take no other shape. */
  public Matrix checkedProduct(Matrix a, Matrix b) {
    if (!engine.supports(a.rows(), a.cols(), b.cols())) {
      throw new UsageException(
          "%s declines the shape of this product, %sx%sx%s; choose another engine"
              .formatted(engine.id(), a.rows(), a.cols(), b.cols()));
    }
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    engine.multiply(1, a, b, 0, c);
    check(a, b, c);
    return c;
  }

  private void check(Matrix a, Matrix b, Matrix product) {
    Optional<Failure.Cell> wrong = Products.check(engine, a, b, product);
    if (wrong.isPresent()) {
      throw new WrongEngineException(engine, wrong.get().description(), null);
    }
  }

  public ExactAlgebra exactAlgebra() {
    return ExactAlgebra.on(engine).withProgress(new ProgressLog(diagnostics, System::nanoTime));
  }

  /** Measures an answer on the checking engine. */
  public <T> T measure(Function<Residuals, T> measurement) {
    try (MultiplicationEngine checking = checkingEngine.get()) {
      return measurement.apply(Residuals.on(checking));
    }
  }

  /** Refuses a matrix that the heap cannot hold. {@code what} names it, such as "the product". */
  public void requireMemory(String what, long rows, long cols, double bytesPerCell) {
    try {
      Heap.require(what, rows, cols, bytesPerCell);
    } catch (BadValueException e) {
      throw new UsageException(e.reason(), e);
    }
  }

  /** Returns an exact matrix as the result. Without {@code --exact} it is rounded to doubles. */
  public ComputeResult result(RationalMatrix matrix) {
    return ComputeResult.of(
        arguments.exact() ? OutputMatrix.of(matrix) : OutputMatrix.rounded(matrix));
  }

  /** Returns exact numbers as a result of one row. */
  public ComputeResult result(List<Rational> row) {
    return result(RationalMatrix.of(1, row.size(), (i, j) -> row.get(j)));
  }

  /** Returns the result of an operation that follows IEEE arithmetic where others refuse. */
  public ComputeResult warnIfNotFinite(Matrix result) {
    if (!Arrays.stream(result.data()).allMatch(Double::isFinite)) {
      diagnostics.warn("the result holds inf or nan, from the input or from an overflow");
    }
    return ComputeResult.of(result);
  }
}
