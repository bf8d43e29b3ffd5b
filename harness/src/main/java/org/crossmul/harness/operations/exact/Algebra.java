package org.crossmul.harness.operations.exact;

import org.crossmul.api.Matrix;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.exact.CharpolyMethod;
import org.crossmul.reductions.exact.Drazin;
import org.crossmul.reductions.exact.ExactLup;

/**
 * What work modulo a prime and over the rationals have in common. Numbers come back as residues of
 * the {@link #field} in which they are judged.
 *
 * @param <M> the type of matrix
 */
interface Algebra<M> {
  PlainField field();

  M matrix(Matrix integers);

  Residues residues(M a);

  M multiply(M a, M b);

  long det(M a);

  Minor rank(M a);

  ExactLup<M> lup(M a);

  M solve(M a, M b);

  M inverse(M a);

  Drazin<M> drazin(M a);

  long[] charpoly(M a, CharpolyMethod method);
}
