package org.crossmul.reductions.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crossmul.reductions.exact.Textbook.power;
import static org.crossmul.reductions.exact.Textbook.product;

import java.util.function.UnaryOperator;

/** The equations that define each answer, over the rationals or modulo a prime. */
record Definitions(UnaryOperator<RationalMatrix> reduce) {
  static final Definitions RATIONAL = new Definitions(a -> a);

  static Definitions modulo(long prime) {
    return new Definitions(a -> Textbook.modulo(a, prime));
  }

  void assertSame(RationalMatrix actual, RationalMatrix expected) {
    assertThat(reduce.apply(actual)).isEqualTo(reduce.apply(expected));
  }

  void assertLup(RationalMatrix a, RationalMatrix l, RationalMatrix u, RationalMatrix p) {
    assertSame(product(l, u, p), a);
    assertSame(product(p, p.transpose()), RationalMatrix.identity(a.cols()));
    for (int k = 0; k < l.cols(); k++) {
      assertThat(l.get(k, k)).isEqualTo(Rational.ONE);
      for (int j = 0; j < k; j++) {
        assertThat(l.get(j, k)).isEqualTo(Rational.ZERO);
        assertThat(u.get(k, j)).isEqualTo(Rational.ZERO);
      }
    }
  }

  void assertMoorePenrose(RationalMatrix a, RationalMatrix x) {
    RationalMatrix ax = product(a, x);
    RationalMatrix xa = product(x, a);
    assertSame(product(ax, a), a);
    assertSame(product(xa, x), x);
    assertSame(ax.transpose(), ax);
    assertSame(xa.transpose(), xa);
  }

  void assertDrazin(RationalMatrix a, RationalMatrix x, int index) {
    RationalMatrix ax = product(a, x);
    assertSame(product(x, a), ax);
    assertSame(product(x, ax), x);
    RationalMatrix stable = power(a, index);
    assertSame(product(stable, ax), stable);
    if (index > 0) {
      RationalMatrix before = power(a, index - 1);
      assertThat(reduce.apply(product(before, ax))).isNotEqualTo(reduce.apply(before));
    }
  }
}
