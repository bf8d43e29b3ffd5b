package org.crossmul.engines.bilinear;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.scheme.ProvenScheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrassenLikeTest {
  private final Spy spy = new Spy();

  @ParameterizedTest
  @CsvSource({"strassen, 8, 12", "winograd, 10, 18"})
  void theCoefficientsSatisfyTheBrentEquations(String id, int q, double e, @TempDir Path folder)
      throws IOException {
    BilinearRule rule =
        (id.equals("strassen") ? StrassenEngine.ALGORITHM : WinogradEngine.ALGORITHM).rule();
    Stream<String> lines =
        rule.products().stream().map(p -> text('a', p.a()) + text('b', p.b()) + text('c', p.c()));

    ProvenScheme scheme = ProvenScheme.load(Files.write(folder.resolve(id), lines.toList()));

    assertThat(scheme.rank()).isEqualTo(7);
    assertThat(scheme.orderOfC()).isEqualTo("row by row");
    assertThat(scheme.whyNotReal()).isEmpty();
    assertThat(rule.prefactor()).isEqualTo(q);
    assertThat(rule.growth()).isEqualTo(e);
  }

  @ParameterizedTest
  @CsvSource({
    "strassen,                     31,   64,   64, 0",
    "strassen,                     32,   32,   32, 1",
    "winograd,                    512,  512,  512, 1",
    "strassen,                   4096, 4096, 4096, 2",
    "winograd,                   4096, 4096, 4096, 3",
    "strassen,                 100000,    3,    3, 0",
    "strassen:cutoff=64,          256,  256,  256, 2",
    "strassen:cutoff=64,          256,   64,  256, 0",
    "strassen:levels=0,          4096, 4096, 4096, 0",
    "strassen:levels=9,            17,   17,   17, 4",
    "'winograd:levels=2,cutoff=2', 64,   64,   64, 2",
    "'winograd:levels=5,cutoff=32', 64,  64,   64, 1"
  })
  void theOptionsAndTheShapeSetTheDepth(String spec, int m, int k, int n, String levels) {
    try (MultiplicationEngine engine = Engines.load(spec)) {
      assertThat(engine.details(m, k, n)).containsEntry("levels", levels);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"strassen", "winograd"})
  void eachLevelSavesOneProductInEight(String id) {
    try (MultiplicationEngine engine = withSpy(id + ":levels=3")) {
      engine.multiply(1, Matrix.zeros(16, 16), Matrix.zeros(16, 16), 0, Matrix.zeros(16, 16));
    }
    assertThat(spy.multiplications).isEqualTo(7 * 7 * 7 * 2 * 2 * 2);
    assertThat(spy.closed).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"strassen", "winograd"})
  void allCallsShareAtMostNSquaredDoublesOfWorkspace(String id) {
    Matrix a = Matrix.zeros(32, 32);
    Matrix c = Matrix.zeros(32, 32);
    try (MultiplicationEngine engine = withSpy(id + ":cutoff=1")) {
      engine.multiply(1, a, a, 0, c);
      engine.multiply(1, a.transpose(), a, 1, c);
    }
    spy.arrays.removeAll(Set.of(a.data(), c.data()));
    assertThat(spy.arrays.stream().mapToInt(array -> array.length).sum()).isBetween(1, 32 * 32);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strassen", "winograd"})
  void longSizesAreExactToo(String id) {
    try (MultiplicationEngine engine = Engines.load(id + ":levels=2,threads=3")) {
      new Trial(engine, 387, 5, 391, new Random(1)).assertExactAtItsLimit();
      new Trial(engine, 5, 199, 6, new Random(2)).assertExactAtItsLimit();
      // A leaf deeper than one panel takes only the sums of the operands.
      new Trial(engine, 9, 4099, 11, new Random(3)).assertExactAtItsLimit();
    }
  }

  /** Higham, Accuracy and Stability of Numerical Algorithms, chapter 23. */
  @ParameterizedTest
  @CsvSource({"strassen, 12, 5", "winograd, 18, 6"})
  void theErrorFactorIsCloseToTheTextbooks(String id, double growth, double linear) {
    for (String leaf : new String[] {"", ",leaf=naive"}) {
      try (MultiplicationEngine engine = Engines.load(id + ":levels=3" + leaf)) {
        double textbook = Math.pow(growth, 3) * (128 * 128 + linear * 128) - linear * 1024;

        assertThat(engine.errorModel().factor(1024, 1024, 1024) / textbook).isBetween(1.0, 1.05);
      }
    }
  }

  @Test
  void residuesOfTwentyBitPrimesFitInLongProducts() {
    try (MultiplicationEngine strassen = Engines.load("strassen:levels=2");
        MultiplicationEngine winograd = Engines.load("winograd:levels=2")) {
      assertThat(strassen.exactIntegerLimit(4096, 4096, 4096)).isGreaterThan(1 << 19);
      assertThat(winograd.exactIntegerLimit(1024, 1024, 1024)).isGreaterThan(1 << 19);
    }
  }

  /** Among these patterns is the one that makes a sum as large as it can be at every level. */
  @ParameterizedTest
  @ValueSource(strings = {"strassen", "winograd"})
  void theLimitHoldsForEveryPatternOfSigns(String id) {
    try (MultiplicationEngine engine = Engines.load(id + ":levels=2")) {
      long h = (engine.exactIntegerLimit(4, 4, 4) - 1) | 1;
      for (int signs = 0; signs < 1 << 8; signs++) {
        Matrix a = signPattern(signs, h);
        Matrix b = signPattern(signs >> 4, h);
        Matrix c = signPattern(0, h);
        engine.multiply(1, a, b, 1, c);
        for (int cell = 0; cell < 16; cell++) {
          long exact = h;
          for (int p = 0; p < 4; p++) {
            exact += Math.round(a.get(cell / 4, p)) * Math.round(b.get(p, cell % 4));
          }
          assertThat((long) c.get(cell / 4, cell % 4)).isEqualTo(exact);
        }
      }
    }
  }

  /** ±h, with the signs of the low four bits in the quadrants, and again within each quadrant. */
  private static Matrix signPattern(int signs, long h) {
    Matrix matrix = Matrix.zeros(4, 4);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        int flips = (signs >> (i / 2 * 2 + j / 2)) ^ (signs >> (i % 2 * 2 + j % 2));
        matrix.set(i, j, (flips & 1) == 0 ? (double) h : (double) -h);
      }
    }
    return matrix;
  }

  private static String text(char matrix, Sum sum) {
    return sum.terms().stream()
        .map(t -> t.weight() + "*" + matrix + (t.block() / 2 + 1) + (t.block() % 2 + 1))
        .collect(joining("+", "(", ")"));
  }

  private MultiplicationEngine withSpy(String spec) {
    return Engines.catalog().with("spy", () -> spy).load(EngineSpec.parse(spec + ",leaf=spy"));
  }

  /** A leaf that only records what it is given. */
  private static final class Spy implements MultiplicationEngine {
    final Set<double[]> arrays = Collections.newSetFromMap(new IdentityHashMap<>());
    long multiplications;
    boolean closed;

    @Override
    public String id() {
      return "spy";
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      multiplications += (long) a.rows() * a.cols() * b.cols();
      Collections.addAll(arrays, a.data(), b.data(), c.data());
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
