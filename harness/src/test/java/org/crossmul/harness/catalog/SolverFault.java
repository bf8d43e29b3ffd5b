package org.crossmul.harness.catalog;

import static org.crossmul.harness.catalog.SampleSolver.PLAIN;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.Matrix;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.harness.oracle.PlainEngine;

/**
 * A subtly faulty library, and the smallest case of one check that must fail it.
 *
 * @param smallest the text of that case
 */
record SolverFault(String name, String operation, String smallest, SampleSolver solver) {
  private static final SampleSolver NO_PIVOTING = SampleSolver.by(a -> new RowLu(a, x -> 0));

  /** Its result is a little off, as from an iteration that stops early, or from floats. */
  private static final SampleSolver INEXACT =
      reading(a -> map(a, (i, j) -> a.get(i, j) * (1 + 1e-9)));

  private interface Cell {
    double at(int i, int j);
  }

  static Stream<SolverFault> all() {
    return Stream.of(
            pivoting(),
            specialPaths(),
            looseTests(),
            rightSides(),
            determinants(),
            sizesAndScales())
        .flatMap(List::stream);
  }

  private static List<SolverFault> pivoting() {
    return List.of(
        new SolverFault("no pivoting", "lup", "zero-diagonal:2", NO_PIVOTING),
        new SolverFault(
            "the pivot is the first that is not zero",
            "lup",
            "tiny-diagonal:2",
            SampleSolver.by(a -> new RowLu(a, x -> x == 0 ? 0 : 1))),
        new SolverFault(
            "the pivot is the greatest, not the largest",
            "inverse",
            "permutation:2",
            SampleSolver.by(a -> new RowLu(a, x -> x))),
        new SolverFault(
            "P is transposed",
            "lup",
            "permutation:3",
            (op, a, b) -> {
              List<Matrix> plu = RowLu.of(a).factors();
              return List.of(plu.get(0).transpose(), plu.get(1), plu.get(2));
            }),
        new SolverFault(
            "no pivoting if symmetric",
            "solve",
            "saddle-point:2",
            NO_PIVOTING.when(SolverFault::isSymmetric)),
        new SolverFault(
            "no pivoting if tridiagonal",
            "solve",
            "tridiagonal:3",
            NO_PIVOTING.when(a -> isBand(a, 1, 1))),
        new SolverFault(
            "no pivoting if Hessenberg",
            "lup",
            "hessenberg:3",
            NO_PIVOTING.when(a -> isBand(a, 1, a.rows()))));
  }

  private static List<SolverFault> specialPaths() {
    SampleSolver transposing = (op, a, b) -> List.of(PlainEngine.product(a.transpose(), b));
    return List.of(
        new SolverFault(
            "Cholesky for any symmetric matrix with a positive diagonal",
            "solve",
            "symmetric:2",
            ((SampleSolver) (op, a, b) -> List.of(map(b, (i, j) -> Double.NaN)))
                .when(
                    a ->
                        isSymmetric(a)
                            && all(a, (i, j) -> i != j || a.get(i, i) > 0)
                            && !isDefinite(a))),
        new SolverFault(
            "an iteration for large definite matrices stops early",
            "solve",
            "positive-definite:65",
            INEXACT.when(a -> a.rows() > 64 && isDefinite(a))),
        new SolverFault(
            "the path for definite bands is inexact",
            "inverse",
            "definite-tridiagonal:7",
            INEXACT.when(a -> a.rows() > 6 && isBand(a, 1, 1) && isDefinite(a))),
        new SolverFault(
            "a negative definite matrix loses its sign",
            "inverse",
            "negative-definite:2",
            reading(SolverFault::negated).when(a -> isDefinite(negated(a)))),
        new SolverFault(
            "a skew matrix is taken for symmetric",
            "solve",
            "skew:2",
            reading(SolverFault::mirrored)
                .when(a -> all(a, (i, j) -> Math.abs(a.get(i, j)) == Math.abs(a.get(j, i))))),
        new SolverFault(
            "a unit lower triangle is read as an upper one",
            "inverse",
            "unit-triangular:2",
            reading(Matrix::transpose)
                .when(a -> isBand(a, a.rows(), 0) && all(a, (i, j) -> i != j || a.get(i, i) == 1))),
        new SolverFault(
            "a diagonal matrix loses its signs",
            "inverse",
            "signed-diagonal:2",
            reading(SolverFault::magnitudes).when(a -> isBand(a, 0, 0))),
        new SolverFault(
            "a multiple of the identity is taken for it",
            "solve",
            "scalar:2",
            reading(a -> Matrix.identity(a.rows()))
                .when(
                    a ->
                        a.rows() > 1
                            && all(a, (i, j) -> a.get(i, j) == (i == j ? a.get(0, 0) : 0)))),
        new SolverFault(
            "a permutation is its own inverse",
            "inverse",
            "permutation:3",
            reading(Matrix::transpose)
                .when(
                    a ->
                        nonZeros(a) == a.rows()
                            && all(a, (i, j) -> a.get(i, j) == 0 || a.get(i, j) == 1))),
        new SolverFault(
            "one entry in each row is taken for orthogonal",
            "inverse",
            "sparse:2",
            transposing.when(a -> nonZeros(a) == a.rows())),
        new SolverFault(
            "a band is taken to be as wide above as below",
            "solve",
            "banded:4",
            reading(a -> map(a, (i, j) -> j - i > 1 ? 0 : a.get(i, j))).when(a -> isBand(a, 1, 2))),
        new SolverFault(
            "the sparse path is inexact",
            "solve",
            "sparse:41",
            INEXACT.when(a -> a.rows() > 40 && nonZeros(a) < 5L * a.rows())),
        new SolverFault(
            "a 4x4 affine map is taken for rigid",
            "inverse",
            "affine:4",
            transposing.when(
                a -> a.rows() == 4 && nonZeros(a.block(3, 0, 1, 3)) == 0 && a.get(3, 3) == 1)),
        new SolverFault(
            "scaling by the greatest entry divides by zero",
            "inverse",
            "permutation:3",
            reading(a -> map(a, (i, j) -> Double.NaN))
                .when(a -> a.rows() == 3 && Arrays.stream(a.data()).max().orElseThrow() == 0)));
  }

