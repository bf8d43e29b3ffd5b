package org.crossmul.engines.scheme;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Multiplies a scheme out, to give the left sides of the Brent equations: the coefficient Σ_r
 * U[a][r]·V[b][r]·W[c][r] of the term A_a·B_b in C_c. It works in integers over one denominator,
 * and visits only non-zero coefficients.
 */
final class Expansion {
  /** About one minute of work. */
  private static final double MAX_STEPS = 2e9;

  private static final int MAX_DENOMINATOR_BITS = 4096;

  /** Receives the coefficients of one term. */
  @FunctionalInterface
  interface Visitor {
    /**
     * The term A_a·B_b is in the entries of C that are the keys of {@code coefficients}. Returns
     * whether to go on.
     */
    boolean visit(int a, int b, SortedMap<Integer, Polynomial> coefficients);
  }

  /** value·x^power at some index. Powers are counted from the lowest in their table. */
  private record Monomial(int index, int power, BigInteger value) {}

  /** One of U, V and W in integers: the monomials of each product, by entry. */
  private record Table(
      List<List<Monomial>> products, BigInteger denominator, int lowest, int highest) {}

  private final Scheme scheme;
  private final Table u;
  private final Table v;
  private final Table w;
  private final int powers;
  private final BigInteger denominator;

  /** The coefficients of one term, for each entry of C and each power. */
  private final BigInteger[] sums;

  /** The cells of {@link #sums} that the term has reached; few, in a sparse scheme. */
  private final BitSet reached = new BitSet();

  /** Prepares the work, or throws an error about {@code file} if there is too much. */
  Expansion(Scheme scheme, Path file) {
    this.scheme = scheme;
    u = table(Side.A, file);
    v = table(Side.B, file);
    w = table(Side.C, file);
    powers = Stream.of(u, v, w).mapToInt(t -> t.highest - t.lowest).sum() + 1;
    denominator = u.denominator.multiply(v.denominator).multiply(w.denominator);
    if (steps() > MAX_STEPS) {
      throw SourceFile.error(file, "too large and dense to prove; it has over 2 billion terms");
    }
    sums = new BigInteger[scheme.size().entries(Side.C) * powers];
  }

  /** Visits every pair of an entry of A and an entry of B, until the visitor has seen enough. */
  void run(Visitor visitor) {
    // In these lists, a monomial's index is the number of its product.
    List<List<Monomial>> byA = lists(scheme.size().entries(Side.A));
    for (int r = 0; r < u.products.size(); r++) {
      for (Monomial x : u.products.get(r)) {
        byA.get(x.index).add(new Monomial(r, x.power, x.value));
      }
    }
    for (int a = 0; a < byA.size(); a++) {
      List<List<Monomial>> byB = lists(scheme.size().entries(Side.B));
      for (Monomial x : byA.get(a)) {
        for (Monomial y : v.products.get(x.index)) {
          byB.get(y.index).add(new Monomial(x.index, x.power + y.power, x.value.multiply(y.value)));
        }
      }
      for (int b = 0; b < byB.size(); b++) {
        if (!visitor.visit(a, b, inC(byB.get(b)))) {
          return;
        }
      }
    }
  }

  /** A term's coefficients in C, given its coefficients in the products. */
  private SortedMap<Integer, Polynomial> inC(List<Monomial> inProducts) {
    reached.clear();
    for (Monomial xy : inProducts) {
      for (Monomial z : w.products.get(xy.index)) {
        int cell = z.index * powers + xy.power + z.power;
        BigInteger term = xy.value.multiply(z.value);
        sums[cell] = reached.get(cell) ? sums[cell].add(term) : term;
        reached.set(cell);
      }
    }
    SortedMap<Integer, Polynomial> coefficients = new TreeMap<>();
    for (int cell = reached.nextSetBit(0); cell >= 0; cell = reached.nextSetBit(cell + 1)) {
      if (sums[cell].signum() != 0) {
        int power = cell % powers + u.lowest + v.lowest + w.lowest;
        Polynomial term = Polynomial.of(new BigFraction(sums[cell], denominator), power);
        coefficients.merge(cell / powers, term, Polynomial::plus);
      }
    }
    if (scheme.radicand() != 0) {
      coefficients.replaceAll((c, coefficient) -> coefficient.withSquare(scheme.radicand()));
    }
    return coefficients;
  }

  private double steps() {
    double volume = scheme.size().volume();
    double terms = 0;
    for (int r = 0; r < u.products.size(); r++) {
      terms +=
          (double) u.products.get(r).size() * v.products.get(r).size() * w.products.get(r).size();
    }
    return volume * volume * powers + terms * (1 + denominator.bitLength() / (double) Long.SIZE);
  }

  private Table table(Side side, Path file) {
    List<LinearForm> forms = scheme.products().stream().map(product -> product.form(side)).toList();
    List<Polynomial> distinct =
        forms.stream().flatMap(form -> form.coefficients().values().stream()).distinct().toList();
    BigInteger common = commonDenominator(distinct, file);
    IntSummaryStatistics range =
        distinct.stream()
            .flatMap(c -> c.terms().keySet().stream())
            .mapToInt(p -> p)
            .summaryStatistics();
    int lowest = Math.min(0, range.getMin());
    List<List<Monomial>> products =
        forms.stream().map(form -> monomials(form, common, lowest)).toList();
    return new Table(products, common, lowest, Math.max(0, range.getMax()));
  }

  private static List<Monomial> monomials(LinearForm form, BigInteger denominator, int lowest) {
    List<Monomial> monomials = new ArrayList<>();
    for (var entry : form.coefficients().entrySet()) {
      for (var term : entry.getValue().terms().entrySet()) {
        BigInteger value = term.getValue().multiply(denominator).getNumerator();
        monomials.add(new Monomial(entry.getKey(), term.getKey() - lowest, value));
      }
    }
    return monomials;
  }

  private static BigInteger commonDenominator(List<Polynomial> coefficients, Path file) {
    BigInteger common = BigInteger.ONE;
    for (Polynomial coefficient : coefficients) {
      for (BigFraction value : coefficient.terms().values()) {
        common = common.multiply(value.multiply(common).getDenominator());
      }
      if (common.bitLength() > MAX_DENOMINATOR_BITS) {
        throw SourceFile.error(
            file, "the fractions' common denominator has over " + MAX_DENOMINATOR_BITS + " bits");
      }
    }
    return common;
  }

  private static List<List<Monomial>> lists(int count) {
    return Stream.<List<Monomial>>generate(ArrayList::new).limit(count).toList();
  }
}
