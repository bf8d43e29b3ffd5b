package org.crossmul.reductions.exact;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.Lqup;
import org.crossmul.reductions.Minor;
import org.crossmul.reductions.NonFiniteException;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.SingularMatrixException;
import org.crossmul.reductions.horner.BlockedHorner;
import org.crossmul.reductions.modular.ModularDrazin;
import org.crossmul.reductions.modular.Modulus;
import org.crossmul.reductions.modular.PrimeField;
import org.crossmul.reductions.modular.Primes;
import org.crossmul.reductions.recursion.LupFactors;
import org.crossmul.reductions.recursion.RepeatedSquaring;

/**
 * Linear algebra modulo a prime p, on one engine. Residues come back from 0 to p − 1. One instance
 * may be used from several threads.
 *
 * <pre>{@code
 * ModularAlgebra field = ModularAlgebra.on(engine, 1_000_003);
 * ResidueMatrix a = field.residues(RationalMatrix.parse("1 2; 3 4"));
 * long det = field.det(a); // 1000001
 * }</pre>
 *
 * <p>Any operation throws {@link ShapeException} for shapes that it cannot take, {@link
 * ModulusException} for a matrix of another modulus, and {@link InexactEngineException} if the
 * engine's limit for exact integers is too small at that size.
 */
public final class ModularAlgebra {
  /** The largest modulus, the prime 2³¹ − 1. */
  public static final long MAX_MODULUS = Integer.MAX_VALUE;

  private final PrimeField field;
  private final Modulus modulus;

  private ModularAlgebra(PrimeField field) {
    this.field = field;
    this.modulus = field.modulus();
  }

  /**
   * Returns the operations modulo {@code prime} on {@code engine}, which the caller must close.
   *
   * @throws ModulusException if the modulus is not prime, or is above {@link #MAX_MODULUS}
   * @throws InexactEngineException if the engine cannot multiply such residues exactly
   */
  public static ModularAlgebra on(MultiplicationEngine engine, long prime) {
    requireModulus(prime);
    PrimeField field =
        new PrimeField(RestrictedEngineException.requireEveryShape(engine), (int) prime);
    field.probeEngine();
    return new ModularAlgebra(field);
  }

  /**
   * Checks a modulus before there is an engine.
   *
   * @throws ModulusException if it is not prime, or is above {@link #MAX_MODULUS}
   */
  public static void requireModulus(long prime) {
    String name = "the modulus " + prime;
    if (prime > MAX_MODULUS) {
      throw new ModulusException(name + " is too large; the largest is " + MAX_MODULUS);
    }
    if (prime < 2) {
      throw new ModulusException(name + " is not prime; the least prime is 2");
    }
    int factor = Primes.leastFactor((int) prime);
    if (factor != prime) {
      int next = (int) prime;
      while (Primes.leastFactor(next) != next) {
        next++;
      }
      throw new ModulusException(
          name + " is not prime, since " + factor + " divides it; the next prime is " + next);
    }
  }

  /** Returns p. */
  public long modulus() {
    return modulus.prime();
  }

  /**
   * Returns the residue of a number: its numerator times the inverse of its denominator.
   *
   * @throws ModulusException if p divides the denominator
   */
  public long residue(Rational x) {
    return modulus.unsigned(centred(x, -1, -1));
  }

  /**
   * Returns the {@linkplain #residue residue} of each cell.
   *
   * @throws ModulusException if p divides a denominator
   */
  public ResidueMatrix residues(RationalMatrix a) {
    return residues(a.rows(), a.cols(), a::get);
  }

  /**
   * Returns the residue of the {@linkplain Rational#fromDouble exact value} of each cell.
   *
   * @throws NonFiniteException if a cell is NaN or infinite
   * @throws ModulusException if p is 2 and a cell is not an integer
   */
  public ResidueMatrix residues(Matrix a) {
    NonFiniteException.requireFinite("the matrix", a);
    return residues(a.rows(), a.cols(), (i, j) -> Rational.fromDouble(a.get(i, j)));
  }

  private ResidueMatrix residues(int rows, int cols, RationalMatrix.Cells cells) {
    Matrix residues = Matrix.zeros(rows, cols);
    Arrays.setAll(
        residues.data(), at -> centred(cells.at(at / cols, at % cols), at / cols, at % cols));
    return wrap(residues);
  }

  /** {@code row} and {@code col} are for the message; they are −1 for a number in no matrix. */
  private double centred(Rational x, int row, int col) {
    double numerator = modulus.residue(x.numerator());
    if (x.isInteger()) {
      return numerator;
    }
    double denominator = modulus.residue(x.denominator());
    if (denominator == 0) {
      String place = row < 0 ? "" : " in row " + (row + 1) + ", column " + (col + 1);
      throw new ModulusException(
          "a fraction%s has no residue, since %s divides its denominator; use another prime"
              .formatted(place, modulus()));
    }
    return modulus.multiply(numerator, modulus.inverse(denominator));
  }

  /** Returns A·B. */
  public ResidueMatrix multiply(ResidueMatrix a, ResidueMatrix b) {
    ShapeException.requireProduct(a.centred(), b.centred());
    return wrap(field.multiply(cells(a), cells(b)));
  }

