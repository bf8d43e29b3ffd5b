package org.crossmul.harness.operations.exact;

import java.math.BigInteger;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.exact.CharpolyMethod;
import org.crossmul.reductions.exact.Drazin;
import org.crossmul.reductions.exact.ExactAlgebra;
import org.crossmul.reductions.exact.ExactLup;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

/**
 * The reductions over the rationals.
 *
 * @param fractions whether each integer of the input is cubed and given a small denominator
 */
record Rationals(ExactAlgebra algebra, boolean fractions) implements Algebra<RationalMatrix> {
  static Rationals on(Subject subject, boolean fractions) {
    return new Rationals(ExactAlgebra.on(subject.engine()), fractions);
  }

  @Override
  public PlainField field() {
    return PlainField.WITNESS;
  }

  @Override
  public RationalMatrix matrix(Matrix integers) {
    return RationalMatrix.of(
        integers.rows(),
        integers.cols(),
        (i, j) -> {
          BigInteger x = BigInteger.valueOf((long) integers.get(i, j));
          return fractions
              ? Rational.of(x.pow(3), BigInteger.valueOf(1 + (i + 2L * j) % 5))
              : Rational.of(x);
        });
  }

  @Override
  public Residues residues(RationalMatrix a) {
    return new Residues(field(), a.rows(), a.cols(), (i, j) -> field().residue(a.get(i, j)));
  }

  @Override
  public RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
    return algebra.multiply(a, b);
  }

  @Override
  public long det(RationalMatrix a) {
    return field().residue(algebra.det(a));
  }

  @Override
  public Minor rank(RationalMatrix a) {
    return algebra.rank(a);
  }

  @Override
  public ExactLup<RationalMatrix> lup(RationalMatrix a) {
    return algebra.lup(a);
  }

  @Override
  public RationalMatrix solve(RationalMatrix a, RationalMatrix b) {
    return algebra.solve(a, b);
  }

  @Override
  public RationalMatrix inverse(RationalMatrix a) {
    return algebra.inverse(a);
  }

  @Override
  public Drazin<RationalMatrix> drazin(RationalMatrix a) {
    return algebra.drazin(a);
  }

  @Override
  public long[] charpoly(RationalMatrix a, CharpolyMethod method) {
    return algebra.charpoly(a, method).stream().mapToLong(field()::residue).toArray();
  }
}
