package org.crossmul.reductions.exact;

import java.util.Arrays;
import java.util.Objects;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.modular.Modulus;
import org.jspecify.annotations.Nullable;

/** An immutable matrix from a {@link ModularAlgebra}, compared by modulus, shape and cells. */
public final class ResidueMatrix {
  private final Modulus modulus;
  private final Matrix centred;

  /** Keeps {@code centred}, which nothing may change afterwards. */
  ResidueMatrix(Modulus modulus, Matrix centred) {
    this.modulus = modulus;
    this.centred = centred;
  }

  /** Returns the prime p. */
  public long modulus() {
    return modulus.prime();
  }

  /** Returns the number of rows. */
  public int rows() {
    return centred.rows();
  }

  /** Returns the number of columns. */
  public int cols() {
    return centred.cols();
  }

  /**
   * Returns cell (i, j), counted from 0, as a residue from 0 to p − 1.
   *
   * @throws IndexOutOfBoundsException if there is no such cell
   */
  public long get(int i, int j) {
    return modulus.unsigned(centred.get(i, j));
  }

  /** Returns the transpose. */
  public ResidueMatrix transpose() {
    return new ResidueMatrix(modulus, centred.transpose());
  }

  /** Returns a new matrix of the residues from 0 to p − 1, which doubles hold exactly. */
  public Matrix toDoubles() {
    Matrix unsigned = centred.copy();
    double[] cells = unsigned.data();
    Arrays.setAll(cells, at -> (double) modulus.unsigned(cells[at]));
    return unsigned;
  }

  Matrix centred() {
    return centred;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResidueMatrix that
        && modulus() == that.modulus()
        && rows() == that.rows()
        && cols() == that.cols()
        && Arrays.equals(toDoubles().data(), that.toDoubles().data());
  }

  @Override
  public int hashCode() {
    return Objects.hash(modulus(), rows(), Arrays.hashCode(toDoubles().data()));
  }

  /** Returns the shape and the modulus, and the cells too when they are few. */
  @Override
  public String toString() {
    return toDoubles().toString().replace(".0", "") + " modulo " + modulus();
  }
}