  /** The path is right, but the test that chooses it is not. */
  private static List<SolverFault> looseTests() {
    return List.of(
        new SolverFault(
            "symmetric within 1e-12",
            "solve",
            "nearly-symmetric:2",
            reading(SolverFault::mirrored)
                .when(a -> all(a, (i, j) -> Math.abs(a.get(i, j) - a.get(j, i)) < 1e-12))),
        new SolverFault(
            "the test for symmetry skips the last row",
            "det",
            "nearly-symmetric:3",
            reading(SolverFault::mirrored)
                .when(a -> a.rows() > 2 && isSymmetric(a.block(0, 0, a.rows() - 1, a.rows() - 1)))),
        new SolverFault(
            "triangular within 1e-10",
            "inverse",
            "nearly-triangular:2",
            reading(a -> map(a, (i, j) -> i > j ? 0 : a.get(i, j)))
                .when(a -> all(a, (i, j) -> i <= j || Math.abs(a.get(i, j)) < 1e-10))),
        new SolverFault(
            "the test for a band skips the corners",
            "solve",
            "nearly-tridiagonal:5",
            reading(a -> map(a, (i, j) -> Math.abs(i - j) > 1 ? 0 : a.get(i, j)))
                .when(
                    a ->
                        a.rows() > 4
                            && all(
                                a,
                                (i, j) ->
                                    Math.abs(i - j) % (a.rows() - 1) <= 1 || a.get(i, j) == 0))));
  }

  private static List<SolverFault> rightSides() {
    SampleSolver nan = (op, a, b) -> List.of(map(b, (i, j) -> Double.NaN));
    SampleSolver unchanged = (op, a, b) -> List.of(b);
    return List.of(
        new SolverFault(
            "scaling by the norm of b divides by zero",
            "solve",
            "triangular:2",
            nan.when((a, b) -> b.cols() == 1 && nonZeros(b) == 0)),
        new SolverFault(
            "a zero column among others gives NaN",
            "solve",
            "dense:1",
            nan.when((a, b) -> b.cols() > 1 && nonZeros(b.block(0, 0, b.rows(), 1)) == 0)),
        new SolverFault(
            "one column at n = 5 has a wrong formula",
            "solve",
            "dense:5",
            INEXACT.when((a, b) -> a.rows() == 5 && b.cols() == 1)),
        new SolverFault(
            "a unit vector is not permuted",
            "solve",
            "dense:2",
            unchanged.when(
                (a, b) -> b.cols() == 1 && nonZeros(b) == 1 && RowLu.of(a).exchanges() > 0)),
        new SolverFault(
            "a large B = I takes a wrong path",
            "solve",
            "right-hand-sides:51",
            reading(Matrix::transpose).when((a, b) -> b.cols() > 50 && isBand(b, 0, 0))),
        new SolverFault(
            "columns past the nth are skipped",
            "solve",
            "dense:1",
            unchanged.when((a, b) -> b.cols() > a.rows() + 4)),
        new SolverFault(
            "tiny entries of b are skipped as zeros",
            "solve",
            "dense:1",
            (op, a, b) -> PLAIN.run(op, a, withoutTiny(b))));
  }

