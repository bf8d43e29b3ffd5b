package org.crossmul.reductions.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crossmul.reductions.Minor;

/** Slow, plain methods that share nothing with the code under test but its numbers. */
final class Textbook {
  private Textbook() {}

  record Echelon(int rank, Rational det) {}

  static RationalMatrix product(RationalMatrix first, RationalMatrix... rest) {
    RationalMatrix product = first;
    for (RationalMatrix b : rest) {
      RationalMatrix a = product;
      product = RationalMatrix.of(a.rows(), b.cols(), (i, j) -> dot(a, i, b, j));
    }
    return product;
  }

  private static Rational dot(RationalMatrix a, int i, RationalMatrix b, int j) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < a.cols(); k++) {
      sum = sum.add(a.get(i, k).multiply(b.get(k, j)));
    }
    return sum;
  }

  static RationalMatrix power(RationalMatrix a, int exponent) {
    return exponent == 0 ? RationalMatrix.identity(a.rows()) : product(a, power(a, exponent - 1));
  }

  /** Bareiss's fraction-free elimination: each division is exact on integers. */
  static Echelon eliminate(RationalMatrix a) {
    return eliminate(a, x -> x);
  }

  /** The same modulo a prime, for a matrix of residues. */
  static Echelon eliminate(RationalMatrix a, long prime) {
    return eliminate(a, x -> modulo(x, prime));
  }

  private static Echelon eliminate(RationalMatrix a, UnaryOperator<Rational> reduce) {
    List<Rational[]> rows = new ArrayList<>();
    for (int i = 0; i < a.rows(); i++) {
      rows.add(new Rational[a.cols()]);
      for (int j = 0; j < a.cols(); j++) {
        rows.get(i)[j] = a.get(i, j);
      }
    }
    Rational previous = Rational.ONE;
    boolean odd = false;
    for (int j = 0; j < a.cols(); j++) {
      int at = 0;
      while (at < rows.size() && rows.get(at)[j].signum() == 0) {
        at++;
      }
      if (at < rows.size()) {
        Rational[] pivot = rows.remove(at);
        odd ^= at % 2 == 1;
        for (Rational[] row : rows) {
          for (int k = j + 1; k < a.cols(); k++) {
            Rational cross = row[k].multiply(pivot[j]).subtract(row[j].multiply(pivot[k]));
            row[k] = reduce.apply(cross.divide(previous));
          }
        }
        previous = pivot[j];
      }
    }
    Rational det =
        rows.isEmpty() ? reduce.apply(odd ? previous.negate() : previous) : Rational.ZERO;
    return new Echelon(a.rows() - rows.size(), det);
  }

  /** Faddeev and LeVerrier's recurrence, whose last step is the Cayley–Hamilton theorem. */
  static List<Rational> charpoly(RationalMatrix a) {
    List<Rational> coefficients = new ArrayList<>(List.of(Rational.ONE));
    RationalMatrix horner = RationalMatrix.identity(a.rows());
    for (int k = 1; k <= a.rows(); k++) {
      RationalMatrix next = product(a, horner);
      Rational trace = Rational.ZERO;
      for (int i = 0; i < a.rows(); i++) {
        trace = trace.add(next.get(i, i));
      }
      coefficients.add(trace.divide(Rational.of(-k)));
      horner = plusDiagonal(next, coefficients.get(k));
    }
    return coefficients;
  }

  static RationalMatrix evaluate(List<Rational> coefficients, RationalMatrix a) {
    RationalMatrix value = zeros(a.rows());
    for (Rational coefficient : coefficients) {
      value = plusDiagonal(product(value, a), coefficient);
    }
    return value;
  }

  static Rational horner(List<Rational> coefficients, Rational x) {
    return coefficients.stream().reduce(Rational.ZERO, (value, c) -> value.multiply(x).add(c));
  }

  static RationalMatrix zeros(int n) {
    return RationalMatrix.of(n, n, (i, j) -> Rational.ZERO);
  }

  static RationalMatrix minor(RationalMatrix a, Minor rank) {
    return RationalMatrix.of(
        rank.size(), rank.size(), (i, j) -> a.get(rank.rows().get(i), rank.columns().get(j)));
  }

  static Rational modulo(Rational x, long prime) {
    BigInteger p = BigInteger.valueOf(prime);
    return Rational.of(x.numerator().multiply(x.denominator().modInverse(p)).mod(p));
  }

  static RationalMatrix modulo(RationalMatrix a, long prime) {
    return RationalMatrix.of(a.rows(), a.cols(), (i, j) -> modulo(a.get(i, j), prime));
  }

  private static RationalMatrix plusDiagonal(RationalMatrix a, Rational x) {
    return RationalMatrix.of(
        a.rows(), a.cols(), (i, j) -> i == j ? a.get(i, j).add(x) : a.get(i, j));
  }
}
