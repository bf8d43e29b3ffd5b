package org.crossmul.reductions.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.CountingEngine;
import org.crossmul.reductions.NonFiniteException;
import org.crossmul.reductions.PlainEngine;
import org.crossmul.reductions.exact.TestEngines;
import org.junit.jupiter.api.Test;

class PolynomialsTest {
  private final Polynomials polynomials = Polynomials.on(new PlainEngine());

  @Provide
  Arbitrary<MultiplicationEngine> engines() {
    return Arbitraries.of(TestEngines.builtIn().toList());
  }

  @Property(seed = "1", tries = 60)
  void valuesAgreeWithHornerThoughThePointsDifferInSize(
      @ForAll("engines") MultiplicationEngine engine,
      @ForAll @IntRange(max = 300) int terms,
      @ForAll @IntRange(max = 1000) int count,
      @ForAll Random random) {
    double[] f = random.doubles(terms, -1, 1).toArray();
    double[] magnitudes = Arrays.stream(f).map(Math::abs).toArray();
    double[] points = random.doubles(count, -1.1, 1.1).map(x -> x > 1.05 ? 8 : x).toArray();
    double[] values = Polynomials.on(engine).evaluate(f, points);
    assertThat(values).hasSize(count);
    for (int j = 0; j < count; j++) {
      double scale = horner(magnitudes, Math.max(1, Math.abs(points[j])));
      assertThat(values[j]).isCloseTo(horner(f, points[j]), within(1e-13 * scale));
    }
  }

  @Test
  void smallIntegersStayExact() {
    assertThat(polynomials.evaluate(new double[] {2, -3, 0, 5}, new double[] {0, 1, -2, 10}))
        .containsExactly(5, 4, -23, 1705);
  }

  @Test
  void theEngineDoesTheBulkOfTheWork() {
    CountingEngine engine = new CountingEngine(new PlainEngine());
    Polynomials.on(engine).evaluate(new Random(1).doubles(400).toArray(), new double[50]);
    assertThat(engine.flops()).isEqualTo(2 * 400 * 50);
  }

  @Test
  void powersThatLeaveTheRangeDoNotCorruptAValueWithinIt() {
    double[] paddedLine = {0, 0, 0, 0, 0, 0, 0, 1, 1};
    assertThat(polynomials.evaluate(paddedLine, new double[] {1e200})).containsExactly(1e200);
    assertThat(polynomials.evaluate(new double[] {1e300, 0, 0}, new double[] {1e-200})[0])
        .isCloseTo(1e-100, withinPercentage(1e-12));
    assertThat(polynomials.evaluate(new double[] {1, 0, 0, 0}, new double[] {-1e200}))
        .containsExactly(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aPointThatIsNoNumberIsNamed() {
    assertThatThrownBy(() -> polynomials.evaluate(new double[] {1}, new double[] {0, Double.NaN}))
        .isInstanceOf(NonFiniteException.class)
        .hasMessageContainingAll("points", "column 2");
  }

  private static double horner(double[] f, double x) {
    return Arrays.stream(f).reduce(0, (value, c) -> value * x + c);
  }
}
