package org.crossmul.engines.scheme;

import java.util.List;
import java.util.stream.Stream;

/**
 * A scheme as its file gives it, not yet proven.
 *
 * @param order how the format usually numbers C; the proof tries the other way too
 * @param radicand d where the file says that x stands for √d, and 0 otherwise
 * @param markedModTwo whether the file says that the scheme is meant modulo 2
 */
record Scheme(
    ProductSize size,
    List<SchemeProduct> products,
    Order order,
    int radicand,
    boolean markedModTwo) {
  Scheme(ProductSize size, List<SchemeProduct> products, Order order) {
    this(size, products, order, 0, false);
  }

  Scheme markModTwo() {
    return new Scheme(size, products, order, radicand, true);
  }

  Stream<Polynomial> coefficients() {
    return products.stream().flatMap(SchemeProduct::coefficients);
  }

  /** What x is called in messages. */
  String variable() {
    return radicand == 0 ? "x" : "sqrt(" + radicand + ")";
  }

  /**
   * Whether the scheme may be meant modulo 2. A wrong sign has no effect there, so a scheme with
   * signs must be marked.
   */
  boolean mayBeModTwo() {
    return coefficients().allMatch(markedModTwo ? Polynomial::isInteger : Polynomial.ONE::equals);
  }
}