  /** Returns the determinant of a square A. */
  public long det(ResidueMatrix a) {
    return modulus.unsigned(field.determinant(field.factor(square("det", a))));
  }

  /** Returns the rank, with a minor whose rows are the first ones that are independent. */
  public Minor rank(ResidueMatrix a) {
    return PrimeField.minor(field.factor(cells(a)));
  }

  /**
   * Returns the factors of A = L·U·P.
   *
   * @throws SingularMatrixException if a dependent row stands above an independent one
   */
  public ExactLup<ResidueMatrix> lup(ResidueMatrix a) {
    LupFactors factors = field.factor(cells(a));
    if (factors.firstSkippedRow() >= 0) {
      throw new SingularMatrixException(
          LupFactors.whyNoFactors(" modulo " + modulus(), factors.firstSkippedRow()));
    }
    return new ExactLup<>(
        wrap(factors.lower()), wrap(factors.upper()), wrap(factors.permutation()));
  }

  /** Returns the factors of A = L·Q·U·P, for any shape and rank. */
  public Lqup<ResidueMatrix> lqup(ResidueMatrix a) {
    LupFactors factors = field.factor(cells(a));
    return new Lqup<>(
        wrap(factors.lower(factors.rank())),
        wrap(factors.upper(factors.rank())),
        Arrays.stream(factors.pivotRows()).boxed().toList(),
        Arrays.stream(factors.columnOrder()).boxed().toList());
  }

  /**
   * Returns X with A·X = B, for a square A.
   *
   * @throws SingularMatrixException if A is singular modulo p
   */
  public ResidueMatrix solve(ResidueMatrix a, ResidueMatrix b) {
    ShapeException.requireRightHandSide(a.centred(), b.centred());
    Matrix x = cells(b).copy();
    nonSingular("solve", a).solve(x);
    return wrap(x);
  }

  /**
   * Returns the inverse of a square A.
   *
   * @throws SingularMatrixException if A is singular modulo p
   */
  public ResidueMatrix inverse(ResidueMatrix a) {
    return wrap(nonSingular("inverse", a).inverse());
  }

  /** Returns the Drazin inverse and the index of a square A. */
  public Drazin<ResidueMatrix> drazin(ResidueMatrix a) {
    ModularDrazin drazin = ModularDrazin.of(field, square("drazin", a));
    return new Drazin<>(wrap(drazin.inverse()), drazin.index());
  }

  /** Returns the coefficients of det(x·I − A), highest power first, for any square A. */
  public long[] charpoly(ResidueMatrix a) {
    return charpoly(a, CharpolyMethod.AUTO);
  }

  /**
   * Returns the coefficients of det(x·I − A), highest power first, by the given method.
   *
   * @throws NotGenericException if the method cannot take this matrix
   */
  public long[] charpoly(ResidueMatrix a, CharpolyMethod method) {
    CharpolyAttempts attempts = new CharpolyAttempts(method);
    return unsigned(
        attempts
            .apply(field, square("charpoly", a))
            .orElseThrow(() -> attempts.refusal("modulo " + modulus())));
  }

  /**
   * Returns Aᵏ by repeated squaring: I for k = 0, and a power of A⁻¹ for a negative k.
   *
   * @throws SingularMatrixException if k is negative and A is singular
   */
  public ResidueMatrix power(ResidueMatrix a, long k) {
    int n = square("power", a).rows();
    return k == 0
        ? residues(Matrix.identity(n))
        : RepeatedSquaring.power(k < 0 ? inverse(a) : a, k, this::multiply, (x, ratio) -> {});
  }

  /**
   * Returns a polynomial's value at each point. Any longs may stand for their residues.
   *
   * @param coefficients highest power first; an empty array is the zero polynomial
   */
  public long[] polyeval(long[] coefficients, long[] points) {
    return unsigned(BlockedHorner.evaluate(field, centred(coefficients), centred(points)));
  }

  private LupFactors nonSingular(String operation, ResidueMatrix a) {
    LupFactors factors = field.factor(square(operation, a));
    if (factors.rank() < a.rows()) {
      throw new SingularMatrixException(
          LupFactors.whySingular(" modulo " + modulus(), factors.rank(), a.rows()));
    }
    return factors;
  }

  private Matrix square(String operation, ResidueMatrix a) {
    ShapeException.requireSquare(operation, a.centred());
    return cells(a);
  }

  private Matrix cells(ResidueMatrix a) {
    if (a.modulus() != modulus()) {
      throw new ModulusException(
          "the matrix holds residues modulo " + a.modulus() + ", not modulo " + modulus());
    }
    return a.centred();
  }

  private ResidueMatrix wrap(Matrix centred) {
    return new ResidueMatrix(modulus, centred);
  }

  private double[] centred(long[] values) {
    return Arrays.stream(values).mapToDouble(modulus::residue).toArray();
  }

  private long[] unsigned(double[] values) {
    return Arrays.stream(values).mapToLong(modulus::unsigned).toArray();
  }
}
