package org.crossmul.engines.bilinear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crossmul.engines.bilinear.Sum.Term;
import org.crossmul.engines.scheme.ProductSize;

/**
 * One level of a bilinear algorithm in doubles, with the constants that bound its cost and error.
 * The matrices are cut into blocks; each product multiplies a sum of blocks of A by a sum of blocks
 * of B, and is added to some blocks of C.
 */
final class BilinearRule {
  /** The product of {@code a} and {@code b}, which goes to each block of {@code c}. */
  record Product(Sum a, Sum b, Sum c) {
    /** How much larger the product can be than that of two blocks. */
    double gain() {
      return a.norm() * b.norm();
    }
  }

  /** Counts of additions of blocks of A, B and C. */
  record Additions(int a, int b, int c) {
    int total() {
      return a + b + c;
    }
  }

  /**
   * The largest factors by which one level increases the size of its data.
   *
   * @param a an operand from A
   * @param b an operand from B
   * @param product a product
   */
  record Gains(double a, double b, double product) {
    Gains times(Gains other) {
      return new Gains(a * other.a, b * other.b, product * other.product);
    }
  }

  private final ProductSize parts;
  private final List<Product> products;
  private final double truncation;
  private final Additions additions;
  private final Gains gains;
  private final double growth;
  private final double weightRoundings;
  private final int updates;
  private final double grain;

  /** Makes a rule whose weights are exactly those of a proven scheme. */
  BilinearRule(ProductSize parts, List<Product> products) {
    this(parts, products, true, 0);
  }

  /**
   * Makes a rule.
   *
   * @param exactWeights false if the weights were rounded to doubles
   * @param truncation for a border scheme, the largest total weight of wrong terms in a block of C
   */
  BilinearRule(ProductSize parts, List<Product> products, boolean exactWeights, double truncation) {
    this.parts = parts;
    // Products with one target go first, while they can still be written straight to that block.
    this.products = products.stream().sorted(Comparator.comparingInt(p -> p.c().size())).toList();
    this.truncation = truncation;
    additions =
        new Additions(
            products.stream().mapToInt(p -> p.a().size() - 1).sum(),
            products.stream().mapToInt(p -> p.b().size() - 1).sum(),
            products.stream().mapToInt(p -> p.c().size()).sum() - parts.m() * parts.n());
    gains = new Gains(most(p -> p.a().norm()), most(p -> p.b().norm()), most(Product::gain));
    growth = largest(totals((p, weight) -> p.gain() * weight));
    int inexact = exactWeights ? 0 : 3;
    weightRoundings = largest(totals((p, weight) -> p.gain() * weight * (roundings(p) + inexact)));
    updates = (int) largest(totals((p, weight) -> 1));
    boolean integers = lowestBit(Product::a) >= 0 && lowestBit(Product::b) >= 0;
    boolean exact = exactWeights && truncation == 0 && integers;
    grain = exact ? Math.scalb(1.0, Math.min(0, lowestBit(Product::c))) : 0;
  }

  /** How many blocks each size is cut into. */
  ProductSize parts() {
    return parts;
  }

  List<Product> products() {
    return products;
  }

  /** The additions when no sum is shared. */
  Additions additions() {
    return additions;
  }

  Gains gains() {
    return gains;
  }

  double truncation() {
    return truncation;
  }

  /** ω = 3·ln(rank) / ln(m·k·n). */
  double exponent() {
    return 3 * Math.log(products.size()) / Math.log(parts.volume());
  }

  /** E, the factor by which the error of the products grows. */
  double growth() {
    return growth;
  }

  /** Q, the most additions and weights on the way from the operands to a block of C. */
  int prefactor() {
    double[] counts = totals((p, weight) -> 1);
    return (int)
        most(
            p ->
                p.a().size()
                    + p.b().size()
                    + p.c().terms().stream().mapToDouble(t -> counts[t.block()]).max().orElse(0));
  }

  /** The most blocks of C that one product is added to. */
  int mostTargets() {
    return products.get(products.size() - 1).c().size();
  }

  /** The most products that are added to one block of C. */
  int updates() {
    return updates;
  }

  /**
   * Bounds any partial sum of the products in a block of C, in units of one block product. Such a
   * sum is at most the terms that it holds, and at most the result plus the terms that it lacks.
   */
  double peak() {
    return (growth + parts.k() + truncation) / 2;
  }

  /** The error from forming the sums and applying the weights, in units of u · a block product. */
  double weightRoundings() {
    return weightRoundings;
  }

  /** The power of two that all values are multiples of, given integers; 0 if there is none. */
  double grain() {
    return grain;
  }

  private static int roundings(Product p) {
    long weighted = Stream.of(p.a(), p.b(), p.c()).filter(Sum::rounds).count();
    return p.a().size() - 1 + p.b().size() - 1 + (int) weighted;
  }

  /** For each block of C, the total over its products of f(product, |weight|). */
  private double[] totals(ToDoubleBiFunction<Product, Double> f) {
    double[] totals = new double[parts.m() * parts.n()];
    for (Product product : products) {
      for (Term target : product.c().terms()) {
        totals[target.block()] += f.applyAsDouble(product, Math.abs(target.weight()));
      }
    }
    return totals;
  }

  private double most(ToDoubleFunction<Product> f) {
    return largest(products.stream().mapToDouble(f).toArray());
  }

  private int lowestBit(Function<Product, Sum> side) {
    return products.stream()
        .flatMap(p -> side.apply(p).terms().stream())
        .mapToInt(Term::lowestBit)
        .min()
        .orElse(0);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }
}