  private static List<SolverFault> determinants() {
    return List.of(
        new SolverFault(
            "the exchanges are not counted",
            "det",
            "permutation:2",
            SampleSolver.det(a -> RowLu.of(a).pivots().reduce(1, (x, y) -> x * y))),
        new SolverFault(
            "Cholesky's product is not squared",
            "det",
            "positive-definite:2",
            SampleSolver.det(a -> Math.sqrt(RowLu.of(a).det())).when(SolverFault::isDefinite)),
        new SolverFault(
            "Sarrus's rule at n = 4",
            "det",
            "dense:4",
            SampleSolver.det(SolverFault::sarrus).when(a -> a.rows() == 4)),
        new SolverFault(
            "always 0 past n = 30",
            "det",
            "dense:31",
            SampleSolver.det(a -> 0).when(a -> a.rows() > 30)),
        new SolverFault(
            "the product is kept in a float",
            "det",
            "dense:1",
            SampleSolver.det(a -> (float) RowLu.of(a).det())),
        new SolverFault(
            "a wrong sign after an underflow at a smaller size",
            "det",
            "tiny-or-huge:41",
            SampleSolver.det(a -> a.rows() > 40 ? -1 : RowLu.of(a).det())));
  }

  private static List<SolverFault> sizesAndScales() {
    return List.of(
        new SolverFault(
            "one whole block and no remainder",
            "lup",
            "every-size:64",
            NO_PIVOTING.when(a -> a.rows() == 64)),
        new SolverFault(
            "a remainder of 7 past two blocks",
            "inverse",
            "every-size:39",
            INEXACT.when(a -> a.rows() > 32 && a.rows() % 16 == 7)),
        new SolverFault(
            "entries below 1e-14 are taken for zero",
            "lup",
            "tiny-or-huge:1",
            reading(SolverFault::withoutTiny)),
        new SolverFault(
            "small rows are dropped, as by a pseudo-inverse",
            "inverse",
            "sparse-scaled:2",
            (op, a, b) -> {
              Matrix x = RowLu.of(a).solve(b);
              double largest = MatrixEquation.norm(a);
              return List.of(
                  map(
                      x,
                      (i, j) ->
                          MatrixEquation.norm(a.block(j, 0, 1, a.cols())) < 1e-8 * largest
                              ? 0
                              : x.get(i, j)));
            }),
        new SolverFault(
            "a definite system is solved by the inverse",
            "solve",
            "ill-conditioned-definite:2",
            ((SampleSolver)
                    (op, a, b) ->
                        List.of(
                            PlainEngine.product(RowLu.of(a).solve(Matrix.identity(a.rows())), b)))
                .when(SolverFault::isDefinite)));
  }

  /** Returns the plain solver on another matrix than A. */
  private static SampleSolver reading(UnaryOperator<Matrix> misread) {
    return (operation, a, b) -> PLAIN.run(operation, misread.apply(a), b);
  }

  private static Matrix map(Matrix shape, Cell cell) {
    Matrix a = Matrix.zeros(shape.rows(), shape.cols());
    Arrays.setAll(a.data(), at -> cell.at(at / a.cols(), at % a.cols()));
    return a;
  }

  private interface CellTest {
    boolean holds(int i, int j);
  }

  private static boolean all(Matrix a, CellTest test) {
    return IntStream.range(0, a.rows() * a.cols())
        .allMatch(at -> test.holds(at / a.cols(), at % a.cols()));
  }

  private static Matrix mirrored(Matrix a) {
    return map(a, (i, j) -> a.get(Math.min(i, j), Math.max(i, j)));
  }

  private static Matrix negated(Matrix a) {
    return map(a, (i, j) -> -a.get(i, j));
  }

  private static Matrix magnitudes(Matrix a) {
    return map(a, (i, j) -> Math.abs(a.get(i, j)));
  }

  private static Matrix withoutTiny(Matrix a) {
    return map(a, (i, j) -> Math.abs(a.get(i, j)) < 1e-14 ? 0 : a.get(i, j));
  }

  private static long nonZeros(Matrix a) {
    return Arrays.stream(a.copy().data()).filter(x -> x != 0).count();
  }

  private static boolean isBand(Matrix a, int below, int above) {
    return all(a, (i, j) -> (i - j <= below && j - i <= above) || a.get(i, j) == 0);
  }

  private static boolean isSymmetric(Matrix a) {
    return all(a, (i, j) -> a.get(i, j) == a.get(j, i));
  }

  static boolean isDefinite(Matrix a) {
    return isSymmetric(a) && new RowLu(a, x -> 0).pivots().allMatch(x -> x > 0);
  }

  private static double sarrus(Matrix a) {
    int n = a.rows();
    double sum = 0;
    for (int start = 0; start < n; start++) {
      double down = 1;
      double up = 1;
      for (int i = 0; i < n; i++) {
        down *= a.get(i, (start + i) % n);
        up *= a.get(i, (start + n - i) % n);
      }
      sum += down - up;
    }
    return sum;
  }

  String check() {
    return smallest.substring(0, smallest.indexOf(':'));
  }

  @Override
  public String toString() {
    return name;
  }
}
