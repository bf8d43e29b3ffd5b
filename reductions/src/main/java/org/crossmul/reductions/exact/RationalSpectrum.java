package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.exact.Lifting.Lifted;
import org.crossmul.reductions.modular.ModularDrazin;
import org.crossmul.reductions.modular.Modulus;
import org.crossmul.reductions.modular.PrimeField;

/**
 * The jobs that are based on the matrix pencil x·D − B, where B = D·A holds integers. Its
 * determinant is q(x) = det D·det(x·I − A). On the unit circle Hadamard's inequality bounds q and
 * adj(x·D − B)·D by H = Π(dᵢ + ‖row i of B‖), so H bounds their coefficients too.
 */
final class RationalSpectrum {
  /** A generic-only method gives up after failing for this many more bits than success needs. */
  private static final int EXTRA_BITS = 128;

  private final ScaledMatrix b;
  private final int n;
  private final BigInteger detD;
  private final double bits;

  RationalSpectrum(RationalMatrix a) {
    this.b = ScaledMatrix.byRows(a);
    this.n = a.rows();
    this.detD = b.scaleProduct();
    this.bits =
        IntStream.range(0, n).mapToDouble(i -> Bits.ofSum(Bits.of(b.scale(i)), b.rowBits(i))).sum();
  }

  List<Rational> charpoly(Lifting lifting, CharpolyMethod method) {
    return Fractions.over(detD, pencilDeterminant(lifting, method));
  }

  /** Returns q, highest power first. An unlucky prime can stop a method, but never changes q. */
  private List<BigInteger> pencilDeterminant(Lifting lifting, CharpolyMethod method) {
    lifting.requireRoom(n + 1, bits);
    CharpolyAttempts attempts = new CharpolyAttempts(method);
    Lifted<Boolean> answer =
        lifting.lift(2 * n, field -> residues(field).map(a -> pencilImage(field, a, attempts)));
    if (!answer.outcome()) {
      throw attempts.refusal("modulo the primes that were tried");
    }
    return answer.integers();
  }

  private ModularImage<Boolean> pencilImage(PrimeField field, Matrix a, CharpolyAttempts attempts) {
    Optional<Matrix> q = attempts.apply(field, a).map(ModularImage::row);
    if (q.isEmpty()) {
      return ModularImage.of(false, bits + EXTRA_BITS);
    }
    field.scale(q.get(), field.modulus().residue(detD));
    return ModularImage.of(true, bits, q.get());
  }

  /**
   * Write q = xˢ·g with g(0) = c ≠ 0. At 0, (x·I − A)⁻¹ = adj(x·D − B)·D/q has a pole whose order
   * is the index l, and the constant term −A^D. So cˡ⁺¹·A^D holds integers, of at most H·(l +
   * 1)·(|c| + max|gᵢ|)ˡ. A prime that divides c changes s, and is dropped; one that shows too small
   * an index divides a coefficient of the adjugate.
   */
  Drazin<RationalMatrix> drazin(Lifting lifting, Lifting forCharpoly) {
    lifting.requireRoom((double) n * n, bits);
    List<BigInteger> q = pencilDeterminant(forCharpoly, CharpolyMethod.AUTO);
    BigInteger c = q.stream().filter(x -> x.signum() != 0).reduce(detD, (higher, lower) -> lower);
    double growth = Bits.of(q.stream().map(BigInteger::abs).reduce(detD, BigInteger::max)) + 1;
    Lifted<Integer> answer =
        lifting.lift(
            n,
            field ->
                residues(field)
                    .filter(a -> field.modulus().residue(c) != 0)
                    .map(a -> drazinImage(field, a, c, growth)));
    BigInteger denominator = c.pow(answer.outcome() + 1);
    return new Drazin<>(
        lifting.divideColumns(n, n, answer.integers(), j -> denominator), answer.outcome());
  }

  private ModularImage<Integer> drazinImage(
      PrimeField field, Matrix a, BigInteger c, double growth) {
    ModularDrazin drazin = ModularDrazin.of(field, a);
    int l = drazin.index();
    field.scale(drazin.inverse(), field.modulus().power(field.modulus().residue(c), l + 1));
    return ModularImage.of(l, bits + Bits.of(l + 1) + l * growth, drazin.inverse().transpose());
  }

  /** Returns A = D⁻¹·B, unless the prime divides a denominator. */
  private Optional<Matrix> residues(PrimeField field) {
    Modulus modulus = field.modulus();
    if (modulus.residue(detD) == 0) {
      return Optional.empty();
    }
    Matrix a = b.residues(modulus);
    for (int i = 0; i < n; i++) {
      field.divide(a.data(), modulus.residue(b.scale(i)), i * n, (i + 1) * n);
    }
    return Optional.of(a);
  }
}
