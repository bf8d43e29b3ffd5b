package org.crossmul.harness.operations.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.harness.operations.derived.Outcome;
import org.crossmul.reductions.Minor;

/** The equations that define exact answers. Products are compared on random columns, in O(n²). */
final class Definitions {
  private Definitions() {}

  /** Requires the products of two lists of factors to be equal. The empty product is I. */
  static Outcome equation(String text, List<Residues> left, List<Residues> right) {
    return Outcome.require(holds(left, right), text + " does not hold");
  }

  static Outcome factors(Residues a, Residues l, Residues u, Residues p) {
    boolean shaped =
        all(l, (i, j) -> j < i || l.get(i, j) == (i == j ? 1 : 0))
            && all(u, (i, j) -> j >= i || u.get(i, j) == 0)
            && all(p, (i, j) -> p.get(i, j) <= 1)
            && holds(List.of(p, p.transpose()), List.of());
    return Outcome.require(shaped, "the factors are not unit lower, upper and a permutation")
        .and(() -> equation("L*U*P = A", List.of(l, u, p), List.of(a)));
  }

  /** A minor that is all of A needs no second elimination. */
  static Outcome rank(Residues a, int expected, Minor found) {
    int rank = found.size();
    Residues minor =
        new Residues(
            a.field(), rank, rank, (i, j) -> a.get(found.rows().get(i), found.columns().get(j)));
    return Outcome.same("the rank", expected, rank)
        .and(
            () ->
                Outcome.require(
                    minor.sameAs(a) || minor.eliminate().rank() == rank, "the minor is singular"));
  }

  /** The normal equations hold, and X lies in A's row space, which makes it the shortest. */
  static Outcome leastSquares(Residues a, Residues b, Residues x) {
    Residues t = a.transpose();
    Residues joined =
        new Residues(
            a.field(),
            a.rows() + x.cols(),
            a.cols(),
            (i, j) -> i < a.rows() ? a.get(i, j) : x.get(j, i - a.rows()));
    return equation("A'*A*X = A'*B", List.of(t, a, x), List.of(t, b))
        .and(
            () ->
                Outcome.require(
                    joined.eliminate().independent().length() <= a.rows(),
                    "a shorter solution exists"));
  }

  static Outcome pseudoInverse(Residues a, Residues x) {
    Residues at = a.transpose();
    Residues xt = x.transpose();
    return equation("A*X*A = A", List.of(a, x, a), List.of(a))
        .and(() -> equation("X*A*X = X", List.of(x, a, x), List.of(x)))
        .and(() -> equation("(A*X)' = A*X", List.of(xt, at), List.of(a, x)))
        .and(() -> equation("(X*A)' = X*A", List.of(at, xt), List.of(x, a)));
  }

  static Outcome drazin(Residues a, Residues x, int index) {
    return equation("A*X = X*A", List.of(a, x), List.of(x, a))
        .and(() -> equation("X*A*X = X", List.of(x, a, x), List.of(x)))
        .and(() -> Outcome.require(cancels(a, x, index), "X*A^(l+1) = A^l does not hold"))
        .and(
            () ->
                Outcome.require(index == 0 || !cancels(a, x, index - 1), "the index is too high"));
  }

  /**
   * Cayley–Hamilton, which also holds for other multiples of the minimal polynomial; so the value
   * at a point is compared with det(x·I − A) too.
   */
  static Outcome charpoly(Residues a, long[] coefficients) {
    int n = a.rows();
    PlainField field = a.field();
    if (coefficients.length != n + 1 || coefficients[0] != 1) {
      return Outcome.require(false, "the polynomial is not monic of degree " + n);
    }
    Residues probe = a.probe();
    Residues value = probe;
    for (int i = 1; i <= n; i++) {
      value = a.times(value).plus(coefficients[i], probe);
    }
    Residues atA = value;
    long x = probe.get(0, 0);
    Residues shifted =
        new Residues(
            field, n, n, (i, j) -> Math.floorMod((i == j ? x : 0) - a.get(i, j), field.prime()));
    return Outcome.require(all(atA, (i, j) -> atA.get(i, j) == 0), "p(A) = 0 does not hold")
        .and(
            () ->
                Outcome.require(
                    shifted.eliminate().determinant() == field.evaluate(coefficients, x),
                    "p(x) = det(x*I - A) does not hold"));
  }

  private static boolean cancels(Residues a, Residues x, int power) {
    List<Residues> left = new ArrayList<>(Collections.nCopies(power + 1, a));
    left.add(x);
    return holds(left, Collections.nCopies(power, a));
  }

  private static boolean holds(List<Residues> left, List<Residues> right) {
    Residues probe = left.get(left.size() - 1).probe();
    return times(left, probe).sameAs(times(right, probe));
  }

  private static Residues times(List<Residues> factors, Residues start) {
    Residues product = start;
    for (int i = factors.size() - 1; i >= 0; i--) {
      product = factors.get(i).times(product);
    }
    return product;
  }

  private interface CellTest {
    boolean at(int i, int j);
  }

  private static boolean all(Residues a, CellTest test) {
    return IntStream.range(0, a.rows())
        .allMatch(i -> IntStream.range(0, a.cols()).allMatch(j -> test.at(i, j)));
  }
}
