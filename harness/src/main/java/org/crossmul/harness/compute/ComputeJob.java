package org.crossmul.harness.compute;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.io.Heap;
import org.crossmul.harness.io.InputFiles;
import org.crossmul.harness.io.OutputMatrix;
import org.crossmul.reductions.exact.RationalMatrix;

/** A command line that has passed the {@link ArgumentRules}, with all that it takes to run it. */
record ComputeJob(
    Operation operation,
    OperationOptions options,
    List<Path> files,
    InputFiles reader,
    MultiplicationEngine engine,
    Diagnostics remarks) {

  /** The result of {@code lup} for a matrix of {@code cols} columns. */
  ComputeResult lup(int cols, Function<Factor, OutputMatrix> factor) {
    List<Factor> wanted = options.factors();
    if (wanted.contains(Factor.P)) {
      Heap.require("the factor P", cols, cols, Double.BYTES);
    }
    return new ComputeResult.Tables(wanted.stream().map(factor).toList());
  }

  Matrix doubles(int operand) {
    return reader.doubles(files.get(operand));
  }

  RationalMatrix rationals(int operand) {
    return reader.rationals(files.get(operand));
  }

  String nameOf(int operand) {
    return InputFiles.nameOf(files.get(operand));
  }

  /** The method that the user named, if any. */
  <E extends Enum<E>> Optional<E> method(Class<E> type) {
    return Optional.ofNullable(options.method).map(name -> EnumNames.parse("method", name, type));
  }

  /** Refuses the coefficients of {@code polyeval} unless they are one row or one column. */
  void requireCoefficients(int rows, int cols) {
    if (rows > 1 && cols > 1) {
      throw new UsageException(
          nameOf(0)
              + ": the coefficients must be one row or one column, highest power first, but are "
              + rows
              + "x"
              + cols);
    }
  }

  /** The failure of a class that is handed an operation which the rules keep from it. */
  IllegalStateException misrouted() {
    return new IllegalStateException(operation + " does not run in this number system");
  }
}
