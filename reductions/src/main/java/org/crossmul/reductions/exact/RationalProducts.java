package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.horner.BlockedHorner;
import org.crossmul.reductions.modular.Modulus;
import org.crossmul.reductions.modular.PrimeField;

/** The jobs that compare nothing with zero: products, and the values of a polynomial. */
record RationalProducts(Lifting lifting) {
  /** With the rows of A and the columns of B made integers, Cauchy–Schwarz bounds each cell. */
  RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
    int n = b.cols();
    lifting.requireRoom((double) a.rows() * n, 0);
    ScaledMatrix rows = ScaledMatrix.byRows(a);
    ScaledMatrix columns = ScaledMatrix.byRows(b.transpose());
    double bits = rows.longestRowBits() + columns.longestRowBits();
    lifting.requireRoom((double) a.rows() * n, bits);
    Function<PrimeField, Optional<Matrix>> product =
        field -> {
          Matrix left = rows.residues(field.modulus());
          return Optional.of(field.multiply(left, columns.residues(field.modulus()).transpose()));
        };
    int size = Math.max(a.cols(), Math.max(a.rows(), n));
    List<BigInteger> cells = lifting.integers(size, bits, product);
    return RationalMatrix.of(
        a.rows(),
        n,
        (i, j) -> Rational.of(cells.get(i * n + j), rows.scale(i).multiply(columns.scale(j))));
  }

  /** At x = u/v, integer coefficients give the integer vᵈ·f(x) ≤ Σ|cᵢ|·max(|u|, v)ᵈ. */
  List<Rational> polyeval(List<Rational> coefficients, List<Rational> points) {
    int degree = Math.max(0, coefficients.size() - 1);
    ScaledMatrix f =
        ScaledMatrix.byRows(
            RationalMatrix.of(1, coefficients.size(), (i, j) -> coefficients.get(j)));
    var sizes = points.stream().map(x -> x.numerator().abs().max(x.denominator()));
    double pointBits = sizes.mapToDouble(Bits::of).max().orElse(0);
    double bits = f.rowBits(0) + Bits.of(degree + 1) + degree * pointBits;
    lifting.requireRoom(points.size(), bits);
    int size = Math.max(coefficients.size(), points.size());
    List<BigInteger> values = lifting.integers(size, bits, field -> scaledValues(field, f, points));
    IntFunction<BigInteger> scale =
        j -> f.scale(0).multiply(points.get(j).denominator().pow(degree));
    return IntStream.range(0, points.size())
        .mapToObj(j -> Rational.of(values.get(j), scale.apply(j)))
        .toList();
  }

  private static Optional<Matrix> scaledValues(
      PrimeField field, ScaledMatrix f, List<Rational> points) {
    Modulus modulus = field.modulus();
    double[] v = points.stream().mapToDouble(x -> modulus.residue(x.denominator())).toArray();
    if (Arrays.stream(v).anyMatch(denominator -> denominator == 0)) {
      return Optional.empty();
    }
    double[] x = new double[v.length];
    Arrays.setAll(
        x,
        j -> modulus.multiply(modulus.residue(points.get(j).numerator()), modulus.inverse(v[j])));
    double[] y = BlockedHorner.evaluate(field, f.residues(modulus).data(), x);
    Arrays.setAll(y, j -> modulus.multiply(y[j], modulus.power(v[j], f.cols() - 1)));
    return Optional.of(ModularImage.row(y));
  }
}
