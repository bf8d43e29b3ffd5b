package org.crossmul.reductions.converse;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.reductions.Samples.assertClose;
import static org.crossmul.reductions.Samples.gaussian;
import static org.crossmul.reductions.Samples.product;
import static org.crossmul.reductions.Samples.strided;
import static org.crossmul.reductions.Samples.times;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.ShapeException;
import org.crossmul.reductions.exact.TestEngines;
import org.junit.jupiter.api.Test;

class ConversesTest {
  @Provide
  Arbitrary<Converses> converses() {
    return Arbitraries.of(TestEngines.builtIn().map(Converses::on).toList());
  }

  @Property(seed = "1", tries = 50)
  void smallIntegersComeBackExactly(
      @ForAll("converses") Converses converses,
      @ForAll @IntRange(max = 30) int m,
      @ForAll @IntRange(max = 30) int k,
      @ForAll @IntRange(max = 30) int n,
      @ForAll Random random) {
    Matrix a = strided(map(gaussian(m, k, random), x -> Math.rint(x / 2.5)));
    Matrix b = map(gaussian(k, n, random), x -> Math.rint(x / 2.5));
    assertClose(converses.bySquaring(a, b), product(a, b), 0);
    assertClose(converses.byTriangularInverse(a, b), product(a, b), 0);
    Matrix paths = product(map(a, Math::abs), map(b, Math::abs));
    assertClose(converses.byClosure(a, b), map(paths, Math::signum), 0);
  }

  @Property(seed = "2", tries = 20)
  void aSmallFactorIsNotLostBesideALargeOne(
      @ForAll("converses") Converses converses, @ForAll Random random) {
    Matrix a = times(1e20, gaussian(20, 23, random));
    Matrix b = times(1e-30, gaussian(23, 17, random));
    assertClose(converses.bySquaring(a, b), product(a, b), 1e-12);
    assertClose(converses.byTriangularInverse(a, b), product(a, b), 1e-12);
  }

  @Test
  void aProductThatDoesNotExistIsRefused() {
    Matrix wide = Matrix.zeros(2, 3);
    assertThatThrownBy(() -> Converses.on(new PlainEngine()).bySquaring(wide, wide))
        .isInstanceOf(ShapeException.class);
  }

  private static Matrix map(Matrix a, DoubleUnaryOperator f) {
    Matrix mapped = a.copy();
    Arrays.setAll(mapped.data(), at -> f.applyAsDouble(mapped.data()[at]));
    return mapped;
  }
}
