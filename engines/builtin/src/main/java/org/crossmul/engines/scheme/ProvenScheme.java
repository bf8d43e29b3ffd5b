package org.crossmul.engines.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineException;
import org.hipparchus.fraction.BigFraction;

/** A scheme whose Brent equations hold, ready to be turned into doubles. */
public final class ProvenScheme {
  private final Path file;
  private final Scheme scheme;
  private final Equations proof;

  /** The products that add something, with C numbered row by row. */
  private final List<SchemeProduct> products;

  private final boolean exactInDoubles;

  private ProvenScheme(Path file, Scheme scheme, Equations proof) {
    this.file = file;
    this.scheme = scheme;
    this.proof = proof;
    IntUnaryOperator byRows = entry -> proof.order().byRows(entry, scheme.size());
    List<SchemeProduct> asWritten =
        scheme.products().stream()
            .filter(p -> !p.isZero())
            .map(p -> new SchemeProduct(p.a(), p.b(), p.c().renumber(byRows)))
            .toList();
    // With integer operands the leaf stays exact, and factors such as 3·(1/3) cancel.
    List<SchemeProduct> whole = asWritten.stream().map(SchemeProduct::withWholeOperands).toList();
    exactInDoubles =
        whole.stream().flatMap(SchemeProduct::coefficients).allMatch(ProvenScheme::isDouble);
    products = exactInDoubles ? whole : asWritten;
  }

  /**
   * Reads a scheme in any of the formats, and proves it.
   *
   * @throws EngineException if the file is malformed
   * @throws DefectiveEngineException if the scheme does not multiply
   */
  public static ProvenScheme load(Path file) {
    try {
      Scheme scheme = SchemeFiles.read(file);
      return new ProvenScheme(file, scheme, Equations.prove(scheme, file));
    } catch (SchemeLimitException e) {
      throw SourceFile.error(file, "too large to prove; " + e.getMessage());
    }
  }

  /** Returns the file's name without its folder, safe to print. */
  public String name() {
    return SourceLine.printable(String.valueOf(file.getFileName()));
  }

  /** Returns the sizes that the scheme multiplies. */
  public ProductSize size() {
    return scheme.size();
  }

  /** Returns the number of products, not counting those that are zero. */
  public int rank() {
    return products.size();
  }

  /** Returns the kind of the coefficients, in words. */
  public String kindOfCoefficients() {
    if (proof.isModTwo()) {
      return "integers modulo 2";
    }
    if (!scheme.coefficients().allMatch(Polynomial::isConstant)) {
      return scheme.radicand() != 0
          ? "rationals with " + scheme.variable()
          : "polynomials in x and 1/x" + (isBorder() ? " (a border scheme)" : "");
    }
    if (scheme.coefficients().allMatch(List.of(Polynomial.ONE, Polynomial.MINUS_ONE)::contains)) {
      return "ternary integers (-1, 0, 1)";
    }
    if (scheme.coefficients().allMatch(Polynomial::isInteger)) {
      return "integers";
    }
    return scheme.coefficients().allMatch(ProvenScheme::isDouble)
        ? "dyadic rationals"
        : "rationals";
  }

  /** Returns the numbering of C under which the equations hold, in words. */
  public String orderOfC() {
    return proof.order().toString();
  }

  /** Returns why the scheme does not multiply real matrices, if it does not. */
  public Optional<String> whyNotReal() {
    if (proof.isModTwo()) {
      return Optional.of(name() + " holds only modulo 2, so it does not multiply doubles");
    }
    return Optional.of(name() + " has complex coefficients, so it does not multiply doubles")
        .filter(reason -> scheme.radicand() < 0);
  }

  /** Returns whether the scheme holds only as x → 0. */
  public boolean isBorder() {
    return errorDegree() > 0;
  }

  /** Returns σ, where the wrong terms of a border scheme are of the order x^σ; else 0. */
  public int errorDegree() {
    return proof.errorDegree();
  }

  /** Returns φ, where the products of a border scheme reach the order x^−φ; else 0. */
  public int poleDegree() {
    int lowest =
        products.stream()
            .mapToInt(product -> product.forms().mapToInt(ProvenScheme::lowestPower).sum())
            .min()
            .orElse(0);
    return isBorder() ? Math.max(0, -lowest) : 0;
  }

  /** Returns the largest total weight of a border scheme's wrong terms in one entry of C. */
  public double truncation(double x) {
    return proof.truncation(x);
  }

  /** Returns whether {@link #weights} gives every coefficient without rounding. */
  public boolean isExactInDoubles() {
    return exactInDoubles;
  }

  /**
   * Returns a product's weight for each entry of one matrix, row by row.
   *
   * @param x the parameter of a border scheme; other schemes ignore it
   */
  public double[] weights(int product, Side side, double x) {
    BigFraction point = isBorder() ? new BigFraction(x) : root();
    double[] weights = new double[scheme.size().entries(side)];
    for (var term : products.get(product).form(side).coefficients().entrySet()) {
      double weight = toDouble(term.getValue().at(point));
      if (weight == 0 || !Double.isFinite(weight)) {
        throw SourceFile.error(
            file,
            "a coefficient is " + weight + " in doubles" + (isBorder() ? "; give another x" : ""));
      }
      weights[term.getKey()] = weight;
    }
    return weights;
  }

  /** The value of x in a scheme that is exact: the root that it stands for, or else any number. */
  private BigFraction root() {
    return scheme.radicand() <= 0
        ? BigFraction.ONE
        : Coefficients.number(
            BigDecimal.valueOf(scheme.radicand()).sqrt(MathContext.DECIMAL128).toString());
  }

  private static double toDouble(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static boolean isDouble(Polynomial coefficient) {
    BigFraction value = coefficient.constant();
    return coefficient.isConstant()
        && value.getDenominator().bitCount() == 1
        && value.getNumerator().bitLength() < 53;
  }

  private static int lowestPower(LinearForm form) {
    return form.coefficients().values().stream()
        .mapToInt(c -> c.terms().firstKey())
        .min()
        .orElse(0);
  }
}
