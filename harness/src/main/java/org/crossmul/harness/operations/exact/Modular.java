package org.crossmul.harness.operations.exact;

import org.crossmul.api.Matrix;
import org.crossmul.harness.operations.derived.Subject;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.exact.CharpolyMethod;
import org.crossmul.reductions.exact.Drazin;
import org.crossmul.reductions.exact.ExactLup;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.ResidueMatrix;

/** The reductions modulo a prime. */
record Modular(ModularAlgebra algebra) implements Algebra<ResidueMatrix> {
  static Modular on(Subject subject, long prime) {
    return new Modular(ModularAlgebra.on(subject.engine(), prime));
  }

  @Override
  public PlainField field() {
    return new PlainField(algebra.modulus());
  }

  @Override
  public ResidueMatrix matrix(Matrix integers) {
    return algebra.residues(integers);
  }

  @Override
  public Residues residues(ResidueMatrix a) {
    return new Residues(field(), a.rows(), a.cols(), a::get);
  }

  @Override
  public ResidueMatrix multiply(ResidueMatrix a, ResidueMatrix b) {
    return algebra.multiply(a, b);
  }

  @Override
  public long det(ResidueMatrix a) {
    return algebra.det(a);
  }

  @Override
  public Minor rank(ResidueMatrix a) {
    return algebra.rank(a);
  }

  @Override
  public ExactLup<ResidueMatrix> lup(ResidueMatrix a) {
    return algebra.lup(a);
  }

  @Override
  public ResidueMatrix solve(ResidueMatrix a, ResidueMatrix b) {
    return algebra.solve(a, b);
  }

  @Override
  public ResidueMatrix inverse(ResidueMatrix a) {
    return algebra.inverse(a);
  }

  @Override
  public Drazin<ResidueMatrix> drazin(ResidueMatrix a) {
    return algebra.drazin(a);
  }

  @Override
  public long[] charpoly(ResidueMatrix a, CharpolyMethod method) {
    return algebra.charpoly(a, method);
  }
}
