package org.crossmul.harness.catalog;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Implementation;

/** A library's four solvers in one method, so that a sample can be a lambda. */
interface SampleSolver {

  SampleSolver PLAIN = by(RowLu::of);

  /** B is the identity, except in {@code solve}. */
  List<Matrix> run(String operation, Matrix a, Matrix b);

  static SampleSolver by(Function<Matrix, RowLu> factor) {
    return (operation, a, b) -> {
      RowLu lu = factor.apply(a);
      return switch (operation) {
        case "lup" -> lu.factors();
        case "det" -> List.of(lu.signAndLog());
        default -> List.of(lu.solve(b));
      };
    };
  }

  /** Returns a solver whose determinant is one double. */
  static SampleSolver det(ToDoubleFunction<Matrix> determinant) {
    return (operation, a, b) -> {
      double det = determinant.applyAsDouble(a);
      return List.of(Matrix.of(new double[][] {{Math.signum(det), Math.log(Math.abs(det))}}));
    };
  }

  /** Returns a solver that takes this one's path for some A and B, and else the plain one. */
  default SampleSolver when(BiPredicate<Matrix, Matrix> path) {
    return (operation, a, b) -> (path.test(a, b) ? this : PLAIN).run(operation, a, b);
  }

  default SampleSolver when(Predicate<Matrix> path) {
    return when((a, b) -> path.test(a));
  }

  default Implementation offering(String operation) {
    return Implementations.library(
        in ->
            run(
                operation,
                in.get(0),
                in.size() > 1 ? in.get(1) : Matrix.identity(in.get(0).rows())));
  }
}
