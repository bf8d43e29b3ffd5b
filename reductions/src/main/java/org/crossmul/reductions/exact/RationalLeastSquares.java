package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.modular.Modulus;
import org.crossmul.reductions.modular.PrimeField;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.Submatrices;

/**
 * A⁺·Y for a matrix whose rank r is proven. Let C and R be the columns and rows of the integer
 * matrix B = d·A through a non-singular r×r minor M, and K = Cᵀ·B·Rᵀ. Then B⁺ = Rᵀ·K⁻¹·Cᵀ, and δ·B⁺
 * holds integers, where δ = det K / det M is the sum of the squares of all r×r minors.
 */
final class RationalLeastSquares {
  private final Lifting lifting;
  private final ScaledMatrix b;
  private final int[] rows;
  private final int[] columns;

  RationalLeastSquares(Lifting lifting, RationalMatrix a, Minor minor) {
    this.lifting = lifting;
    this.b = ScaledMatrix.uniformly(a);
    this.rows = minor.rows().stream().mapToInt(i -> i).toArray();
    this.columns = minor.columns().stream().mapToInt(j -> j).toArray();
  }

  RationalMatrix solve(RationalMatrix y) {
    ScaledMatrix sides = ScaledMatrix.byRows(y.transpose());
    int size = Math.max(y.cols(), Math.max(b.rows(), b.cols()));
    return solve(size, y.cols(), Optional.of(sides));
  }

  RationalMatrix pseudoInverse() {
    return solve(Math.max(b.rows(), b.cols()), b.rows(), Optional.empty());
  }

  /** Takes the columns of Y as rows, or nothing for the identity, which may be much larger. */
  private RationalMatrix solve(int size, int count, Optional<ScaledMatrix> sides) {
    BigInteger d = b.rows() == 0 ? BigInteger.ONE : b.scale(0);
    double bits = volumeBits() + Bits.of(d) + sides.map(ScaledMatrix::longestRowBits).orElse(0.0);
    lifting.requireRoom((double) b.cols() * count, bits);
    List<BigInteger> integers =
        lifting.lift(size, field -> image(field, d, sides, bits)).integers();
    BigInteger delta = integers.get(integers.size() - 1);
    return lifting.divideColumns(
        b.cols(), count, integers, j -> sides.map(y -> delta.multiply(y.scale(j))).orElse(delta));
  }

  private Optional<ModularImage<Boolean>> image(
      PrimeField field, BigInteger d, Optional<ScaledMatrix> sides, double bits) {
    Modulus modulus = field.modulus();
    Matrix whole = b.residues(modulus);
    Matrix r = Submatrices.rows(whole, rows);
    Matrix ct = Submatrices.rows(whole.transpose(), columns);
    LupFactors k = field.factorInPlace(field.multiply(field.multiply(ct, whole), r.transpose()));
    double detM = field.determinant(field.factor(Submatrices.columns(r, columns)));
    if (detM == 0 || k.rank() < rows.length) {
      return Optional.empty();
    }
    Matrix z = sides.map(y -> field.multiply(ct, y.residues(modulus).transpose())).orElse(ct);
    k.solve(z);
    Matrix transposed = field.multiply(z.transpose(), r);
    double delta = modulus.multiply(field.determinant(k), modulus.inverse(detM));
    field.scale(transposed, modulus.multiply(delta, modulus.residue(d)));
    return Optional.of(ModularImage.of(true, bits, transposed, ModularImage.row(delta)));
  }

  /**
   * Bounds δ = σ₁²⋯σᵣ² and δ·‖B⁺‖ = δ/σᵣ, which lies between δ and σ₁²⋯σᵣ₋₁². A product of k of the
   * σ² is at most (‖B‖_F²/k)ᵏ, and at most det(I + B·Bᵀ) ≤ Π(1 + ‖row‖²).
   */
  private double volumeBits() {
    double[] squares = IntStream.range(0, b.rows()).mapToDouble(i -> 2 * b.rowBits(i)).toArray();
    double frobenius = 0;
    double hadamard = 0;
    for (double square : squares) {
      frobenius = Bits.ofSum(frobenius, square);
      hadamard += Bits.ofSum(0, square);
    }
    int r = rows.length;
    double means = Math.max(r * (frobenius - Bits.of(r)), (r - 1) * (frobenius - Bits.of(r - 1)));
    return Math.min(hadamard, means);
  }
}
