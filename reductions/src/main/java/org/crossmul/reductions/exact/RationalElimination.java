package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.Lqup;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.SingularMatrixException;
import org.crossmul.reductions.TooLargeException;
import org.crossmul.reductions.exact.Lifting.Lifted;
import org.crossmul.reductions.modular.PrimeField;
import org.crossmul.reductions.recursion.LupFactors;

/**
 * The jobs that need one LUP factorization of B = D·A for each prime. Every number that they lift,
 * and every number that decides a pivot, is a minor of B or a short sum of such minors.
 */
final class RationalElimination {
  private final Lifting lifting;
  private final ScaledMatrix b;
  private final int size;

  /** All that elimination decides. */
  private record Pivots(List<Integer> rows, List<Integer> columnOrder) {}

  RationalElimination(Lifting lifting, RationalMatrix a) {
    this.lifting = lifting;
    this.b = ScaledMatrix.byRows(a);
    this.size = Math.max(a.rows(), a.cols());
  }

  /** det A = det B / det D. No prime is unlucky. */
  Rational det() {
    Function<PrimeField, Optional<Matrix>> residue =
        field -> Optional.of(ModularImage.row(field.determinant(factor(field))));
    lifting.requireRoom(1, b.minorBits(size));
    BigInteger denominator = b.scaleProduct();
    return Rational.of(lifting.integers(size, b.minorBits(size), residue).get(0), denominator);
  }

  /** One prime shows that a minor is not singular; it takes many to show that no larger one is. */
  Minor rank() {
    return lifting.lift(size, field -> Optional.of(largestMinor(field))).outcome();
  }

  private ModularImage<Minor> largestMinor(PrimeField field) {
    Minor minor = PrimeField.minor(factor(field));
    boolean full = minor.size() == Math.min(b.rows(), b.cols());
    return ModularImage.of(minor, full ? 0 : b.minorBits(minor.size() + 1));
  }

  /** With D·Y scaled by columns to C, each entry of det B·B⁻¹·C is a sum of n minors times C. */
  RationalMatrix solve(RationalMatrix y) {
    lifting.requireRoom((double) y.rows() * y.cols(), b.minorBits(size));
    RationalMatrix scaled =
        RationalMatrix.of(size, y.cols(), (i, j) -> y.get(i, j).multiply(Rational.of(b.scale(i))));
    ScaledMatrix columns = ScaledMatrix.byRows(scaled.transpose());
    double bits = b.minorBits(size) + columns.longestRowBits() + Bits.of(size);
    Lifted<Integer> answer =
        lifting.lift(
            Math.max(size, y.cols()), field -> Optional.of(solution(field, columns, bits)));
    if (answer.outcome() < size) {
      throw new SingularMatrixException(LupFactors.whySingular("", answer.outcome(), size));
    }
    List<BigInteger> integers = answer.integers();
    BigInteger det = integers.get(integers.size() - 1);
    return lifting.divideColumns(size, y.cols(), integers, j -> det.multiply(columns.scale(j)));
  }

  private ModularImage<Integer> solution(PrimeField field, ScaledMatrix columns, double bits) {
    LupFactors factors = factor(field);
    if (factors.rank() < size) {
      return ModularImage.of(factors.rank(), b.minorBits(factors.rank() + 1));
    }
    Matrix x = columns.residues(field.modulus()).transpose().copy();
    factors.solve(x);
    double det = field.determinant(factors);
    field.scale(x, det);
    return ModularImage.of(size, bits, x.transpose(), ModularImage.row(det));
  }

  /** A = L·U·P is the case of A = L·Q·U·P in which Q is I. */
  ExactLup<RationalMatrix> lup() {
    int n = b.cols();
    int steps = Math.min(b.rows(), n);
    TooLargeException.requireMemory("the permutation matrix", (double) Long.BYTES * n * n);
    Lqup<RationalMatrix> general = lqup();
    int rank = general.rank();
    for (int k = 0; k < rank; k++) {
      if (general.pivotRows().get(k) != k) {
        throw new SingularMatrixException(LupFactors.whyNoFactors("", k));
      }
    }
    return new ExactLup<>(
        RationalMatrix.of(
            b.rows(), steps, (i, k) -> k < rank ? general.lower().get(i, k) : oneIf(i == k)),
        RationalMatrix.of(steps, n, (k, j) -> k < rank ? general.upper().get(k, j) : Rational.ZERO),
        RationalMatrix.of(n, n, (k, j) -> oneIf(general.columnOrder().get(k) == j)));
  }

  /**
   * With Δₖ the product of the first k pivots of B, column k of its L·Q times Δₖ₊₁ and row k of its
   * U times Δₖ are minors. With D′ the pivot rows of D, the factors of A are D⁻¹·L·Q·D′ and D′⁻¹·U.
   */
  Lqup<RationalMatrix> lqup() {
    int m = b.rows();
    int n = b.cols();
    Lifted<Pivots> answer = lifting.lift(size, field -> Optional.of(minors(field)));
    List<Integer> rows = answer.outcome().rows();
    int rank = rows.size();
    List<BigInteger> lower = answer.integers().subList(0, rank * m);
    List<BigInteger> upper = answer.integers().subList(rank * m, rank * (m + n));
    // The unit diagonal of L was scaled too, so it holds the Δₖ₊₁.
    IntFunction<BigInteger> delta =
        k -> k == 0 ? BigInteger.ONE : lower.get((k - 1) * m + rows.get(k - 1));
    RationalMatrix l = lifting.divideColumns(m, rank, lower, k -> delta.apply(k + 1));
    RationalMatrix u =
        lifting.divideColumns(n, rank, upper, k -> b.scale(rows.get(k)).multiply(delta.apply(k)));
    return new Lqup<>(
        RationalMatrix.of(m, rank, (i, k) -> rescaled(l.get(i, k), rows.get(k), i)),
        u.transpose(),
        rows,
        answer.outcome().columnOrder());
  }

  private ModularImage<Pivots> minors(PrimeField field) {
    LupFactors factors = factor(field);
    int rank = factors.rank();
    Matrix lower = factors.lower(rank).transpose().copy();
    Matrix upper = factors.upper(rank);
    double delta = 1;
    for (int k = 0; k < rank; k++) {
      field.scale(upper.data(), delta, k * upper.cols(), (k + 1) * upper.cols());
      delta = upper.get(k, k);
      field.scale(lower.data(), delta, k * lower.cols(), (k + 1) * lower.cols());
    }
    Pivots outcome =
        new Pivots(
            Arrays.stream(factors.pivotRows()).boxed().toList(),
            Arrays.stream(factors.columnOrder()).boxed().toList());
    return ModularImage.of(outcome, b.minorBits(rank + 1), lower, upper);
  }

  private static Rational oneIf(boolean condition) {
    return condition ? Rational.ONE : Rational.ZERO;
  }

  /** Returns x·dₖ/dᵢ. */
  private Rational rescaled(Rational x, int k, int i) {
    return b.scale(k).equals(b.scale(i)) ? x : x.multiply(Rational.of(b.scale(k), b.scale(i)));
  }

  private LupFactors factor(PrimeField field) {
    return field.factorInPlace(b.residues(field.modulus()));
  }
}
