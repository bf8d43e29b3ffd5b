package org.crossmul.engines.bilinear;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.crossmul.engines.bilinear.BilinearRule.Product;
import org.crossmul.engines.scheme.ProductSize;
import org.crossmul.engines.scheme.ProvenScheme;
import org.crossmul.engines.scheme.Side;

/** An algorithm with a proven scheme for each level, outermost first. The last one repeats. */
final class SchemeStack implements Algorithm {
  static final String ERROR_FORMULA = "E^L*(k0^2+O(Q*k0)) for L levels and a leaf with k = k0";

  /** Measured: a border scheme's rounding error is about 8u = 2⁻⁵⁰ times its products' size. */
  private static final double ACCURATE_BITS = 50;

  /** A scheme with its degrees, which are slow to compute, and its rule for each x used so far. */
  private record Layer(
      ProvenScheme scheme, int errorDegree, int poleDegree, Map<Double, BilinearRule> rules) {
    Layer(ProvenScheme scheme) {
      this(scheme, scheme.errorDegree(), scheme.poleDegree(), new ConcurrentHashMap<>());
    }
  }

  private final List<Layer> layers;
  private final Optional<Double> givenX;

  SchemeStack(List<ProvenScheme> schemes, Optional<Double> x) {
    layers = schemes.stream().map(Layer::new).toList();
    givenX = x;
    // A scheme that cannot be put into doubles is refused now, and not in some later call.
    IntStream.range(0, layers.size()).forEach(level -> rule(level, layers.size()));
  }

  List<ProvenScheme> schemes() {
    return layers.stream().map(Layer::scheme).toList();
  }

  @Override
  public BilinearRule rule(int level, int depth) {
    Layer layer = layer(level);
    double x = layer.errorDegree == 0 ? 1 : x(depth).orElseThrow();
    return layer.rules.computeIfAbsent(x, unseen -> ruleOf(layer.scheme, x));
  }

  /** Full recursion repeats the last scheme, so that one sets the exponent. */
  @Override
  public double exponent() {
    return rule(layers.size() - 1, layers.size()).exponent();
  }

  /** The user asked for these schemes, so each runs whenever the sizes allow. */
  @Override
  public int leastLevels(ProductSize shape) {
    return layers.size();
  }

  @Override
  public boolean isApproximate() {
    return layers.stream().anyMatch(layer -> layer.errorDegree > 0);
  }

  @Override
  public String errorFormula() {
    return ERROR_FORMULA + (isApproximate() ? ", plus the wrong terms over u" : "");
  }

  @Override
  public Map<String, String> details(int depth) {
    return x(depth).map(x -> Map.of("x", format(x))).orElse(Map.of());
  }

  /** Returns the details of the scheme at {@code level}. */
  Map<String, String> facts(int level) {
    Layer layer = layer(level);
    ProvenScheme scheme = layer.scheme;
    BilinearRule rule = rule(level, layers.size());
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("file", scheme.name());
    facts.put("shape", rule.parts().toString());
    facts.put("rank", scheme.rank() + " (classical: " + (long) rule.parts().volume() + ")");
    facts.put("exponent", String.format(Locale.ROOT, "%.4f", rule.exponent()));
    facts.put("additions", Integer.toString(rule.additions().total()));
    if (scheme.whyNotReal().isEmpty()) {
      String where = scheme.isBorder() ? " at x = " + format(x(layers.size()).orElseThrow()) : "";
      facts.put("Q", Integer.toString(rule.prefactor()));
      facts.put("E", rounded(rule.growth()) + where);
    }
    facts.put("coefficients", scheme.kindOfCoefficients());
    if (scheme.isBorder()) {
      String degrees = "wrong terms of order x^%s, products of order x^-%s";
      facts.put("degrees", degrees.formatted(layer.errorDegree, layer.poleDegree));
    }
    facts.put("order of C", scheme.orderOfC());
    return facts;
  }

  private Layer layer(int level) {
    return layers.get(Math.min(level, layers.size() - 1));
  }

  /**
   * The x for the border schemes among the first {@code depth} levels. The wrong terms are of order
   * x^σ, and rounding errors of order 8u·x^−φ with φ summed over the levels, so the two are equal
   * at x = (8u)^(1/(σ+φ)). The nearest power of two makes the weights exact.
   */
  private Optional<Double> x(int depth) {
    int errorDegree = Integer.MAX_VALUE;
    int poleDegree = 0;
    for (int level = 0; level < depth; level++) {
      Layer layer = layer(level);
      if (layer.errorDegree > 0) {
        errorDegree = Math.min(errorDegree, layer.errorDegree);
        poleDegree += layer.poleDegree;
      }
    }
    if (errorDegree == Integer.MAX_VALUE) {
      return Optional.empty();
    }
    int bits = (int) Math.max(1, Math.round(ACCURATE_BITS / (errorDegree + poleDegree)));
    return Optional.of(givenX.orElse(Math.scalb(1.0, -bits)));
  }

  private static BilinearRule ruleOf(ProvenScheme scheme, double x) {
    List<Product> products = new ArrayList<>();
    for (int r = 0; r < scheme.rank(); r++) {
      Sum a = Sum.of(scheme.weights(r, Side.A, x));
      Sum b = Sum.of(scheme.weights(r, Side.B, x));
      products.add(new Product(a, b, Sum.of(scheme.weights(r, Side.C, x))));
    }
    return new BilinearRule(
        scheme.size(), products, scheme.isExactInDoubles(), scheme.truncation(x));
  }

  private static String format(double x) {
    int exponent = Math.getExponent(x);
    return x == Math.scalb(1.0, exponent) ? "2^" + exponent : Double.toString(x);
  }

  private static String rounded(double value) {
    return value < 1e6
        ? new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%.2e", value);
  }
}
