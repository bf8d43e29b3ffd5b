package org.crossmul.engines.scheme;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crossmul.api.DefectiveEngineException;

/**
 * The Brent equations under one interpretation of a scheme: the term A(i,j)·B(j,l) has the
 * coefficient 1 in C(i,l), and every other term has 0. Positive powers of a border scheme's x may
 * remain.
 */
final class Equations {
  private static final int FAILURES_SHOWN = 10;

  /** One dense product can fail a billion equations, which nobody needs to have counted. */
  private static final int FAILURES_COUNTED = 100_000;

  private final Scheme scheme;
  private final Order order;
  private final boolean modTwo;
  private final List<String> firstFailures = new ArrayList<>();
  private long failures;

  /** For each entry of C and each positive power of x, the total weight of the terms left. */
  private final Map<Integer, NavigableMap<Integer, Double>> remainders = new HashMap<>();

  private Equations(Scheme scheme, Order order, boolean modTwo) {
    this.scheme = scheme;
    this.order = order;
    this.modTwo = modTwo;
  }

  /**
   * Returns the first interpretation under which every equation holds.
   *
   * @throws DefectiveEngineException if there is none, with the failures of the one that has fewest
   */
  static Equations prove(Scheme scheme, Path file) {
    List<Equations> candidates = new ArrayList<>();
    for (boolean modTwo : scheme.mayBeModTwo() ? List.of(false, true) : List.of(false)) {
      candidates.add(new Equations(scheme, scheme.order(), modTwo));
      candidates.add(new Equations(scheme, scheme.order().other(), modTwo));
    }
    new Expansion(scheme, file)
        .run(
            (a, b, coefficients) -> {
              candidates.forEach(each -> each.check(a, b, coefficients));
              return candidates.stream().anyMatch(each -> each.failures <= FAILURES_COUNTED);
            });
    candidates.sort(Comparator.comparingLong(candidate -> candidate.failures));
    Equations best = candidates.get(0);
    if (best.failures > 0) {
      throw new DefectiveEngineException(SourceFile.name(file) + ": " + best.describeFailures());
    }
    return best;
  }

  Order order() {
    return order;
  }

  boolean isModTwo() {
    return modTwo;
  }

  /** The lowest power of x that remains, or 0 if the scheme is exact. */
  int errorDegree() {
    return remainders.values().stream().mapToInt(NavigableMap::firstKey).min().orElse(0);
  }

  /** The largest total weight of the remaining terms in one entry of C. */
  double truncation(double x) {
    double largest = 0;
    for (var weights : remainders.values()) {
      var terms = weights.entrySet().stream();
      largest =
          Math.max(largest, terms.mapToDouble(t -> t.getValue() * Math.pow(x, t.getKey())).sum());
    }
    return largest;
  }

  private void check(int a, int b, SortedMap<Integer, Polynomial> coefficients) {
    ProductSize size = scheme.size();
    boolean belongs = a % size.k() == b / size.n();
    int expectedAt = belongs ? order.number(a / size.k(), b % size.n(), size) : -1;
    if (belongs && !coefficients.containsKey(expectedAt)) {
      check(a, b, expectedAt, Polynomial.ZERO, Polynomial.ONE);
    }
    coefficients.forEach(
        (c, found) -> check(a, b, c, found, c == expectedAt ? Polynomial.ONE : Polynomial.ZERO));
  }

  private void check(int a, int b, int c, Polynomial coefficient, Polynomial expected) {
    Polynomial found = modTwo ? parity(coefficient) : coefficient;
    if (scheme.radicand() == 0 && !found.isConstant()) {
      var vanishing = found.terms().tailMap(1);
      vanishing.forEach((power, value) -> addRemainder(c, power, value.abs().doubleValue()));
      found = found.withoutPositivePowers();
    }
    if (!found.equals(expected) && ++failures <= FAILURES_SHOWN) {
      firstFailures.add(
          ("in " + name(Side.C, order.byRows(c, scheme.size())))
              + (", the term " + name(Side.A, a) + "*" + name(Side.B, b))
              + (" has the coefficient " + found.format(scheme.variable()))
              + (", and should have " + expected.format(scheme.variable())));
    }
  }

  private void addRemainder(int c, int power, double weight) {
    remainders.computeIfAbsent(c, entry -> new TreeMap<>()).merge(power, weight, Double::sum);
  }

  private static Polynomial parity(Polynomial integer) {
    return integer.constant().getNumerator().testBit(0) ? Polynomial.ONE : Polynomial.ZERO;
  }

  /** A12, or A[1,12] in a scheme where an index can have two digits. */
  private String name(Side side, int entry) {
    ProductSize size = scheme.size();
    int row = entry / size.cols(side) + 1;
    int col = entry % size.cols(side) + 1;
    boolean wide = Math.max(size.m(), Math.max(size.k(), size.n())) > 9;
    return side.name() + (wide ? "[" + row + "," + col + "]" : "" + row + col);
  }

  private String describeFailures() {
    StringBuilder text = new StringBuilder("this " + scheme.size() + " scheme is invalid: ");
    text.append(failures > FAILURES_COUNTED ? "at least " : "");
    text.append(failures == 1 ? "1 equation fails" : failures + " equations fail");
    text.append(modTwo ? " even modulo 2" : "").append(", with C numbered ").append(order);
    firstFailures.forEach(failure -> text.append("\n  ").append(failure));
    if (failures > FAILURES_SHOWN) {
      text.append("\n  and ").append(failures - FAILURES_SHOWN).append(" more");
    }
    return text.toString();
  }
}
