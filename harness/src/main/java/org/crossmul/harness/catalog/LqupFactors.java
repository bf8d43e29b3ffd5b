package org.crossmul.harness.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.Lqup;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;
import org.crossmul.reductions.exact.ResidueMatrix;

/**
 * The four whole factors of A = L·Q·U·P, each formed on demand from the parts that a {@link Lqup}
 * stores.
 *
 * @param <T> the type of an entry
 */
final class LqupFactors<T> {
  private final int rows;
  private final Lqup<Cells<T>> parts;
  private final IntFunction<T> integer;
  private final Output<T> output;

  /** For each row of A, its row of U. The pivot rows come first. */
  private final int[] places;

  private interface Cells<T> {
    T at(int i, int j);
  }

  private interface Output<T> {
    OutputMatrix of(int rows, int cols, Cells<T> cells);
  }

  private <M> LqupFactors(
      int rows,
      Lqup<M> lqup,
      Function<M, Cells<T>> cells,
      IntFunction<T> integer,
      Output<T> output) {
    this.rows = rows;
    this.parts =
        new Lqup<>(
            cells.apply(lqup.lower()),
            cells.apply(lqup.upper()),
            lqup.pivotRows(),
            lqup.columnOrder());
    this.integer = integer;
    this.output = output;
    this.places = new int[rows];
    int pivots = 0;
    for (int i = 0; i < rows; i++) {
      boolean isPivot = pivots < lqup.rank() && lqup.pivotRows().get(pivots) == i;
      places[i] = isPivot ? pivots++ : lqup.rank() + i - pivots;
    }
  }

  static LqupFactors<Double> ofDoubles(Lqup<Matrix> lqup) {
    return new LqupFactors<>(
        lqup.lower().rows(),
        lqup,
        x -> x::get,
        x -> (double) x,
        (m, n, cells) -> ComputeResult.output(matrix(m, n, cells)));
  }

  static LqupFactors<Long> ofResidues(Lqup<ResidueMatrix> lqup) {
    return new LqupFactors<>(
        lqup.lower().rows(),
        lqup,
        x -> x::get,
        x -> (long) x,
        (m, n, cells) -> OutputMatrix.ofIntegers(matrix(m, n, cells)));
  }

  static LqupFactors<Rational> ofRationals(Lqup<RationalMatrix> lqup) {
    return new LqupFactors<>(
        lqup.lower().rows(),
        lqup,
        x -> x::get,
        x -> x == 0 ? Rational.ZERO : Rational.ONE,
        (m, n, cells) -> OutputMatrix.of(RationalMatrix.of(m, n, cells::at)));
  }

  /** Gives the rank, and returns the wanted factors unless the heap cannot hold them. */
  ComputeResult result(ComputeJob job, List<LupDecomposition.Factor> wanted) {
    job.diagnostics().say("rank", Integer.toString(parts.rank()));
    return new ComputeResult.Matrices(wanted.stream().map(factor -> form(job, factor)).toList());
  }

  private OutputMatrix form(ComputeJob job, LupDecomposition.Factor factor) {
    int cols = parts.columnOrder().size();
    int rank = parts.rank();
    Output<T> checked =
        (m, n, cells) -> {
          job.requireMemory("the factor " + factor, m, n, Double.BYTES);
          return output.of(m, n, cells);
        };
    return switch (factor) {
      case L ->
          checked.of(
              rows,
              rows,
              (i, j) -> places[j] < rank ? parts.lower().at(i, places[j]) : oneIf(i == j));
      case Q -> checked.of(rows, rows, (i, k) -> oneIf(places[i] == k));
      case U ->
          checked.of(rows, cols, (k, j) -> k < rank ? parts.upper().at(k, j) : integer.apply(0));
      case P -> checked.of(cols, cols, (k, j) -> oneIf(parts.columnOrder().get(k) == j));
    };
  }

  private T oneIf(boolean condition) {
    return integer.apply(condition ? 1 : 0);
  }

  private static Matrix matrix(int rows, int cols, Cells<? extends Number> cells) {
    Matrix matrix = Matrix.zeros(rows, cols);
    Arrays.setAll(matrix.data(), at -> cells.at(at / cols, at % cols).doubleValue());
    return matrix;
  }
}
